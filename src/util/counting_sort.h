/* Sorts indices by small whole keys, in linear time. */
#ifndef UTIL_COUNTING_SORT_H
#define UTIL_COUNTING_SORT_H

#include <stdint.h>

#include "util/alloc.h"

/* Lists the indices in `order` by their keys, which are below `bound`, with a counting sort. */
static inline void sort_by_key(const int32_t *keys, size_t count, size_t bound, int32_t *order)
{
    size_t *const starts = NEW(size_t, bound + 1);
    for (size_t i = 0; i < count; i++)
        starts[keys[i] + 1]++;
    for (size_t key = 1; key < bound; key++)
        starts[key] += starts[key - 1];
    for (size_t i = 0; i < count; i++)
        order[starts[keys[i]]++] = (int32_t)i;
    free(starts);
}

#endif
