#include "layout/network/remove_overlap.h"

#include <string.h>

#include "util/alloc.h"

#define CLOSE_ENOUGH 0.97 /* of the gap */
#define MOST_MET 24       /* points of one cell, so that a heap of them is not quadratic */

/* Points by the square that they lie in, hashed so that the plane needs no bounds. */
typedef struct {
    vec *points;
    const bool *pinned;
    int32_t count;
    double gap;
    uint32_t mask;
    int32_t *heads, *next; /* lists of 1 + index */
} crowd;

double spread_spacing(const vec *points, int32_t count)
{
    if (count < 2)
        return 1;
    const vec size = extent_size(extent_of(points, count));
    const double spacing = MAX(sqrt(size.x * size.y / count), MAX(size.x, size.y) / count);
    return spacing > 0 ? spacing : 1;
}

static uint32_t cell_of(const crowd *c, vec p, double side, int right, int up)
{
    const uint64_t column = (uint64_t)(llrint(p.x / side) + right);
    const uint64_t row = (uint64_t)(llrint(p.y / side) + up);
    return (uint32_t)(column + row * 40503) & c->mask;
}

static bool is_pinned(const crowd *c, int32_t i)
{
    return c->pinned && c->pinned[i];
}

/* Sets the points that share a spot on a sunflower's spiral, as pushing would take too long. */
static void fan_out(const crowd *c)
{
    const double spot = c->gap / 8;
    int32_t *const followers = c->next;
    for (int32_t i = 0; i < c->count; i++) {
        uint32_t cell = cell_of(c, c->points[i], spot, 0, 0);
        while (c->heads[cell] && vec_distance(c->points[c->heads[cell] - 1], c->points[i]) > spot)
            cell = (cell + 7919) & c->mask;
        if (!c->heads[cell]) {
            c->heads[cell] = i + 1;
        } else if (!is_pinned(c, i)) {
            const int32_t turn = ++followers[c->heads[cell] - 1];
            const vec offset = vec_polar(0.6 * c->gap * sqrt(turn), turn * GOLDEN_ANGLE);
            c->points[i] = vec_add(c->points[i], offset);
        }
    }
}

static bool push_pair(const crowd *c, int32_t i, int32_t j)
{
    const vec apart = vec_sub(c->points[i], c->points[j]);
    const double squared = vec_dot(apart, apart), enough = CLOSE_ENOUGH * c->gap;
    if (squared >= enough * enough || (is_pinned(c, i) && is_pinned(c, j)))
        return false;
    const double distance = sqrt(squared);
    const vec way = distance > 0 ? vec_scale(apart, 1 / distance) : vec_polar(1, i);
    const vec push = vec_scale(way, (c->gap - distance) * 0.6);
    if (!is_pinned(c, i))
        c->points[i] = vec_add(c->points[i], push);
    if (!is_pinned(c, j))
        c->points[j] = vec_sub(c->points[j], push);
    return true;
}

static bool push_round(const crowd *c)
{
    bool moved = false;
    memset(c->heads, 0, ((size_t)c->mask + 1) * sizeof *c->heads);
    for (int32_t i = 0; i < c->count; i++) {
        const vec p = c->points[i];
        for (int around = 0; around < 9; around++) {
            int32_t j = c->heads[cell_of(c, p, c->gap, around % 3 - 1, around / 3 - 1)];
            for (int met = 0; j > 0 && met < MOST_MET; j = c->next[j - 1], met++)
                moved |= push_pair(c, i, j - 1);
        }
        int32_t *const head = &c->heads[cell_of(c, p, c->gap, 0, 0)];
        c->next[i] = *head;
        *head = i + 1;
    }
    return moved;
}

void spread_apart(vec *points, int32_t count, const bool *pinned, double gap, int rounds)
{
    crowd c = {.points = points, .pinned = pinned, .count = count, .gap = gap, .mask = 1023};
    while (c.mask < 4 * (uint32_t)count)
        c.mask = 2 * c.mask + 1;
    c.heads = NEW(int32_t, c.mask + 1);
    c.next = NEW(int32_t, count);
    fan_out(&c);
    bool crowded = true;
    for (int round = 0; crowded && round < rounds; round++)
        crowded = push_round(&c);
    free(c.heads);
    free(c.next);
}
