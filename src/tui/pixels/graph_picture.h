/* Draws one track's graph as display lists, for a pane that the frame has left to be drawn in
 * pixels. */
#ifndef TUI_PIXELS_GRAPH_PICTURE_H
#define TUI_PIXELS_GRAPH_PICTURE_H

#include "render/window/window.h"
#include "tui/state/graph_view.h"
#include "tui/state/shown_step.h"

typedef struct {
    const shown_step *shown;
    const track *track;
    const theme *theme;
    vec cell;            /* the size of a character cell, in points */
    bool quiz;           /* nothing after the step on show may shape the picture */
    bool elastic;        /* see window_aim */
    hcst_edge_id picked; /* the differing edge that is picked out, or HCST_NONE */
} graph_picture_input;

/* Replaces `picture`, whose legend is for the pane's last row and whose body is for the rest. It
 * also notes in `frame` what a click on each cell means, and sets the window's viewport and
 * subject. */
void graph_picture_draw(const graph_picture_input *in, graph_window *window, screen *frame,
                        window_picture *picture);

/* Moves a zoomed-in camera if the picked edge, the selected vertex or the step is out of sight in
 * `picture`. Returns whether it moved the camera. */
bool graph_picture_follow(const graph_picture_input *in, const window_picture *picture,
                          camera *cam);

#endif
