/* The panes that lie across the screen between the graph and the timeline. Each draws its heading
 * on a rule that frame/ has drawn, and its rows below that. */
#ifndef TUI_PANES_LOWER_LOWER_H
#define TUI_PANES_LOWER_LOWER_H

#include "tui/draw/listing.h"
#include "tui/state/shown_step.h"

/* Draws blame's outlook as a bar above each cell of the timeline. `area` is as wide as the
 * timeline, and has the heading, a row for the amounts, and at least one for the bars. */
void outlook_draw(screen *out, rect area, const shown_step *shown);

/* Says on the rule how far the analysis has got. */
void outlook_draw_progress(screen_pen *heading, job *analysis);

/* These draw the list of moves from which the user picks one. `heuristic` is the title of the
 * heuristic that finishes the run. */
void moves_heading(screen_pen *heading, const shown_step *shown);
void moves_rows(listing *l, const shown_step *shown, const char *heuristic);

/* Lists what a program's finished run wrote to its standard error. */
void stderr_rows(listing *l, const job *run);

#endif
