/* The cheapest ways from one vertex within one budget, as the search finds them. They depend on
 * the root but not on the tree or the terminals, so they are kept from phase to phase and from run
 * to run, and are searched for only as far as someone has needed them. No edge may be free. */
#ifndef CORE_SEARCH_PATH_CACHE_H
#define CORE_SEARCH_PATH_CACHE_H

#include "core/search/search.h"

typedef struct {
    hcst_cost cost;
    hcst_vertex vertex;
    hcst_hops hops;
    int32_t before; /* on the first of the equal paths, in the order of vicinity_is_first */
    bool tied;      /* there are equal paths */
} vicinity_way;

typedef struct {
    hcst_vertex vertex;
    hcst_hops budget;
    hcst_cost horizon;  /* every way that costs less is here */
    vicinity_way *ways; /* cheapest first */
    int32_t count;
} vicinity;

/* All zeros is safe to free. */
typedef struct {
    search search;
    hcst_vertex root;
    hcst_hops *root_distance;
    vicinity *by_budget[SEARCH_SMALL_BUDGET + 1]; /* then by vertex; NULL until one is needed */
    int64_t way_count;
} vicinities;

/* False if memory runs out. */
bool vicinities_init(vicinities *all, const hcst_graph *graph);
void vicinities_free(vicinities *all);

/* Forgets them all if the root is new or they have grown too many. False if memory runs out. */
bool vicinities_prepare(vicinities *all, hcst_vertex root);

/* It is empty at first. NULL if memory runs out. */
vicinity *vicinities_get(vicinities *all, hcst_vertex v, hcst_hops budget);

/* Moves the horizon beyond `radius`; the ways that were there keep their places. False, with no
 * change, if that takes more than `most` ways or more memory than there is. */
bool vicinity_widen(vicinities *all, vicinity *around, hcst_cost radius, int64_t most);

/* Whether the path of way `a`, read from the centre, turns to a lower vertex where it parts from
 * that of `b`. Neither may lie along the other. */
bool vicinity_is_first(const vicinity_way *ways, int32_t a, int32_t b);

#endif
