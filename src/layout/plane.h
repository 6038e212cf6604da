/* Arithmetic on points, segments and boxes in the plane. */
#ifndef LAYOUT_PLANE_H
#define LAYOUT_PLANE_H

#include <hcst/instance.h>
#include <math.h>

#include "core/array.h"

#define GOLDEN_ANGLE 2.399963229728653 /* successive multiples of it never line up */

typedef hcst_point vec;

typedef struct {
    vec low, high;
} extent;

#define NO_POINT ((vec){NAN, NAN})
#define EMPTY_EXTENT ((extent){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})

static inline bool vec_is_point(vec p)
{
    return isfinite(p.x) && isfinite(p.y);
}

static inline vec vec_add(vec a, vec b)
{
    return (vec){a.x + b.x, a.y + b.y};
}

static inline vec vec_sub(vec a, vec b)
{
    return (vec){a.x - b.x, a.y - b.y};
}

static inline vec vec_scale(vec p, double factor)
{
    return (vec){p.x * factor, p.y * factor};
}

static inline vec vec_between(vec a, vec b, double share)
{
    return vec_add(a, vec_scale(vec_sub(b, a), share));
}

static inline vec vec_polar(double radius, double angle)
{
    return (vec){radius * cos(angle), radius * sin(angle)};
}

/* Multiplies the two as complex numbers, which turns `p` by the angle of `by` and scales it by
 * the length of `by`. */
static inline vec vec_turn(vec p, vec by)
{
    return (vec){p.x * by.x - p.y * by.y, p.x * by.y + p.y * by.x};
}

static inline double vec_angle(vec p)
{
    return atan2(p.y, p.x);
}

static inline double vec_dot(vec a, vec b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double vec_cross(vec a, vec b)
{
    return a.x * b.y - a.y * b.x;
}

static inline double vec_distance(vec a, vec b)
{
    const vec d = vec_sub(a, b);
    return sqrt(vec_dot(d, d));
}

/* Returns the vector from `p` to the nearest point of the segment ab. */
static inline vec segment_offset(vec a, vec b, vec p)
{
    const vec along = vec_sub(b, a);
    const double share = vec_dot(vec_sub(p, a), along) / (vec_dot(along, along) + 1e-12);
    return vec_sub(vec_between(a, b, CLAMP(share, 0, 1)), p);
}

/* Whether ab and cd cross at a point inside both. */
static inline bool segments_cross(vec a, vec b, vec c, vec d)
{
    const vec ab = vec_sub(b, a), cd = vec_sub(d, c);
    return vec_cross(ab, vec_sub(c, a)) * vec_cross(ab, vec_sub(d, a)) < 0 &&
           vec_cross(cd, vec_sub(a, c)) * vec_cross(cd, vec_sub(b, c)) < 0;
}

static inline extent extent_around(vec centre, vec size)
{
    const vec half = vec_scale(size, 0.5);
    return (extent){vec_sub(centre, half), vec_add(centre, half)};
}

/* Returns the axis-aligned bounding box of a rectangle of this size, rotated about its centre by
 * the angle `turn`. */
static inline extent extent_turned(vec centre, vec size, double turn)
{
    const double c = fabs(cos(turn)), s = fabs(sin(turn));
    return extent_around(centre, (vec){c * size.x + s * size.y, s * size.x + c * size.y});
}

/* Returns the point of a box that is nearest to `p`. */
static inline vec extent_nearest(extent e, vec p)
{
    return (vec){CLAMP(p.x, e.low.x, e.high.x), CLAMP(p.y, e.low.y, e.high.y)};
}

static inline extent extent_join(extent a, extent b)
{
    return (extent){{MIN(a.low.x, b.low.x), MIN(a.low.y, b.low.y)},
                    {MAX(a.high.x, b.high.x), MAX(a.high.y, b.high.y)}};
}

static inline extent extent_of(const vec *points, int32_t count)
{
    extent all = EMPTY_EXTENT;
    for (int32_t i = 0; i < count; i++)
        all = extent_join(all, (extent){points[i], points[i]});
    return all;
}

static inline vec extent_size(extent e)
{
    return vec_sub(e.high, e.low);
}

static inline vec extent_centre(extent e)
{
    return vec_between(e.low, e.high, 0.5);
}

static inline extent extent_grow(extent e, double margin)
{
    return (extent){{e.low.x - margin, e.low.y - margin}, {e.high.x + margin, e.high.y + margin}};
}

static inline bool extent_holds(extent outer, extent inner)
{
    return outer.low.x <= inner.low.x && inner.high.x <= outer.high.x &&
           outer.low.y <= inner.low.y && inner.high.y <= outer.high.y;
}

static inline bool extents_meet(extent a, extent b)
{
    return a.low.x < b.high.x && b.low.x < a.high.x && a.low.y < b.high.y && b.low.y < a.high.y;
}

/* Returns how far apart the points would be if they filled their bounding box evenly. The result
 * is never 0. */
static inline double mean_spacing(const vec *points, int32_t count)
{
    if (count < 2)
        return 1;
    const vec size = extent_size(extent_of(points, count));
    const double spacing = MAX(sqrt(size.x * size.y / count), MAX(size.x, size.y) / count);
    return spacing > 0 ? spacing : 1;
}

#endif
