/* Gives a figure the geometry that suits a window. */
#ifndef RENDER_WINDOW_WINDOW_FIT_H
#define RENDER_WINDOW_WINDOW_FIT_H

#include "render/window/window.h"

/* A point p of the figure is at corner + scale * p in the window. */
typedef struct {
    vec corner;
    double scale;
    vec stretch; /* see window_picture */
} window_fit;

/* Fits a figure that has a finished layout by hops. */
window_fit window_fit_hops(figure *f, const window_request *request);

/* Fits a network: it places the vertices at the request's positions, and chooses the unused edges
 * to draw. */
window_fit window_fit_network(figure *f, const window_request *request);

#endif
