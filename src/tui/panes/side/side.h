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

/* Lists a path, unless it is empty: a sign, the path, its cost, its arrival hop and a remark. */
void offers_row(listing *l, const shown_step *shown, const char *sign, style look,
                const hcst_path *path, const char *remark);
void offers_forbidden_row(listing *l, const shown_step *shown, const hcst_path *path,
                          hcst_hops budget);

#endif
