#include "render/layout/align.h"

#include "io/alloc.h"
#include "render/layout/spread.h"

#define WORK_BUDGET 400000 /* vertices visited, over all the rounds */
#define MOST_ROUNDS 100

static point mean_of(const point *points, int32_t count, const bool *chosen)
{
    point sum = {0, 0};
    int32_t taken = 0;
    for (int32_t i = 0; i < count; i++) {
        if (!chosen || chosen[i]) {
            sum = point_add(sum, points[i]);
            taken++;
        }
    }
    return point_scale(sum, 1.0 / MAX(taken, 1));
}

void align_level(point *points, int32_t count, hcst_vertex leftmost)
{
    if (count == 0)
        return;
    const point mean = mean_of(points, count, NULL);
    point doubled = {0, 0}; /* squaring doubles each angle, so that opposite points agree */
    for (int32_t i = 0; i < count; i++) {
        points[i] = point_sub(points[i], mean);
        doubled = point_add(doubled, point_turn(points[i], points[i]));
    }
    const point turn = point_polar(1, -atan2(doubled.y, doubled.x) / 2);
    const point first = point_turn(points[leftmost], turn);
    for (int32_t i = 0; i < count; i++) {
        const point p = point_turn(points[i], turn);
        points[i] = (point){first.x > 0 ? -p.x : p.x, first.y < 0 ? -p.y : p.y};
    }
}

/* The shift, turn, scale and perhaps mirror that bring the pinned points nearest to `given`. */
static void fit_rigidly(point *points, int32_t count, const point *given, const bool *pinned)
{
    const point from = mean_of(points, count, pinned), to = mean_of(given, count, pinned);
    point direct = {0, 0}, mirrored = {0, 0};
    double ours = 0, theirs = 0;
    for (int32_t i = 0; i < count; i++) {
        if (!pinned[i])
            continue;
        const point p = point_sub(points[i], from), q = point_sub(given[i], to);
        direct = point_add(direct, point_turn(q, (point){p.x, -p.y}));
        mirrored = point_add(mirrored, point_turn(q, p));
        ours += point_dot(p, p);
        theirs += point_dot(q, q);
    }
    const bool mirror = hypot(mirrored.x, mirrored.y) > hypot(direct.x, direct.y);
    const point best = mirror ? mirrored : direct;
    const double scale = theirs > 0 && isnormal(theirs / ours) ? sqrt(theirs / ours) : 1;
    const point turn = point_polar(scale, isfinite(best.x + best.y) ? atan2(best.y, best.x) : 0);
    for (int32_t i = 0; i < count; i++) {
        const point p = point_sub(points[i], from);
        points[i] = point_add(to, point_turn((point){p.x, mirror ? -p.y : p.y}, turn));
    }
}

void align_to_given(const backbone *b, point *points, const point *given)
{
    const hcst_vertex n = b->vertex_count;
    const int rounds = CLAMP(WORK_BUDGET / (n + 1), 1, MOST_ROUNDS);
    bool *const pinned = NEW(bool, n);
    point *const shifts = NEW(point, n);
    for (hcst_vertex v = 0; v < n; v++)
        pinned[v] = isfinite(given[v].x) && isfinite(given[v].y);
    fit_rigidly(points, n, given, pinned);

    /* Each pinned vertex drags its neighbourhood along. */
    for (int round = 0; round < rounds; round++) {
        for (hcst_vertex v = 0; v < n; v++) {
            point sum = {0, 0};
            for (int32_t i = b->first[v]; i < b->first[v + 1]; i++)
                sum = point_add(sum, shifts[b->neighbours[i]]);
            shifts[v] = pinned[v] ? point_sub(given[v], points[v])
                                  : point_scale(sum, 1.0 / MAX(b->first[v + 1] - b->first[v], 1));
        }
    }
    for (hcst_vertex v = 0; v < n; v++)
        points[v] = pinned[v] ? given[v] : point_add(points[v], shifts[v]);
    spread_apart(points, n, pinned, 0.5 * spread_spacing(points, n), rounds);
    free(shifts);
    free(pinned);
}
