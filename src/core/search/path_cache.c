#include "core/search/path_cache.h"

#define MOST_WAYS_KEPT (1 << 21) /* 48 MiB */

bool vicinities_init(vicinities *all, const hcst_graph *graph)
{
    *all =
        (vicinities){.root = HCST_NONE, .root_distance = ARRAY_NEW(hcst_hops, graph->vertex_count)};
    return search_init(&all->search, graph) && all->root_distance;
}

static void forget(vicinities *all)
{
    for (size_t budget = 0; budget < COUNT_OF(all->by_budget); budget++) {
        for (hcst_vertex v = 0; all->by_budget[budget] && v < all->search.graph->vertex_count; v++)
            free(all->by_budget[budget][v].ways);
        free(all->by_budget[budget]);
        all->by_budget[budget] = NULL;
    }
    all->way_count = 0;
}

void vicinities_free(vicinities *all)
{
    forget(all);
    search_free(&all->search);
    free(all->root_distance);
}

bool vicinities_prepare(vicinities *all, hcst_vertex root)
{
    if (all->root != root || all->way_count > MOST_WAYS_KEPT)
        forget(all);
    if (all->root != root && !hcst_graph_distances(all->search.graph, root, all->root_distance))
        return false;
    all->root = root;
    return true;
}

vicinity *vicinities_get(vicinities *all, hcst_vertex v, hcst_hops budget)
{
    vicinity **const row = &all->by_budget[budget];
    if (!*row && (*row = ARRAY_NEW(vicinity, all->search.graph->vertex_count)))
        for (hcst_vertex u = 0; u < all->search.graph->vertex_count; u++)
            (*row)[u] = (vicinity){.vertex = u, .budget = budget};
    return *row ? &(*row)[v] : NULL;
}

bool vicinity_is_first(const vicinity_way *ways, int32_t a, int32_t b)
{
    while (ways[a].before != ways[b].before) {
        if (ways[a].hops >= ways[b].hops)
            a = ways[a].before;
        else
            b = ways[b].before;
    }
    return ways[a].vertex < ways[b].vertex;
}

/* Copies the search's way `w`. Those that lead to it are cheaper, and so are in `ways` already. */
static vicinity_way copy_way(const search *s, const vicinity_way *ways, int32_t w)
{
    const way *const found = &s->ways[w];
    vicinity_way copy = {found->cost, found->vertex, found->hops, HCST_NONE, false};
    if (found->hops <= 1) {
        copy.before = found->hops == 1 ? 0 : HCST_NONE;
        return copy;
    }
    int32_t cursor = 0;
    for (const way *before; (before = search_way_before(s, found, &cursor));) {
        const int32_t b = (int32_t)(before - s->ways);
        copy.tied |= copy.before != HCST_NONE || ways[b].tied;
        if (copy.before == HCST_NONE || vicinity_is_first(ways, b, copy.before))
            copy.before = b;
    }
    return copy;
}

/* Each widening searches from the start, so it at least doubles the ways to pay for that. */
static bool search_around(vicinities *all, const vicinity *around, hcst_cost radius, int64_t most)
{
    search *const s = &all->search;
    search_reset(s, (search_bounds){.toll = all->root_distance, .cap = around->budget});
    search_seed(s, around->vertex, 0);
    do {
        while (search_next(s, radius, HCST_NO_LIMIT))
            if (s->way_count > most)
                return false;
        radius = search_horizon(s);
    } while (radius != HCST_NO_CEILING && s->way_count < MAX(2 * around->count, 2));
    return !s->out_of_memory;
}

bool vicinity_widen(vicinities *all, vicinity *around, hcst_cost radius, int64_t most)
{
    const search *const s = &all->search;
    if (!search_around(all, around, radius, most))
        return false;
    vicinity_way *const ways = realloc(around->ways, ((size_t)s->way_count + 1) * sizeof *ways);
    if (!ways)
        return false;
    for (int32_t w = around->count; w < s->way_count; w++)
        ways[w] = copy_way(s, ways, w);
    all->way_count += s->way_count - around->count;
    around->ways = ways;
    around->count = s->way_count;
    around->horizon = search_horizon(s);
    return true;
}
