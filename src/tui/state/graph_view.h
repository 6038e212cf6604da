/* How the graph is being looked at: which view, through which camera, and where on the screen. */
#ifndef TUI_STATE_GRAPH_VIEW_H
#define TUI_STATE_GRAPH_VIEW_H

#include "layout/layout.h"
#include "layout/tree_rows.h"
#include "tui/draw/camera.h"
#include "tui/draw/listing.h"
#include "tui/state/shown_step.h"
#include "tui/terminal/graphics.h"

/* The v key cycles through the views that come before VIEW_TREE. In text, VIEW_TREE is drawn in the
 * same way as VIEW_LAYERS. */
typedef enum { VIEW_NETWORK, VIEW_LAYERS, VIEW_OUTLINE, VIEW_RINGS, VIEW_TREE, VIEW_COUNT } view;

/* Where one track was last drawn, so that the mouse can be mapped back to the graph. */
typedef struct {
    rect area;
    viewport viewport;
    scroll_state scroll;               /* The outline's position. */
    const layout_method *pixel_layout; /* The layout to draw here in pixels, or NULL. */
    camera *camera;                    /* The camera for `pixel_layout`. */
    /* In pixels only: where the selected vertex or the step's vertex is in the drawing, if it is in
     * sight. */
    hcst_point subject;
} graph_window;

/* How far the layers are scrolled in text. Both halves of a comparison scroll together. */
typedef struct {
    int x, y;
    bool overflows; /* The tree was taller than its window when it was last drawn. */
    /* The layers scroll to this vertex or to `difference` only when it changes. */
    hcst_vertex selected;
    hcst_edge_id difference;
} layers_scroll;

typedef struct {
    view view;
    /* While `auto` or `tree` is wanted, layout_choose decides the view. It decides once for each
     * set of positions, so that an edit or another algorithm does not change the view. */
    const layout_method *wanted; /* This is NULL if the user chose any other view. */
    const layout_method *chosen; /* This is NULL until it is decided. */
    bool positions_are_computed; /* They come neither from the file nor from the user. */

    /* Except for the network's camera, each sees a drawing in the unit square. */
    camera cameras[VIEW_COUNT];
    bool follow;             /* The view keeps each step in sight. */
    bool aim_due;            /* The step has changed since the view was last aimed. */
    bool hand_zoomed;        /* The user has zoomed, so following only pans. */
    bool *folded;            /* For each vertex, whether the outline hides its branch. */
    hcst_edge_id difference; /* The differing edge that is picked out, or HCST_NONE. */
    graph_window main, other;
    layers_scroll layers;
    bool arrows_scroll_pane; /* The user has picked a side pane for the arrow keys. */

    /* The layouts of the text views, which are kept from one frame to the next. */
    tree_rows rows;
    layout rings;
    const hcst_trace *ring_traces[2];

    graphics_mode graphics; /* What the user asked for. */
    /* The P key has switched to text. `graphics` keeps the mode to go back to. */
    bool switched_to_text;
    bool motionless; /* The user has turned motion off. */
    bool in_pixels;  /* The event loop sets this while the terminal shows pixels. */
    rect chart_area; /* Where the chart is to be drawn in pixels, or empty. */
} graph_view;

/* Drops all that was worked out from the runs. Call it whenever a track gets another run. */
void graph_view_forget_runs(graph_view *graph);
void graph_view_free(graph_view *graph);

/* Shows a view that the user chose. */
void graph_view_show(graph_view *graph, view chosen);

/* Lets layout_choose decide the view. `wanted` is auto_layout or tree_layout. */
void graph_view_want(graph_view *graph, const layout_method *wanted);

/* Brings `view` up to date with the run, and with whether the terminal shows pixels. */
void graph_view_update(graph_view *graph, const shown_step *shown);

/* Returns the layout that draws the view on show, in pixels or in an export. */
const layout_method *graph_view_layout(const graph_view *graph);

/* These two lay out the runs on show, if that is not done yet. Both tracks share the layout. Steps
 * after `last_allowed` do not affect it, so it gives no answers away. There must be a run. */
const tree_rows *graph_view_rows(graph_view *graph, const shown_step *shown);
layout *graph_view_rings(graph_view *graph, const shown_step *shown);

/* Whether a view is drawn as hop layers in text, which scroll and have no camera. */
static inline bool graph_view_scrolls(const graph_view *graph, view shown)
{
    return !graph->in_pixels && (shown == VIEW_LAYERS || shown == VIEW_TREE);
}

/* Picks out an edge that differs between the two runs, and brings it into view. */
void graph_view_pick(graph_view *graph, const hcst_instance *instance, hcst_edge_id difference);

/* Makes every camera show its whole drawing. */
void graph_view_reset_cameras(graph_view *graph, const hcst_instance *instance);

/* Works like graph_view_reset_cameras for an instance that has new positions, and lets the view be
 * decided again. */
void graph_view_fit(graph_view *graph, const hcst_instance *instance);

/* Refits the network's camera alone, when better positions have arrived for the same graph. */
void graph_view_refit(graph_view *graph, const hcst_instance *instance);

/* Aims the network's camera at a step, for a drawing that has this many cells of the screen. */
void graph_view_follow(graph_view *graph, const hcst_instance *instance, const hcst_step *step,
                       int64_t cells);

#endif
