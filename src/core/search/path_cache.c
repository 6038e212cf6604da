/* Fills the path cache by a constrained label-setting search from one vertex at a time. */
#include "core/search/path_cache.h"

#define MAX_CACHED_PATHS (1 << 21) /* 48 MiB */

bool path_cache_init(path_cache *cache, const hcst_graph *graph)
{
    *cache =
        (path_cache){.root = HCST_NONE, .root_distance = ARRAY_NEW(hcst_hops, graph->vertex_count)};
    return pareto_search_init(&cache->search, graph) && cache->root_distance;
}

static void clear(path_cache *cache)
{
    for (size_t budget = 0; budget < COUNT_OF(cache->by_budget); budget++) {
        for (hcst_vertex v = 0; cache->by_budget[budget] && v < cache->search.graph->vertex_count;
             v++)
            free(cache->by_budget[budget][v].paths);
        free(cache->by_budget[budget]);
        cache->by_budget[budget] = NULL;
    }
    cache->path_count = 0;
}

void path_cache_free(path_cache *cache)
{
    clear(cache);
    pareto_search_free(&cache->search);
    free(cache->root_distance);
}

bool path_cache_prepare(path_cache *cache, hcst_vertex root)
{
    const bool is_new = cache->root != root;
    if (is_new || cache->path_count > MAX_CACHED_PATHS)
        clear(cache);
    cache->root = root;
    return !is_new || hcst_graph_distances(cache->search.graph, root, cache->root_distance);
}

path_list *path_cache_get(path_cache *cache, hcst_vertex v, hcst_hops budget)
{
    path_list **const row = &cache->by_budget[budget];
    if (!*row && (*row = ARRAY_NEW(path_list, cache->search.graph->vertex_count)))
        for (hcst_vertex u = 0; u < cache->search.graph->vertex_count; u++)
            (*row)[u] = (path_list){.vertex = u, .budget = budget};
    return *row ? &(*row)[v] : NULL;
}

bool path_cache_precedes(const cached_path *paths, int32_t a, int32_t b)
{
    while (paths[a].before != paths[b].before) {
        if (paths[a].hops >= paths[b].hops)
            a = paths[a].before;
        else
            b = paths[b].before;
    }
    return paths[a].vertex < paths[b].vertex;
}

/* Turns the search's Pareto label `p` into a cached path. Its predecessors cost less, so they are
 * already in `paths`, at the indices that they have in the search. */
static cached_path copy_path(const pareto_search *s, const cached_path *paths, int32_t p)
{
    const pareto_label *const found = &s->pool[p];
    cached_path copy = {found->cost, found->vertex, found->hops, HCST_NONE, false};
    if (found->hops == 1) /* its prefix is the empty path, which comes first in the list */
        copy.before = 0;
    if (found->hops <= 1)
        return copy;
    int32_t cursor = 0;
    for (const pareto_label *before; (before = pareto_search_predecessor(s, found, &cursor));) {
        const int32_t b = (int32_t)(before - s->pool);
        copy.tied |= copy.before != HCST_NONE || paths[b].tied;
        if (copy.before == HCST_NONE || path_cache_precedes(paths, b, copy.before))
            copy.before = b;
    }
    return copy;
}

/* Searches from the list's vertex as far as `radius`. Every extension of a list repeats the search
 * from the start. To keep the total work linear, the search goes on past `radius` until the list
 * has at least doubled. */
static bool search_from(path_cache *cache, const path_list *list, hcst_cost radius,
                        int64_t max_paths)
{
    pareto_search *const s = &cache->search;
    /* A tree vertex's label is never below its distance from the root, so that distance bounds the
     * hops that a path needs beyond those counted here. */
    pareto_search_reset(s, (search_bounds){cache->root_distance, list->budget, NULL});
    pareto_search_add_source(s, list->vertex, 0);
    do {
        while (pareto_search_next(s, radius, HCST_NO_LIMIT))
            if (s->pool_size > max_paths)
                return false;
        radius = pareto_search_next_cost(s);
    } while (radius != HCST_NO_CEILING && s->pool_size < MAX(2 * list->count, 2));
    return !s->out_of_memory;
}

bool path_cache_extend(path_cache *cache, path_list *list, hcst_cost radius, int64_t max_paths)
{
    const pareto_search *const s = &cache->search;
    if (!search_from(cache, list, radius, max_paths))
        return false;
    cached_path *const paths = realloc(list->paths, ((size_t)s->pool_size + 1) * sizeof *paths);
    if (!paths)
        return false;
    for (int32_t p = list->count; p < s->pool_size; p++)
        paths[p] = copy_path(s, paths, p);
    cache->path_count += s->pool_size - list->count;
    list->paths = paths;
    list->count = s->pool_size;
    list->complete_below = pareto_search_next_cost(s);
    return true;
}
