/* How the graph is being looked at: which view, through which camera, and where on the screen. */
#ifndef TUI_STATE_GRAPH_VIEW_H
#define TUI_STATE_GRAPH_VIEW_H

#include <hcst/trace.h>

#include "tui/draw/camera.h"
#include "tui/draw/listing.h"

/* The views before VIEW_OUTLINE are drawings, and each has a camera. */
typedef enum { VIEW_NETWORK, VIEW_LAYERS, VIEW_OUTLINE, VIEW_COUNT } view;

/* Where one track was last drawn, so that the mouse can be mapped back to the graph. */
typedef struct {
    rect area;
    viewport viewport;
    scroll_state scroll; /* The outline's position. */
} graph_window;

typedef struct {
    view view;
    camera cameras[VIEW_OUTLINE];
    bool follow;      /* The network's camera keeps each step in sight. */
    bool aim_due;     /* The step has changed since the camera was last aimed. */
    bool hand_zoomed; /* The user has zoomed, so following only pans. */
    bool *folded;     /* For each vertex, whether the outline hides its branch. */
    graph_window main, other;
} graph_view;

/* Makes every camera show its whole drawing. */
void graph_view_fit(graph_view *graph, const hcst_instance *instance);

/* Aims the network's camera at a step, for a drawing that has this many cells of the screen. */
void graph_view_follow(graph_view *graph, const hcst_instance *instance, const hcst_step *step,
                       int64_t cells);

#endif
