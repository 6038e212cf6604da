/* Draws a scene in character cells, in as much detail as the pane has room for. */
#ifndef TUI_DRAW_PICTURE_H
#define TUI_DRAW_PICTURE_H

#include <hcst/explain.h>

#include "layout/curve.h"
#include "tui/draw/camera.h"
#include "tui/draw/cell_theme.h"
#include "tui/draw/text_grid.h"

typedef struct {
    /* The caller sets these. */
    screen *screen;
    rect area;
    const scene *scene;
    /* each vertex's position, or NAN to leave it out; drawing may nudge it */
    dot *dots;
    hcst_bids bids; /* the offers whose forbidden paths get tags */
    hcst_vertex selected;
    hcst_edge_id selected_edge;
    const char *role_names[EDGE_ROLE_COUNT]; /* for the legend */
    bool tree_only;     /* leave out the labels, and all unused edges but the selected vertex's */
    int room_for_names; /* the cells that a named vertex needs, if that is more than usual */
    bool dims_tree;     /* the tree is compared with another */
    bool labels_root;   /* draw the root's label of 0 too */

    /* Only rings set these. The edge from `hangs_from[v]` to v follows `branches[v]`, as seen
     * through `port`. The step's forbidden path is then left to the caller. */
    const hcst_vertex *hangs_from;
    const curve *branches;
    const viewport *port;

    /* Drawing sets these, for the legend. */
    bool has_role[EDGE_ROLE_COUNT];
    bool has_labels;
    bool thinned, unnamed, specks; /* `specks` means that even terminals have no symbols */

    /* The parts of picture_draw share these. */
    canvas canvas;
    text_grid grid;
    cell_span *spans; /* the cells of each vertex's name or symbol; 0 wide if it has neither */
} picture;

void picture_draw(picture *p);

/* Writes one row that explains the picture's lines and symbols. */
void picture_legend(const picture *p, screen_pen *row);

/* picture_draw calls these in this order. */
void vertices_place(picture *p);
void edges_draw(picture *p); /* finishes the canvas */
void vertices_draw(picture *p);
void tags_draw(picture *p);

/* Appends by how much a path is too long, as in "2 hops over". */
void tags_add_excess(text *out, const scene *s, hcst_hops excess, bool brief);

/* Whether a position, or a vertex, lies within the pane. */
bool picture_holds(const picture *p, dot at);
bool picture_shows(const picture *p, hcst_vertex v);

/* Whether a vertex matters at this step: the step involves it, or the user has selected it or
 * picked one of its edges. */
bool picture_features(const picture *p, hcst_vertex v);

#endif
