/* The curves along which edges and guide lines run. */
#ifndef LAYOUT_CURVE_H
#define LAYOUT_CURVE_H

#include "layout/plane.h"

typedef enum {
    CURVE_QUADRATIC, /* a Bezier curve with the control point `via`; straight if that is halfway */
    CURVE_CIRCLE,    /* a whole circle that has its centre at `via` and starts at `from` */
    /* Runs away from the centre `via`. It first turns round the centre by the shorter way, and then
     * runs straight outward. */
    CURVE_OUTWARD,
    CURVE_RIGHTWARD, /* to the right; it rises or falls, and then runs level */
} curve_kind;

typedef struct {
    vec from, via, to;
    curve_kind kind;
    double turning; /* the share of an outward or rightward curve in which it turns */
} curve;

#define CURVE_MOST_POINTS 49 /* the most points that curve_spline writes */

static inline curve curve_straight(vec from, vec to)
{
    return (curve){from, vec_between(from, to, 0.5), to, .kind = CURVE_QUADRATIC};
}

static inline curve curve_circle(vec centre, double radius)
{
    const vec top = {centre.x, centre.y - radius};
    return (curve){top, centre, top, .kind = CURVE_CIRCLE};
}

/* These two make the edge from a parent to its child. The edge turns only within the first `reach`
 * beyond the parent, and is straight after that. Such edges keep their order while they turn, and
 * so do not cross. */
curve curve_outward(vec centre, vec from, vec to, double reach);
curve curve_rightward(vec from, vec to, double reach);

static inline bool curve_is_straight(curve c)
{
    return c.kind == CURVE_QUADRATIC && vec_distance(c.via, vec_between(c.from, c.to, 0.5)) < 0.1;
}

/* Returns a unit vector at right angles to the line between the curve's ends. */
static inline vec curve_normal(curve c)
{
    return vec_polar(1, vec_angle(vec_sub(c.to, c.from)) + M_PI / 2);
}

/* Returns the point at `t`, which runs from 0 to 1. */
vec curve_at(curve c, double t);

/* Converts the curve to cubic Bezier pieces: its start, and then two control points and an end for
 * each piece. Returns the number of points. */
int curve_spline(curve c, vec points[CURVE_MOST_POINTS]);

#endif
