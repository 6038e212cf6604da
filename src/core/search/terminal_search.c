/* The search from the candidates, which reads their paths from the path cache. */
#include "core/search/terminal_search.h"

#include <string.h>

/* Beyond these sizes the search from the tree is quicker, as it serves all candidates at once. */
#define MAX_VERTICES 8192
#define MAX_SCANNED_PATHS (1 << 17)

void terminal_search_free(terminal_search *ts)
{
    path_cache_free(&ts->cache);
    free(ts->scans);
    free(ts->first_scanned);
    free(ts->scanned);
}

static bool init(terminal_search *ts, const hcst_graph *graph)
{
    ts->scans = ARRAY_NEW(terminal_scan, graph->vertex_count);
    ts->first_scanned = ARRAY_NEW(int32_t, graph->vertex_count);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        ts->has_zero_edge |= graph->first_arc[v] < graph->first_arc[v + 1] &&
                             graph->arcs[graph->first_arc[v]].cost == 0;
    return path_cache_init(&ts->cache, graph) && ts->scans && ts->first_scanned;
}

bool terminal_search_begin(terminal_search *ts, candidates *c)
{
    const hcst_instance *const instance = c->tree->instance;
    if (c->max_budget > SEARCH_SMALL_BUDGET || instance->graph->vertex_count > MAX_VERTICES)
        return false;
    c->out_of_memory |= (!ts->scans && !init(ts, instance->graph)) ||
                        !path_cache_prepare(&ts->cache, instance->root);
    if (c->out_of_memory || ts->has_zero_edge)
        return false;
    memset(ts->first_scanned, HCST_NONE, (size_t)instance->graph->vertex_count * sizeof(int32_t));
    ts->scanned_count = 0;
    c->tentative.count = 0;
    for (int32_t i = 0; i < c->count; i++)
        terminal_search_admit(ts, c, c->vertices[i]);
    return !c->out_of_memory;
}

void terminal_search_admit(terminal_search *ts, candidates *c, hcst_vertex v)
{
    ts->scans[v] = (terminal_scan){.list = path_cache_get(&ts->cache, v, c->budgets[v]),
                                   .cost = HCST_NO_CEILING};
    c->out_of_memory |= !ts->scans[v].list;
    ts->unscanned_cost = 0;
}

static inline void improve_offer(terminal_search *ts, candidates *c, hcst_vertex v, hcst_cost cost,
                                 hcst_hops arrival)
{
    terminal_scan *const scan = &ts->scans[v];
    if (cost < scan->cost || (cost == scan->cost && arrival < scan->arrival)) {
        scan->cost = cost;
        scan->arrival = arrival;
        candidates_push_offer(c, v, cost, arrival);
    }
}

void terminal_search_add_start(terminal_search *ts, candidates *c, hcst_vertex v)
{
    const hcst_hops label = c->tree->nodes[v].label;
    for (int32_t p = ts->first_scanned[v]; p != HCST_NONE; p = ts->scanned[p].next) {
        const scanned_path *const path = &ts->scanned[p];
        /* The tests are joined by & because one branch is predicted better than three. */
        if ((label <= path->max_label) & candidates_has(c, path->terminal) &
            (path->cost <= ts->scans[path->terminal].cost))
            improve_offer(ts, c, path->terminal, path->cost, label + path->hops);
    }
}

/* Tells whether a path may start at `v`, given that it needs a label of at most `max_label`. */
static inline bool can_start_at(const candidates *c, hcst_vertex v, hcst_hops max_label)
{
    /* A vertex outside the tree has the label -1, which as unsigned fails the comparison. */
    return (uint32_t)c->tree->nodes[v].label <= (uint32_t)max_label &&
           tree_may_start(c->tree, c->from_terminals, v);
}

/* Scans the paths that are already cached, up to a cost of `radius` or of the candidate's own best
 * offer, and adds each path to the list for its far end. */
static void scan_cached(terminal_search *ts, candidates *c, terminal_scan *scan, hcst_cost radius)
{
    const path_list list = *scan->list;
    int32_t next = scan->next, count = ts->scanned_count;
    radius = MIN(radius, scan->cost);
    for (; next < list.count && list.paths[next].cost <= radius; next++, count++) {
        const cached_path *const at = &list.paths[next];
        const hcst_hops max_label = list.budget - at->hops;
        ts->scanned[count] = (scanned_path){at->cost, list.vertex, (int16_t)at->hops,
                                            (int16_t)max_label, ts->first_scanned[at->vertex]};
        ts->first_scanned[at->vertex] = count;
        if (can_start_at(c, at->vertex, max_label)) {
            improve_offer(ts, c, list.vertex, at->cost,
                          c->tree->nodes[at->vertex].label + at->hops);
            radius = at->cost;
        }
    }
    scan->next = next;
    ts->scanned_count = count;
}

static hcst_cost next_cost(const terminal_scan *scan)
{
    const path_list *const list = scan->list;
    return scan->next < list->count ? list->paths[scan->next].cost : list->complete_below;
}

/* Scans one candidate's paths up to a cost of `radius`, extending its list when it runs out.
 * Returns false if that needs too many paths or too much memory. */
static bool scan_to(terminal_search *ts, candidates *c, terminal_scan *scan, hcst_cost radius)
{
    while (next_cost(scan) <= MIN(radius, scan->cost)) {
        path_list *const list = scan->list;
        const int64_t left = MAX_SCANNED_PATHS - ts->scanned_count;
        if (left < 0 || (scan->next == list->count &&
                         !path_cache_extend(&ts->cache, list, list->complete_below, left)))
            return false;
        if (!ARRAY_RESERVE(ts->scanned, ts->scanned_capacity, ts->scanned_count + list->count))
            return false;
        scan_cached(ts, c, scan, radius);
    }
    return true;
}

bool terminal_search_run(terminal_search *ts, candidates *c)
{
    while (ts->unscanned_cost != HCST_NO_CEILING &&
           candidates_top_offer(c).cost >= ts->unscanned_cost) {
        /* Each round scans to a cost an eighth higher than it needs to. Otherwise, if the costs
         * were close together, there would be a round for every distinct cost. */
        const hcst_cost radius =
            MIN(candidates_top_offer(c).cost, ts->unscanned_cost + ts->unscanned_cost / 8);
        ts->unscanned_cost = HCST_NO_CEILING;
        for (int32_t i = 0; i < c->count; i++) {
            terminal_scan *const scan = &ts->scans[c->vertices[i]];
            if (!scan_to(ts, c, scan, radius))
                return false;
            if (next_cost(scan) <= scan->cost)
                ts->unscanned_cost = MIN(ts->unscanned_cost, next_cost(scan));
        }
    }
    return true;
}

int32_t terminal_search_retrace(const terminal_search *ts, const candidates *c, heap_entry top,
                                hcst_vertex *vertices, bool *tied)
{
    const terminal_scan *const scan = &ts->scans[top.item];
    const cached_path *const paths = scan->list->paths;
    int32_t first = HCST_NONE;
    for (int32_t p = 0; p < scan->next && paths[p].cost <= top.cost; p++) {
        if (paths[p].hops > top.hops || !can_start_at(c, paths[p].vertex, top.hops - paths[p].hops))
            continue;
        *tied |= first != HCST_NONE || paths[p].tied;
        if (first == HCST_NONE || path_cache_precedes(paths, p, first))
            first = p;
    }
    int32_t count = 0;
    for (int32_t p = first; p != HCST_NONE; p = paths[p].before)
        vertices[count++] = paths[p].vertex;
    return count;
}
