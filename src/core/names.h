/* A hash set of names, which numbers them from 0 in the order in which they are added. */
#ifndef CORE_NAMES_H
#define CORE_NAMES_H

#include <hcst/base.h>

typedef struct {
    uint32_t hash;
    int32_t id_plus_one; /* 0 for an empty slot */
} name_slot;

/* A zeroed set is empty. */
typedef struct {
    char *pool;
    size_t pool_size, pool_capacity;
    size_t *offsets, offset_capacity;
    name_slot *slots;
    size_t slot_count; /* a power of two */
    hcst_vertex count;
} name_set;

void names_free(name_set *set);

static inline const char *names_get(const name_set *set, hcst_vertex id)
{
    return set->pool + set->offsets[id];
}

/* Returns the name's id, or HCST_NONE. O(1) on average. */
hcst_vertex names_find(const name_set *set, const char *name);

/* Adds a name that is not in the set yet. Returns its id, or HCST_NONE if memory runs out. */
hcst_vertex names_add(name_set *set, const char *name);

/* Fills `rank` with each id's place in the order of hcst_name_compare. Returns false if memory runs
 * out. O(n log n). */
bool names_rank(const name_set *set, hcst_vertex *rank);

#endif
