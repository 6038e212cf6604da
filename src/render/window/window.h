/* A window shows a figure, or a part of one, on a screen. An export is as large as its names need.
 * A window has a given size, so it has as much detail as there is room for, and zooming moves the
 * vertices apart while the text keeps a size that can be read. */
#ifndef RENDER_WINDOW_WINDOW_H
#define RENDER_WINDOW_WINDOW_H

#include <hcst/explain.h>

#include "render/picture/figure.h"

/* The part of the drawing that a window shows. The coordinates are the drawing's own, with y
 * upward. For a network they are its positions, and for any other layout they run from 0 to 1 on
 * each axis. */
typedef struct {
    vec whole;    /* the width and the height of the drawing */
    vec centre;   /* the point in the middle of the window */
    double zoom;  /* 1 shows the whole drawing */
    bool elastic; /* the positions are computed, so they may be stretched a little */
} window_aim;

typedef struct {
    const scene *scene;          /* It may be the bare graph, if the method is not by hops. */
    const layout_method *method; /* It must be a method that layout_choose can return. */
    step_range steps;            /* Only a layout by hops reads these two. */
    int32_t step;
    const vec *positions; /* the network's */
    const theme *theme;
    hcst_vertex selected;
    hcst_edge_id picked; /* This edge is highlighted, unless it is HCST_NONE. */
    const hcst_bid *bid; /* If this is not NULL, its forbidden path replaces the step's. */
    /* Each entry that is not NULL replaces a role's name in the legend. */
    const char *role_names[EDGE_ROLE_COUNT];
    bool all_forbidden, quiz, compared; /* see figure.h */
    vec size;                           /* the size of the picture without its legend, in points */
    double legend_height;
    window_aim aim;
} window_request;

/* A struct of zeros is empty. */
typedef struct {
    display_list body, legend;
    vec stretch; /* how many points one unit of the drawing is, along each axis */
} window_picture;

/* Replaces the picture. It keeps nothing from one call to the next. It takes about O(n + m) time,
 * plus the time to place the text that is in sight. The body also holds the items that lie outside
 * the window. */
void window_draw(const window_request *request, window_picture *picture);

/* Makes the picture blank, with a body of this size and a legend as wide. */
void window_picture_start(window_picture *picture, vec size, double legend_height, colour paper);
void window_picture_free(window_picture *picture);

#endif
