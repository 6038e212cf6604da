/* A window shows a figure, or a part of one, on a screen. An export is as large as its names need.
 * A window has a given size, so it has as much detail as there is room for, and zooming moves the
 * vertices apart while the text keeps a size that can be read. */
#ifndef RENDER_WINDOW_WINDOW_H
#define RENDER_WINDOW_WINDOW_H

#include <hcst/explain.h>

#include "render/picture/figure.h"

/* What a window looks at, in the drawing's own coordinates, in which y points up. Those are the
 * network's positions, or else they run from 0 to 1 on each axis. */
typedef struct {
    vec whole;    /* the width and the height of the drawing */
    vec centre;   /* the point in the middle of the window */
    double zoom;  /* 1 shows the whole drawing */
    bool elastic; /* the network's positions are not a map, so they may be stretched a little */
} window_aim;

typedef struct {
    const scene *scene;          /* It may be the bare graph, if the method is not by hops. */
    const layout_method *method; /* It is one that layout_choose gives. */
    step_range steps;            /* Only a layout by hops reads these two. */
    int32_t step;
    const vec *positions; /* the network's */
    const theme *theme;
    hcst_vertex selected;
    hcst_edge_id picked; /* This edge is highlighted, unless it is HCST_NONE. */
    const hcst_bid *bid; /* If this is not NULL, its forbidden path replaces the step's. */
    const char *role_names[EDGE_ROLE_COUNT]; /* for the legend, where the usual ones mislead */
    bool all_forbidden, quiz, compared;      /* see figure.h */
    vec size;                                /* of the body, in points */
    double legend_height;
    window_aim aim;
} window_request;

/* A struct of zeros is empty. */
typedef struct {
    display_list body, legend;
    vec stretch; /* the points in one of the drawing's units, along each axis */
} window_picture;

/* Replaces the picture. It keeps nothing from one call to the next, and takes about O(n + m) time
 * besides placing the text that is in sight. The body also has what lies out of sight. */
void window_draw(const window_request *request, window_picture *picture);

/* Makes the picture blank, with a body of this size and a legend as wide. */
void window_picture_start(window_picture *picture, vec size, double legend_height, colour paper);
void window_picture_free(window_picture *picture);

#endif
