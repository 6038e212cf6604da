/* Puts a frame together. It divides the screen, gives each pane its parts of the session, and
 * records where each was drawn. */
#ifndef TUI_FRAME_FRAME_H
#define TUI_FRAME_FRAME_H

#include "tui/panes/panes.h"
#include "tui/panes/side/side.h"
#include "tui/session.h"

extern const side_pane *const side_panes[PANE_COUNT];

/* Draws the whole frame. It changes only the session's `graph` and `panes`. */
void frame_draw(screen *out, session *s);

/* Draws the view of the graph in `area`. If two runs are side by side, it also writes their titles
 * on the rule above `area`. */
void frame_draw_graph(screen *out, rect area, session *s);

/* Stacks the side panes in `area`, which includes the rules above them and to their left. Returns
 * false if none of them is on show. */
bool frame_draw_side(screen *out, rect area, pane_set *panes, const shown_step *shown);

/* Returns the footer's content, with no summary. The caller frees its caption. */
footer frame_footer(const session *s);

#endif
