/* The set of names: a hash table with linear probing, over one pool of strings. */
#include "core/names.h"

#include <hcst/graph.h>
#include <string.h>

#include "core/array.h"

#define UNIQUE UINT32_C(0x80000000) /* marks a hash that no other name has */

void names_free(name_set *set)
{
    free(set->pool);
    free(set->offsets);
    free(set->slots);
}

/* Returns the value of a name of up to nine digits, or -1 for any other name. */
static int32_t short_number(const char *name)
{
    int32_t value = 0;
    for (int i = 0; name[i]; i++) {
        if (i == 9 || name[i] < '0' || name[i] > '9')
            return -1;
        value = value * 10 + (name[i] - '0');
    }
    return value;
}

/* A name that is a short number gets a hash that no other name has, so a look-up need not compare
 * strings, which saves two cache misses. Other names get FNV-1a. In both cases the high bits are
 * folded into the low ones, which pick the slot. */
static uint32_t hash_of(const char *name)
{
    const int32_t number = *name > '0' ? short_number(name) : -1;
    if (number >= 0) {
        const uint32_t mixed = (uint32_t)number * UINT32_C(2654435761) & ~UNIQUE;
        return (mixed ^ mixed >> 16) | UNIQUE;
    }
    uint64_t hash = UINT64_C(14695981039346656037);
    for (; *name; name++)
        hash = (hash ^ (unsigned char)*name) * UINT64_C(1099511628211);
    return (uint32_t)(hash ^ hash >> 32) & ~UNIQUE;
}

hcst_vertex names_find(const name_set *set, const char *name)
{
    if (set->count == 0)
        return HCST_NONE;
    const uint32_t hash = hash_of(name);
    const size_t mask = set->slot_count - 1;
    for (size_t at = hash & mask; set->slots[at].id_plus_one; at = (at + 1) & mask) {
        const hcst_vertex id = set->slots[at].id_plus_one - 1;
        if (set->slots[at].hash == hash && (hash & UNIQUE || strcmp(names_get(set, id), name) == 0))
            return id;
    }
    return HCST_NONE;
}

static void insert_slot(name_slot *slots, size_t slot_count, name_slot slot)
{
    size_t at = slot.hash & (slot_count - 1);
    while (slots[at].id_plus_one)
        at = (at + 1) & (slot_count - 1);
    slots[at] = slot;
}

static bool keep_half_empty(name_set *set)
{
    if (2 * (size_t)set->count < set->slot_count)
        return true;
    const size_t slot_count = MAX(2 * set->slot_count, 32);
    name_slot *const slots = ARRAY_NEW(name_slot, slot_count);
    if (!slots)
        return false;
    for (size_t at = 0; at < set->slot_count; at++)
        if (set->slots[at].id_plus_one)
            insert_slot(slots, slot_count, set->slots[at]);
    free(set->slots);
    set->slots = slots;
    set->slot_count = slot_count;
    return true;
}

hcst_vertex names_add(name_set *set, const char *name)
{
    const size_t size = strlen(name) + 1;
    if (!keep_half_empty(set) ||
        !ARRAY_RESERVE(set->pool, set->pool_capacity, set->pool_size + size) ||
        !ARRAY_RESERVE(set->offsets, set->offset_capacity, set->count + 1))
        return HCST_NONE;
    memcpy(set->pool + set->pool_size, name, size);
    set->offsets[set->count] = set->pool_size;
    set->pool_size += size;
    insert_slot(set->slots, set->slot_count, (name_slot){hash_of(name), set->count + 1});
    return set->count++;
}

typedef struct {
    const char *name;
    hcst_vertex id;
    int32_t number; /* the result of short_number, so that sorting need not read the name */
} name_key;

static int compare_keys(const void *left, const void *right)
{
    const name_key *const a = left, *const b = right;
    if (a->number >= 0 && b->number >= 0 && a->number != b->number)
        return COMPARE(a->number, b->number);
    return hcst_name_compare(a->name, b->name);
}

bool names_rank(const name_set *set, hcst_vertex *rank)
{
    name_key *const sorted = ARRAY_NEW(name_key, set->count);
    if (!sorted)
        return false;
    for (hcst_vertex id = 0; id < set->count; id++)
        sorted[id] = (name_key){names_get(set, id), id, short_number(names_get(set, id))};
    qsort(sorted, (size_t)set->count, sizeof *sorted, compare_keys);
    for (hcst_vertex at = 0; at < set->count; at++)
        rank[sorted[at].id] = at;
    free(sorted);
    return true;
}
