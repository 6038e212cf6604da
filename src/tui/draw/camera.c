#include "tui/draw/camera.h"

#include <math.h>

#include "core/array.h"

#define LEAST_ZOOM 0.5
#define MOST_ZOOM 4096.0
#define MOST_STRETCH 2.0 /* cells are scarce, and a little distortion buys a lot of room */
#define EMPTY_SIZE 300.0

void camera_fit(camera *c, const hcst_point *points, int32_t count)
{
    hcst_point low = count > 0 ? points[0] : (hcst_point){0, 0}, high = low;
    for (int32_t i = 1; i < count; i++) {
        low = (hcst_point){MIN(low.x, points[i].x), MIN(low.y, points[i].y)};
        high = (hcst_point){MAX(high.x, points[i].x), MAX(high.y, points[i].y)};
    }
    hcst_point size = {high.x - low.x, high.y - low.y};
    const double longest = MAX(size.x, size.y);
    if (longest > 0)
        size = (hcst_point){MAX(size.x, longest / 8), MAX(size.y, longest / 8)};
    else
        size = (hcst_point){EMPTY_SIZE, EMPTY_SIZE * 2 / 3};
    const hcst_point middle = {low.x / 2 + high.x / 2, low.y / 2 + high.y / 2};
    *c = (camera){.middle = middle, .size = size, .centre = middle, .zoom = 1};
}

static void keep_on_drawing(camera *c)
{
    c->centre.x = CLAMP(c->centre.x, c->middle.x - c->size.x, c->middle.x + c->size.x);
    c->centre.y = CLAMP(c->centre.y, c->middle.y - c->size.y, c->middle.y + c->size.y);
}

void camera_zoom(camera *c, double factor, hcst_point fixed)
{
    const double zoom = CLAMP(c->zoom * factor, LEAST_ZOOM, MOST_ZOOM), shrink = c->zoom / zoom;
    c->centre = (hcst_point){fixed.x + (c->centre.x - fixed.x) * shrink,
                             fixed.y + (c->centre.y - fixed.y) * shrink};
    if (factor < 1 && zoom < 1.001)
        c->centre = c->middle;
    c->zoom = zoom;
    keep_on_drawing(c);
}

void camera_pan(camera *c, double right, double up)
{
    c->centre.x += right * c->size.x / c->zoom;
    c->centre.y += up * c->size.y / c->zoom;
    keep_on_drawing(c);
}

bool camera_shows(const camera *c, hcst_point point)
{
    return fabs(point.x - c->centre.x) * c->zoom <= 0.501 * c->size.x &&
           fabs(point.y - c->centre.y) * c->zoom <= 0.501 * c->size.y;
}

viewport camera_viewport(const camera *c, rect area, int margin)
{
    const double width = MAX(area.width - 2 * margin - 1, 1) * DOTS_ACROSS;
    const double height = MAX(area.height - (area.height > 24 ? 3 : 1), 1) * DOTS_DOWN;
    dot scale = {width / c->size.x, height / c->size.y};
    if (!c->elastic)
        scale = (dot){MIN(scale.x, MOST_STRETCH * scale.y), MIN(scale.y, MOST_STRETCH * scale.x)};
    return (viewport){.centre = c->centre,
                      .middle = {area.width * DOTS_ACROSS / 2.0, area.height * DOTS_DOWN / 2.0},
                      .scale = {scale.x * c->zoom, scale.y * c->zoom}};
}

hcst_point viewport_point(const viewport *l, int column, int row)
{
    return (hcst_point){l->centre.x + ((column + 0.5) * DOTS_ACROSS - l->middle.x) / l->scale.x,
                        l->centre.y - ((row + 0.5) * DOTS_DOWN - l->middle.y) / l->scale.y};
}
