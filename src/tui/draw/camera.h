/* A camera says which part of a drawing is on show. It does not know the pane's size, so
 * resizing does not move it. */
#ifndef TUI_DRAW_CAMERA_H
#define TUI_DRAW_CAMERA_H

#include "tui/draw/canvas.h"

typedef struct {
    hcst_point middle, size; /* the middle and the size of the whole drawing */
    hcst_point centre;       /* the middle of what is on show */
    double zoom;             /* 1 shows all of it */
    bool elastic;            /* the drawing may be stretched without limit to fill the pane */
} camera;

/* Makes the camera show all these points, at zoom 1. */
void camera_fit(camera *c, const hcst_point *points, int32_t count);

void camera_zoom(camera *c, double factor, hcst_point fixed);

/* Pans by a share of what is on show. */
void camera_pan(camera *c, double right, double up);

/* Whether a point is on show, with a margin, in a pane of any shape. */
bool camera_shows(const camera *c, hcst_point point);

/* A viewport is a camera applied to one pane. It maps the drawing's points to braille dots. */
typedef struct {
    hcst_point centre;
    dot middle, scale;
} viewport;

/* Leaves `margin` columns on each side for names. */
viewport camera_viewport(const camera *c, rect area, int margin);

static inline dot viewport_dot(const viewport *l, hcst_point point)
{
    return (dot){l->middle.x + (point.x - l->centre.x) * l->scale.x,
                 l->middle.y - (point.y - l->centre.y) * l->scale.y};
}

/* Returns the point under a cell, which is counted from the pane's corner. */
hcst_point viewport_point(const viewport *l, int column, int row);

#endif
