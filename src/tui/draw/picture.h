/* A scene drawn in a pane, in as much detail as there is room for. */
#ifndef TUI_DRAW_PICTURE_H
#define TUI_DRAW_PICTURE_H

#include <hcst/explain.h>

#include "tui/draw/cell_theme.h"
#include "tui/draw/text_grid.h"

typedef struct {
    /* The caller sets these. */
    screen *screen;
    rect area;
    const scene *scene;
    dot *dots;             /* each vertex's, or NAN to leave it out; they may be nudged */
    const hcst_bids *bids; /* whose forbidden paths are tagged; or NULL */
    hcst_vertex selected;
    const char *role_names[EDGE_ROLE_COUNT]; /* for the legend, where the usual ones mislead */
    bool tree_only;                          /* leave out the unused edges */

    /* What the drawing came to, for the legend. */
    bool has_role[EDGE_ROLE_COUNT];
    bool thinned, unnamed, specks; /* the last if even terminals have no symbols */

    /* Shared by the parts below while they work. */
    canvas canvas;
    text_grid grid;
    cell_span *spans; /* each vertex's: a name, a symbol one cell wide, or nothing */
} picture;

void picture_draw(picture *p);

/* One row that explains the picture's strokes. */
void picture_legend(const picture *p, screen_pen *row);

/* The parts of picture_draw, in the order in which it calls them. */
void vertices_place(picture *p);
void edges_draw(picture *p); /* finishes the canvas */
void vertices_draw(picture *p);
void tags_draw(picture *p);

/* Whether a vertex lies within the pane. */
bool picture_shows(const picture *p, hcst_vertex v);

/* Whether the step or the user is concerned with a vertex. */
bool picture_features(const picture *p, hcst_vertex v);

#endif
