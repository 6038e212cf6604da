/* The cheapest ways from one vertex within one budget, as the search finds them. They depend on
 * the root but not on the tree or the terminals, so they are kept from phase to phase and from run
 * to run, and are searched for only as far as someone has needed them. No edge may be free. */
#ifndef CORE_SEARCH_PATH_CACHE_H
#define CORE_SEARCH_PATH_CACHE_H

#include "core/search/pareto_search.h"

typedef struct {
    hcst_cost cost;
    hcst_vertex vertex;
    hcst_hops hops;
    int32_t before; /* on the first of the equal paths, in the order of path_cache_precedes */
    bool tied;      /* there are equal paths */
} cached_path;

typedef struct {
    hcst_vertex vertex;
    hcst_hops budget;
    hcst_cost complete_below; /* every way that costs less is here */
    cached_path *paths;       /* cheapest first */
    int32_t count;
} path_list;

/* All zeros is safe to free. */
typedef struct {
    pareto_search search;
    hcst_vertex root;
    hcst_hops *root_distance;
    path_list *by_budget[SEARCH_SMALL_BUDGET + 1]; /* then by vertex; NULL until one is needed */
    int64_t path_count;
} path_cache;

/* False if memory runs out. */
bool path_cache_init(path_cache *cache, const hcst_graph *graph);
void path_cache_free(path_cache *cache);

/* Forgets them all if the root is new or they have grown too many. False if memory runs out. */
bool path_cache_prepare(path_cache *cache, hcst_vertex root);

/* It is empty at first. NULL if memory runs out. */
path_list *path_cache_get(path_cache *cache, hcst_vertex v, hcst_hops budget);

/* Moves the horizon beyond `radius`; the ways that were there keep their places. False, with no
 * change, if that takes more than `most` ways or more memory than there is. */
bool path_cache_extend(path_cache *cache, path_list *list, hcst_cost radius, int64_t max_paths);

/* Whether the path of way `a`, read from the centre, turns to a lower vertex where it parts from
 * that of `b`. Neither may lie along the other. */
bool path_cache_precedes(const cached_path *paths, int32_t a, int32_t b);

#endif
