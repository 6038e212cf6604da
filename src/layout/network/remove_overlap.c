/* Moves crowded points apart.
 * Finds close pairs of points with a spatial hash, and pushes each pair apart. */
#include "layout/network/stages.h"

#include <string.h>

#include "util/alloc.h"

#define CLOSE_ENOUGH 0.97 /* as a share of the gap */
/* The most points checked in one square of the grid, so that a pile of points takes little time. */
#define MOST_MET 24

/* Lists the points in each square of a grid. The squares are hashed, so the plane needs no
 * bounds. */
typedef struct {
    vec *points;
    const bool *fixed;
    int32_t count;
    double gap;
    uint32_t mask;
    int32_t *heads, *next; /* linked lists, in which a point is 1 + its index and 0 is the end */
} point_grid;

/* Returns the cell that is `right` columns and `up` rows away from another. */
static uint32_t cell_beside(const point_grid *g, uint32_t cell, int64_t right, int64_t up)
{
    return (cell + (uint32_t)right + (uint32_t)up * 40503) & g->mask;
}

static uint32_t cell_of(const point_grid *g, vec p, double side)
{
    return cell_beside(g, 0, llrint(p.x / side), llrint(p.y / side));
}

static bool is_fixed(const point_grid *g, int32_t i)
{
    return g->fixed && g->fixed[i];
}

/* Spreads the points that share a place along a sunflower spiral, because pushing them apart
 * would take too long. */
static void fan_out(const point_grid *g)
{
    const double same_place = g->gap / 8;
    int32_t *const followers = g->next;
    for (int32_t i = 0; i < g->count; i++) {
        uint32_t cell = cell_of(g, g->points[i], same_place);
        while (g->heads[cell] &&
               vec_distance(g->points[g->heads[cell] - 1], g->points[i]) > same_place)
            cell = (cell + 7919) & g->mask;
        if (!g->heads[cell]) {
            g->heads[cell] = i + 1;
        } else if (!is_fixed(g, i)) {
            const int32_t turn = ++followers[g->heads[cell] - 1];
            const vec offset = vec_polar(0.6 * g->gap * sqrt(turn), turn * GOLDEN_ANGLE);
            g->points[i] = vec_add(g->points[i], offset);
        }
    }
}

static bool push_pair(const point_grid *g, int32_t i, int32_t j)
{
    const vec apart = vec_sub(g->points[i], g->points[j]);
    const double squared = vec_dot(apart, apart), enough = CLOSE_ENOUGH * g->gap;
    if (squared >= enough * enough || (is_fixed(g, i) && is_fixed(g, j)))
        return false;
    const double distance = sqrt(squared);
    const vec way = distance > 0 ? vec_scale(apart, 1 / distance) : vec_polar(1, i);
    const vec push = vec_scale(way, (g->gap - distance) * 0.6);
    if (!is_fixed(g, i))
        g->points[i] = vec_add(g->points[i], push);
    if (!is_fixed(g, j))
        g->points[j] = vec_sub(g->points[j], push);
    return true;
}

static bool push_round(const point_grid *g)
{
    bool moved = false;
    memset(g->heads, 0, ((size_t)g->mask + 1) * sizeof *g->heads);
    for (int32_t i = 0; i < g->count; i++) {
        const uint32_t cell = cell_of(g, g->points[i], g->gap);
        for (int around = 0; around < 9; around++) {
            int32_t j = g->heads[cell_beside(g, cell, around % 3 - 1, around / 3 - 1)];
            for (int met = 0; j > 0 && met < MOST_MET; j = g->next[j - 1], met++)
                moved |= push_pair(g, i, j - 1);
        }
        g->next[i] = g->heads[cell];
        g->heads[cell] = i + 1;
    }
    return moved;
}

void remove_overlap(vec *points, int32_t count, const bool *fixed, double gap, int rounds)
{
    point_grid g = {.points = points, .fixed = fixed, .count = count, .gap = gap, .mask = 1023};
    while (g.mask < 4 * (uint32_t)count)
        g.mask = 2 * g.mask + 1;
    g.heads = NEW(int32_t, g.mask + 1);
    g.next = NEW(int32_t, count);
    fan_out(&g);
    bool crowded = true;
    for (int round = 0; crowded && round < rounds; round++)
        crowded = push_round(&g);
    free(g.heads);
    free(g.next);
}
