/* First each subtree gets a strip of its own, which fixes an order without crossings. Then
 * repeated sweeps move each slot towards its parent and its children (the barycentre method).
 * Each layer keeps its order, by isotonic regression with the pool-adjacent-violators algorithm. */
#include "layout/tree_coordinates.h"

#include <math.h>

#include "util/alloc.h"

#define SWEEPS 30
#define PULL_OF_CHILDREN 3.0 /* the weight of all children together; the parent weighs 1 */

/* A run of neighbours in a layer that press on each other, and so move as one. */
typedef struct {
    /* The block's best position is pull / weight, given as the offset that the layer's first slot
     * would have if all its slots were 1 apart. */
    double pull, weight;
    size_t end;
} slot_block;

typedef struct {
    layer_slot *slots;
    size_t count;
    layer_slot **order; /* sorted by hop, and then by offset */
    double *child_offsets, *child_counts;
    slot_block *blocks;
} slot_tree;

static int compare_slots(const void *first, const void *second)
{
    const layer_slot *const a = *(layer_slot *const *)first, *const b =
                                                                 *(layer_slot *const *)second;
    return a->hop != b->hop         ? COMPARE(a->hop, b->hop)
           : a->offset != b->offset ? COMPARE(a->offset, b->offset)
                                    : COMPARE(a->vertex, b->vertex);
}

/* Gives each subtree a strip whose width is its number of leaves. This wastes room, but has no
 * crossing. */
static void give_strips(const slot_tree *t)
{
    double *const widths = NEW(double, t->count), *const free_from = NEW(double, t->count);
    qsort(t->order, t->count, sizeof(layer_slot *), compare_slots);
    for (size_t i = t->count - 1; i > 0; i--) {
        double *const width = &widths[t->order[i] - t->slots];
        *width = MAX(*width, 1);
        widths[t->order[i]->parent] += *width;
    }
    t->slots[0].offset = widths[0] / 2;
    for (size_t i = 1; i < t->count; i++) {
        layer_slot *const s = t->order[i];
        const size_t own = (size_t)(s - t->slots);
        free_from[own] = free_from[s->parent];
        free_from[s->parent] += widths[own];
        s->offset = free_from[own] + widths[own] / 2;
        t->child_offsets[s->parent] += s->offset;
        t->child_counts[s->parent]++;
    }
    qsort(t->order, t->count, sizeof(layer_slot *), compare_slots);
    free(widths);
    free(free_from);
}

static slot_block target_of(const slot_tree *t, size_t at, double place_in_layer)
{
    const layer_slot *const s = t->order[at];
    const size_t own = (size_t)(s - t->slots);
    slot_block target = {.end = at + 1};
    if (t->child_counts[own] > 0) {
        target.weight = PULL_OF_CHILDREN;
        target.pull = PULL_OF_CHILDREN * t->child_offsets[own] / t->child_counts[own];
    }
    if (s->parent != HCST_NONE || target.weight == 0) {
        target.weight += 1;
        target.pull += s->parent != HCST_NONE ? t->slots[s->parent].offset : 0;
    }
    target.pull -= target.weight * place_in_layer;
    return target;
}

/* Moves the slots of the layer that starts at `first` as near to their targets as their order
 * allows. Returns where the next layer starts. */
static size_t place_layer(const slot_tree *t, size_t first)
{
    size_t count = 0, at = first;
    for (; at < t->count && t->order[at]->hop == t->order[first]->hop; at++) {
        slot_block b = target_of(t, at, (double)(at - first));
        for (; count > 0; count--) {
            const slot_block before = t->blocks[count - 1];
            if (before.pull / before.weight < b.pull / b.weight)
                break;
            b = (slot_block){b.pull + before.pull, b.weight + before.weight, b.end};
        }
        t->blocks[count++] = b;
    }
    const slot_block *b = t->blocks;
    for (size_t i = first; i < at; i++) {
        b += i == b->end;
        layer_slot *const s = t->order[i];
        const double offset = b->pull / b->weight + (double)(i - first);
        if (s->parent != HCST_NONE)
            t->child_offsets[s->parent] += offset - s->offset;
        s->offset = offset;
    }
    return at;
}

double tree_coordinates_assign(layer_slot *slots, size_t count)
{
    const slot_tree t = {slots,
                         count,
                         NEW(layer_slot *, count),
                         NEW(double, count),
                         NEW(double, count),
                         NEW(slot_block, count)};
    for (size_t i = 0; i < count; i++)
        t.order[i] = &slots[i];
    give_strips(&t);
    for (int sweep = 0; sweep < SWEEPS; sweep++)
        for (size_t first = 0; first < count;)
            first = place_layer(&t, first);

    double lowest = INFINITY, highest = 0;
    for (size_t i = 0; i < count; i++)
        lowest = MIN(lowest, slots[i].offset);
    for (size_t i = 0; i < count; i++) {
        slots[i].offset -= lowest;
        highest = MAX(highest, slots[i].offset);
    }
    free(t.order);
    free(t.child_offsets);
    free(t.child_counts);
    free(t.blocks);
    return highest;
}
