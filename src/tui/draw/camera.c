/* Fits, zooms and pans a camera, and converts between points and dots. */
#include "tui/draw/camera.h"

#define LEAST_ZOOM 0.5
#define MOST_ZOOM 4096.0
#define MOST_STRETCH 2.0 /* one axis may be stretched this much against the other, to gain room */
#define EMPTY_SIZE 300.0

void camera_fit(camera *c, const hcst_point *points, int32_t count)
{
    const extent all = count > 0 ? extent_of(points, count) : (extent){0};
    vec size = extent_size(all);
    const double longest = MAX(size.x, size.y);
    if (longest > 0)
        size = (hcst_point){MAX(size.x, longest / 8), MAX(size.y, longest / 8)};
    else
        size = (hcst_point){EMPTY_SIZE, EMPTY_SIZE * 2 / 3};
    const vec middle = vec_add(vec_scale(all.low, 0.5), vec_scale(all.high, 0.5));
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
    c->centre = vec_between(fixed, c->centre, shrink);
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
                      .scale = vec_scale(scale, c->zoom)};
}

hcst_point viewport_point(const viewport *l, int column, int row)
{
    return (hcst_point){l->centre.x + ((column + 0.5) * DOTS_ACROSS - l->middle.x) / l->scale.x,
                        l->centre.y - ((row + 0.5) * DOTS_DOWN - l->middle.y) / l->scale.y};
}
