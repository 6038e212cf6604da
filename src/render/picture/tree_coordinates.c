#include "render/picture/tree_coordinates.h"

#include <math.h>

#include "util/alloc.h"

#define SWEEPS 30
#define PULL_OF_CHILDREN 3.0 /* all together, against 1 for the parent */

/* Neighbours in a rank that press on each other and so move as one. */
typedef struct {
    double pull, weight; /* their quotient is where the rank would have to start for this block */
    size_t end;
} block;

typedef struct {
    slot *slots;
    size_t count;
    slot **order; /* by hop, then lane */
    double *child_lanes, *child_counts;
    block *blocks;
} tidier;

static int compare_slots(const void *first, const void *second)
{
    const slot *const a = *(slot *const *)first, *const b = *(slot *const *)second;
    return a->hop != b->hop     ? COMPARE(a->hop, b->hop)
           : a->lane != b->lane ? COMPARE(a->lane, b->lane)
                                : COMPARE(a->vertex, b->vertex);
}

/* Each subtree gets a strip as wide as it has leaves, which is wasteful but has no crossing. */
static void give_strips(const tidier *t)
{
    double *const widths = NEW(double, t->count), *const free_from = NEW(double, t->count);
    qsort(t->order, t->count, sizeof(slot *), compare_slots);
    for (size_t i = t->count - 1; i > 0; i--) {
        double *const width = &widths[t->order[i] - t->slots];
        *width = MAX(*width, 1);
        widths[t->order[i]->parent] += *width;
    }
    t->slots[0].lane = widths[0] / 2;
    for (size_t i = 1; i < t->count; i++) {
        slot *const s = t->order[i];
        const size_t own = (size_t)(s - t->slots);
        free_from[own] = free_from[s->parent];
        free_from[s->parent] += widths[own];
        s->lane = free_from[own] + widths[own] / 2;
        t->child_lanes[s->parent] += s->lane;
        t->child_counts[s->parent]++;
    }
    qsort(t->order, t->count, sizeof(slot *), compare_slots);
    free(widths);
    free(free_from);
}

static block wish_of(const tidier *t, size_t at, double place_in_rank)
{
    const slot *const s = t->order[at];
    const size_t own = (size_t)(s - t->slots);
    block wish = {.end = at + 1};
    if (t->child_counts[own] > 0) {
        wish.weight = PULL_OF_CHILDREN;
        wish.pull = PULL_OF_CHILDREN * t->child_lanes[own] / t->child_counts[own];
    }
    if (s->parent != HCST_NONE || wish.weight == 0) {
        wish.weight += 1;
        wish.pull += s->parent != HCST_NONE ? t->slots[s->parent].lane : 0;
    }
    wish.pull -= wish.weight * place_in_rank;
    return wish;
}

/* Moves the rank that starts at `first` as near to its wishes as its order allows, by pooling
 * adjacent violators. Returns where the next rank starts. */
static size_t settle_rank(const tidier *t, size_t first)
{
    size_t count = 0, at = first;
    for (; at < t->count && t->order[at]->hop == t->order[first]->hop; at++) {
        block b = wish_of(t, at, (double)(at - first));
        for (; count > 0; count--) {
            const block before = t->blocks[count - 1];
            if (before.pull / before.weight < b.pull / b.weight)
                break;
            b = (block){b.pull + before.pull, b.weight + before.weight, b.end};
        }
        t->blocks[count++] = b;
    }
    const block *b = t->blocks;
    for (size_t i = first; i < at; i++) {
        b += i == b->end;
        slot *const s = t->order[i];
        const double lane = b->pull / b->weight + (double)(i - first);
        if (s->parent != HCST_NONE)
            t->child_lanes[s->parent] += lane - s->lane;
        s->lane = lane;
    }
    return at;
}

double lanes_assign(slot *slots, size_t count)
{
    const tidier t = {slots,
                      count,
                      NEW(slot *, count),
                      NEW(double, count),
                      NEW(double, count),
                      NEW(block, count)};
    for (size_t i = 0; i < count; i++)
        t.order[i] = &slots[i];
    give_strips(&t);
    for (int sweep = 0; sweep < SWEEPS; sweep++)
        for (size_t first = 0; first < count;)
            first = settle_rank(&t, first);

    double lowest = INFINITY, highest = 0;
    for (size_t i = 0; i < count; i++)
        lowest = MIN(lowest, slots[i].lane);
    for (size_t i = 0; i < count; i++) {
        slots[i].lane -= lowest;
        highest = MAX(highest, slots[i].lane);
    }
    free(t.order);
    free(t.child_lanes);
    free(t.child_counts);
    free(t.blocks);
    return highest;
}
