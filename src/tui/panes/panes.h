/* The panes, one file each. A pane is given its area and the parts that it shows, and changes
 * nothing but the screen. Those that scroll only list their rows, and frame/ keeps the position. */
#ifndef TUI_PANES_PANES_H
#define TUI_PANES_PANES_H

#include "tui/draw/listing.h"
#include "tui/model/breakpoints.h"
#include "tui/model/document.h"
#include "tui/state/prompt.h"
#include "tui/state/shown_step.h"
#include "tui/state/status.h"

/* Draws the top line: the graph's name, the algorithm, H, the root, the step and the cost. */
void header_draw(screen *out, rect area, const document *file, const run_set *runs,
                 const shown_step *shown);

/* Draws the steps of the run on show along a row, and moves the pen past them. */
void timeline_draw(screen_pen *p, const shown_step *shown, const breakpoints *stops);

/* What stands below the timeline, from top to bottom. Any of the texts may be empty. */
typedef struct {
    const char *banner;
    text summary; /* Describes the selected vertex when the inspector has no room. */
    text caption;
    bool wrong; /* The caption is about a step that breaks a rule. */
    const prompt *prompt;
    const status_line *status;
    const char *hints; /* Keys and their actions in turn, separated by |, most useful first. */
    bool unsaved;      /* The hints start with the command that saves the graph. */
} footer;

/* Returns the rows that the footer needs. The summary has no effect on that. */
int footer_height(screen *out, const footer *f);
void footer_draw(screen *out, rect area, const footer *f);

/* These pages take the place of the graph. */
void help_rows(listing *l);
void menu_rows(listing *l, int choice);

typedef struct {
    const char *name, *command, *argument; /* Choosing it runs `command` with `argument`. */
    /* The description. It ends at a double quote if there is one, because an example's description
     * points into its DOT source. */
    const char *words;
} menu_entry;

menu_entry menu_entry_at(int index);
int menu_entry_count(void);

#endif
