/* Points and boxes in the plane. */
#ifndef RENDER_GEOMETRY_H
#define RENDER_GEOMETRY_H

#include <hcst/instance.h>
#include <math.h>

#include "core/array.h"

#define GOLDEN_ANGLE 2.399963229728653 /* successive multiples of it never line up */

typedef hcst_point point;

typedef struct {
    point low, high;
} extent;

#define EMPTY_EXTENT ((extent){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})

static inline point point_add(point a, point b)
{
    return (point){a.x + b.x, a.y + b.y};
}

static inline point point_sub(point a, point b)
{
    return (point){a.x - b.x, a.y - b.y};
}

static inline point point_scale(point p, double factor)
{
    return (point){p.x * factor, p.y * factor};
}

static inline point point_between(point a, point b, double share)
{
    return point_add(a, point_scale(point_sub(b, a), share));
}

static inline point point_polar(double radius, double angle)
{
    return (point){radius * cos(angle), radius * sin(angle)};
}

/* As complex numbers: turns `p` by the angle of `by`, and scales it by its length. */
static inline point point_turn(point p, point by)
{
    return (point){p.x * by.x - p.y * by.y, p.x * by.y + p.y * by.x};
}

static inline double point_dot(point a, point b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double point_cross(point a, point b)
{
    return a.x * b.y - a.y * b.x;
}

static inline double point_distance(point a, point b)
{
    const point d = point_sub(a, b);
    return sqrt(point_dot(d, d));
}

/* From `p` to the nearest point of the segment ab. */
static inline point segment_offset(point a, point b, point p)
{
    const point along = point_sub(b, a);
    const double share = point_dot(point_sub(p, a), along) / (point_dot(along, along) + 1e-12);
    return point_sub(point_between(a, b, CLAMP(share, 0, 1)), p);
}

/* Whether ab and cd cross at a point inside both. */
static inline bool segments_cross(point a, point b, point c, point d)
{
    const point ab = point_sub(b, a), cd = point_sub(d, c);
    return point_cross(ab, point_sub(c, a)) * point_cross(ab, point_sub(d, a)) < 0 &&
           point_cross(cd, point_sub(a, c)) * point_cross(cd, point_sub(b, c)) < 0;
}

static inline extent extent_around(point centre, point size)
{
    const point half = point_scale(size, 0.5);
    return (extent){point_sub(centre, half), point_add(centre, half)};
}

static inline extent extent_join(extent a, extent b)
{
    return (extent){{MIN(a.low.x, b.low.x), MIN(a.low.y, b.low.y)},
                    {MAX(a.high.x, b.high.x), MAX(a.high.y, b.high.y)}};
}

static inline extent extent_of(const point *points, int32_t count)
{
    extent all = EMPTY_EXTENT;
    for (int32_t i = 0; i < count; i++)
        all = extent_join(all, (extent){points[i], points[i]});
    return all;
}

static inline point extent_size(extent e)
{
    return point_sub(e.high, e.low);
}

static inline bool extents_meet(extent a, extent b)
{
    return a.low.x < b.high.x && b.low.x < a.high.x && a.low.y < b.high.y && b.low.y < a.high.y;
}

#endif
