/* The lists beside the graph. They are drawn only while there is a run to show. */
#ifndef TUI_PANES_SIDE_SIDE_H
#define TUI_PANES_SIDE_SIDE_H

#include "tui/draw/cell_theme.h"
#include "tui/draw/listing.h"
#include "tui/state/shown.h"

typedef struct {
    const char *name; /* The name that :pane takes. */
    /* Writes the heading. Returns false if the pane has nothing to say at this step. */
    bool (*title)(text *out, const shown_step *shown);
    void (*rows)(listing *l, const shown_step *shown);
    /* Names the columns on the heading's row, with the pen placed as for a row. It may be NULL. */
    void (*columns)(screen_pen *p, const shown_step *shown);
} side_pane;

extern const side_pane code_pane, offers_pane, inspector_pane, terminals_pane;

/* Describes the selected vertex in one line. */
void inspector_summary(text *out, const shown_step *shown);

/* Draws one row of offers from the pane's left edge: a sign, the path, its cost and its arrival
 * hop. It leaves the pen where a short remark fits. */
void offers_draw_path(screen_pen *p, style look, const shown_step *shown, const char *sign,
                      const hcst_path *path);

#endif
