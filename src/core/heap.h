/* A 4-ary min-heap, ordered by cost, then hops, then item. It is inline because the searches spend
 * much of their time here. Four children to a node make it half as deep as a binary heap, which
 * saves cache misses. */
#ifndef CORE_HEAP_H
#define CORE_HEAP_H

#include <hcst/base.h>

#include "core/array.h"

#define HEAP_ARITY 4

typedef struct {
    hcst_cost cost;
    hcst_hops hops;
    int32_t item;
} heap_entry;

/* A zeroed heap is empty. The least entry is entries[0], and the owner frees `entries`. */
typedef struct {
    heap_entry *entries;
    size_t count, capacity;
} heap;

static inline bool heap_before(heap_entry a, heap_entry b)
{
    const uint64_t a_rest = (uint64_t)a.hops << 32 | (uint32_t)a.item;
    const uint64_t b_rest = (uint64_t)b.hops << 32 | (uint32_t)b.item;
    return (a.cost < b.cost) | ((a.cost == b.cost) & (a_rest < b_rest));
}

/* Returns false if memory runs out. O(log count). */
static inline bool heap_push(heap *h, heap_entry entry)
{
    if (!ARRAY_RESERVE(h->entries, h->capacity, h->count + 1))
        return false;
    size_t at = h->count++;
    for (; at > 0 && heap_before(entry, h->entries[(at - 1) / HEAP_ARITY]);
         at = (at - 1) / HEAP_ARITY)
        h->entries[at] = h->entries[(at - 1) / HEAP_ARITY];
    h->entries[at] = entry;
    return true;
}

/* Removes the least entry and adds `entry`, in one pass. O(log count). */
static inline void heap_replace_top(heap *h, heap_entry entry)
{
    size_t at = 0;
    for (size_t child = 1; child < h->count; at = child, child = HEAP_ARITY * at + 1) {
        const size_t end = MIN(child + HEAP_ARITY, h->count);
        for (size_t other = child + 1; other < end; other++)
            child = heap_before(h->entries[other], h->entries[child]) ? other : child;
        if (!heap_before(h->entries[child], entry))
            break;
        h->entries[at] = h->entries[child];
    }
    h->entries[at] = entry;
}

/* Removes the least entry and returns it. O(log count). */
static inline heap_entry heap_pop(heap *h)
{
    const heap_entry least = h->entries[0];
    heap_replace_top(h, h->entries[--h->count]);
    return least;
}

#endif
