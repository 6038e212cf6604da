/* Rotates, mirrors and distorts a finished layout. The long axis is the layout's first principal
 * component. The fit to given positions is a Procrustes fit, after which each remaining error is
 * spread over the vertex's neighbourhood. */
#include "layout/network/stages.h"

#include "util/alloc.h"

#define WORK_BUDGET 400000 /* vertices visited, over all the rounds */
#define MOST_ROUNDS 100
#define LANDSCAPE 1.7 /* width over height */
#define MOST_STRETCH 1.35

static vec mean_of(const vec *points, int32_t count, const bool *chosen)
{
    vec sum = {0, 0};
    int32_t taken = 0;
    for (int32_t i = 0; i < count; i++) {
        if (!chosen || chosen[i]) {
            sum = vec_add(sum, points[i]);
            taken++;
        }
    }
    return vec_scale(sum, 1.0 / MAX(taken, 1));
}

void align_level(vec *points, int32_t count)
{
    const vec mean = mean_of(points, count, NULL);
    /* Squaring a point as a complex number doubles its angle, so opposite points add up instead of
     * cancelling. */
    vec doubled = {0, 0};
    for (int32_t i = 0; i < count; i++) {
        points[i] = vec_sub(points[i], mean);
        doubled = vec_add(doubled, vec_turn(points[i], points[i]));
    }
    const vec turn = vec_polar(1, -atan2(doubled.y, doubled.x) / 2);
    for (int32_t i = 0; i < count; i++)
        points[i] = vec_turn(points[i], turn);
}

void align_landscape(vec *points, int32_t count)
{
    align_level(points, count);
    const vec size = extent_size(extent_of(points, count));
    const double stretch = size.x > 0 ? CLAMP(LANDSCAPE * size.y / size.x, 1, MOST_STRETCH) : 1;
    for (int32_t i = 0; i < count; i++)
        points[i].x *= stretch;
}

void align_upper_left(vec *points, int32_t count, hcst_vertex leader)
{
    const vec mirror = {points[leader].x > 0 ? -1 : 1, points[leader].y < 0 ? -1 : 1};
    for (int32_t i = 0; i < count; i++)
        points[i] = (vec){mirror.x * points[i].x, mirror.y * points[i].y};
}

/* Shifts, turns, scales and perhaps mirrors the layout, so that the `fixed` points come as near
 * to `given` as they can. */
static void fit_rigidly(vec *points, int32_t count, const vec *given, const bool *fixed)
{
    const vec from = mean_of(points, count, fixed), to = mean_of(given, count, fixed);
    vec direct = {0, 0}, mirrored = {0, 0};
    double ours = 0, theirs = 0;
    for (int32_t i = 0; i < count; i++) {
        if (!fixed[i])
            continue;
        const vec p = vec_sub(points[i], from), q = vec_sub(given[i], to);
        direct = vec_add(direct, vec_turn(q, (vec){p.x, -p.y}));
        mirrored = vec_add(mirrored, vec_turn(q, p));
        ours += vec_dot(p, p);
        theirs += vec_dot(q, q);
    }
    const bool mirror = hypot(mirrored.x, mirrored.y) > hypot(direct.x, direct.y);
    const vec best = mirror ? mirrored : direct;
    const double scale = theirs > 0 && isnormal(theirs / ours) ? sqrt(theirs / ours) : 1;
    const vec turn = vec_polar(scale, isfinite(best.x + best.y) ? atan2(best.y, best.x) : 0);
    for (int32_t i = 0; i < count; i++) {
        const vec p = vec_sub(points[i], from);
        points[i] = vec_add(to, vec_turn((vec){p.x, mirror ? -p.y : p.y}, turn));
    }
}

void align_to_given(const sparse_graph *s, vec *points, const vec *given)
{
    const hcst_vertex n = s->vertex_count;
    const int rounds = CLAMP(WORK_BUDGET / (n + 1), 1, MOST_ROUNDS);
    bool *const fixed = NEW(bool, n);
    vec *const shifts = NEW(vec, n);
    for (hcst_vertex v = 0; v < n; v++)
        fixed[v] = vec_is_point(given[v]);
    fit_rigidly(points, n, given, fixed);

    /* Each fixed vertex moves to its given position, and drags its neighbourhood along. */
    for (int round = 0; round < rounds; round++) {
        for (hcst_vertex v = 0; v < n; v++) {
            vec sum = {0, 0};
            for (int32_t i = s->first[v]; i < s->first[v + 1]; i++)
                sum = vec_add(sum, shifts[s->neighbours[i]]);
            shifts[v] = fixed[v] ? vec_sub(given[v], points[v])
                                 : vec_scale(sum, 1.0 / MAX(s->first[v + 1] - s->first[v], 1));
        }
    }
    for (hcst_vertex v = 0; v < n; v++)
        points[v] = fixed[v] ? given[v] : vec_add(points[v], shifts[v]);
    remove_overlap(points, n, fixed, 0.5 * mean_spacing(points, n), rounds);
    free(shifts);
    free(fixed);
}
