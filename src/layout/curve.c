/* Evaluates curves, and converts them to cubic splines by Hermite interpolation. */
#include "layout/curve.h"

#define PIECES_PER_RADIAN 2.5
#define SLOPE_STEP 1e-5

curve curve_outward(vec centre, vec from, vec to, double reach)
{
    const double inner = vec_distance(centre, from), length = vec_distance(centre, to) - inner;
    if (inner < 1e-6 || length <= 0)
        return curve_straight(from, to);
    return (curve){from, centre, to, CURVE_OUTWARD, MIN(reach / length, 1)};
}

curve curve_rightward(vec from, vec to, double reach)
{
    if (to.x <= from.x)
        return curve_straight(from, to);
    return (curve){from, from, to, CURVE_RIGHTWARD, MIN(reach / (to.x - from.x), 1)};
}

/* Returns the angle through which the curve goes round its centre. */
static double sweep(curve c)
{
    const vec from = vec_sub(c.from, c.via), to = vec_sub(c.to, c.via);
    return c.kind == CURVE_CIRCLE    ? 2 * M_PI
           : c.kind == CURVE_OUTWARD ? atan2(vec_cross(from, to), vec_dot(from, to))
                                     : 0;
}

/* Returns how much of its turn the curve has made at `t`. It turns fastest at first, so that the
 * edges to a parent's children separate immediately. */
static double turned(curve c, double t)
{
    const double left = MAX(1 - t / c.turning, 0);
    return 1 - left * left;
}

vec curve_at(curve c, double t)
{
    const vec spoke = vec_sub(c.from, c.via);
    switch (c.kind) {
    case CURVE_CIRCLE:
        return vec_add(c.via, vec_turn(spoke, vec_polar(1, t * sweep(c))));
    case CURVE_OUTWARD: {
        const double growth = vec_distance(c.via, c.to) / vec_distance(c.via, c.from) - 1;
        return vec_add(c.via, vec_turn(spoke, vec_polar(1 + t * growth, turned(c, t) * sweep(c))));
    }
    case CURVE_RIGHTWARD:
        return (vec){vec_between(c.from, c.to, t).x, vec_between(c.from, c.to, turned(c, t)).y};
    default:
        return vec_between(vec_between(c.from, c.via, t), vec_between(c.via, c.to, t), t);
    }
}

/* Returns the control point next to `t`, for a piece that runs from there to `other`. */
static vec control_point(curve c, double t, double other)
{
    const vec change = vec_sub(curve_at(c, t + SLOPE_STEP), curve_at(c, t - SLOPE_STEP));
    return vec_add(curve_at(c, t), vec_scale(change, (other - t) / (6 * SLOPE_STEP)));
}

int curve_spline(curve c, vec points[CURVE_MOST_POINTS])
{
    int count = 0;
    points[count++] = c.from;
    if (c.kind == CURVE_QUADRATIC) {
        points[count++] = vec_between(c.from, c.via, 2.0 / 3);
        points[count++] = vec_between(c.to, c.via, 2.0 / 3);
        points[count++] = c.to;
        return count;
    }
    const double bent = c.kind == CURVE_CIRCLE ? 1 : c.turning;
    const int pieces = 1 + (int)(PIECES_PER_RADIAN * fabs(sweep(c)));
    for (int i = 0; i < pieces + (bent < 1); i++) {
        const double start = bent * i / pieces, end = i < pieces ? bent * (i + 1) / pieces : 1;
        points[count++] = control_point(c, start, end);
        points[count++] = control_point(c, end, start);
        points[count++] = curve_at(c, end);
    }
    return count;
}
