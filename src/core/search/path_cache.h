/* A cache of the Pareto-optimal paths that lead out from a vertex within a budget.
 *
 * The paths depend on the graph and the root, but not on the tree or the terminals, so they serve
 * later phases and later runs too. Each list is computed only as far as it has been needed. The
 * graph must have no edge of cost 0, because a path must cost more than its prefixes. */
#ifndef CORE_SEARCH_PATH_CACHE_H
#define CORE_SEARCH_PATH_CACHE_H

#include "core/search/pareto_search.h"

/* One path from the list's vertex. It is stored as its last vertex and a link to the rest of the
 * path, which is in the same list. */
typedef struct {
    hcst_cost cost;
    hcst_vertex vertex;
    hcst_hops hops;
    int32_t before; /* the index of this path without its last edge; HCST_NONE for the empty path */
    /* Other paths are equally good. `before` leads along the first of them, in the order of
     * path_cache_precedes. */
    bool tied;
} cached_path;

typedef struct {
    hcst_vertex vertex;
    hcst_hops budget;
    hcst_cost complete_below; /* the list has every path that costs less than this */
    cached_path *paths;       /* cheapest first */
    int32_t count;
} path_list;

/* A zeroed cache is safe to free. */
typedef struct {
    pareto_search search;
    hcst_vertex root;
    hcst_hops *root_distance;
    path_list *by_budget[SEARCH_SMALL_BUDGET + 1]; /* indexed by budget, then by vertex */
    int64_t path_count;
} path_cache;

/* Returns false if memory runs out. path_cache_free is safe either way. */
bool path_cache_init(path_cache *cache, const hcst_graph *graph);
void path_cache_free(path_cache *cache);

/* Gets ready for a tree with this root. It empties the cache if the root is new or the cache has
 * grown too large. Returns false if memory runs out, and the cache can then only be freed. */
bool path_cache_prepare(path_cache *cache, hcst_vertex root);

/* Returns the list for `v` and `budget`, which is empty until it is extended, or NULL if memory
 * runs out. */
path_list *path_cache_get(path_cache *cache, hcst_vertex v, hcst_hops budget);

/* Extends the list to hold every path that costs up to `radius`. The paths that it had keep their
 * indices. Returns false, leaving the list as it was, if that needs more than `max_paths` paths or
 * memory runs out. */
bool path_cache_extend(path_cache *cache, path_list *list, hcst_cost radius, int64_t max_paths);

/* Breaks a tie between two paths of one list. Both start at the list's vertex. Path `a` precedes
 * path `b` if it goes to the lower vertex at the point where they diverge. Neither may be a prefix
 * of the other. */
bool path_cache_precedes(const cached_path *paths, int32_t a, int32_t b);

#endif
