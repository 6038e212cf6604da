/* The views of the graph. Each is one file and one row of `graph_panes`. */
#ifndef TUI_PANES_GRAPH_GRAPH_H
#define TUI_PANES_GRAPH_GRAPH_H

#include "tui/draw/picture.h"
#include "tui/state/graph_view.h"
#include "tui/state/shown.h"

/* All that a view is given to draw one track. */
typedef struct {
    const shown_step *shown;
    const track *track;
    rect area;
    const camera *camera; /* Only a drawing has one. */
    const bool *folded;
} graph_input;

/* A view is either a drawing, with `draw`, or a scrolling list, with `rows`. */
typedef struct {
    const char *name;   /* The name that :view takes. */
    const char *layout; /* The --layout that exports this view, or NULL for the default. */
    /* Returns the viewport that it drew through, so that clicks can be mapped back. */
    viewport (*draw)(screen *out, const graph_input *in);
    void (*rows)(listing *l, const graph_input *in);
} graph_pane;

extern const graph_pane network_pane, layers_pane, outline_pane;
extern const graph_pane *const graph_panes[VIEW_COUNT];

/* Draws the track's scene in `area` with each vertex at its dot, and the legend below it. */
void graph_draw(screen *out, const graph_input *in, rect area, dot *dots, bool tree_only);

/* Returns the columns that the layers need to keep their names apart. */
int layers_width(const hcst_trace *trace);

#endif
