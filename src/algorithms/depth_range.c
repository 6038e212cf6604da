#include "algorithms/depth_range.h"

#include "core/heap.h"
#include "util/alloc.h"

/* A Steiner vertex may stand one hop above the latest of its neighbours. The heap yields the
 * latest vertex first, so the first depth that a vertex is given is its last. */
static void spread_latest(windows *w)
{
    const hcst_graph *const graph = w->instance->graph;
    heap pending = {0};
    for (int32_t i = 0; i < w->terminal_count; i++) {
        const hcst_vertex t = w->terminals[i];
        check_alloc(heap_push(&pending, (heap_entry){.cost = -w->latest[t], .item = t}));
    }
    while (pending.count > 0) {
        const hcst_vertex v = pending.entries[0].item;
        const hcst_hops above = w->latest[v] - 1;
        heap_pop(&pending);
        for (int32_t a = graph->first_arc[v]; a < graph->first_arc[v + 1]; a++) {
            const hcst_vertex u = graph->arcs[a].to;
            if (w->latest[u] != HCST_NONE || above < w->earliest[u])
                continue;
            w->latest[u] = above;
            check_alloc(heap_push(&pending, (heap_entry){.cost = -above, .item = u}));
        }
    }
    free(pending.entries);
}

void windows_init(windows *w, const hcst_instance *instance)
{
    const hcst_vertex count = instance->graph->vertex_count;
    *w = (windows){.instance = instance,
                   .terminals = NEW(hcst_vertex, count),
                   .earliest = NEW(hcst_hops, count),
                   .latest = NEW(hcst_hops, count),
                   .first_slot = NEW(int64_t, count + 1),
                   .unlimited = true};
    check_alloc(hcst_graph_distances(instance->graph, instance->root, w->earliest));
    for (hcst_vertex v = 0; v < count; v++) {
        w->latest[v] = v == instance->root ? 0 : HCST_NONE;
        if (hcst_is_terminal(instance, v)) {
            w->terminals[w->terminal_count++] = v;
            w->latest[v] = MIN(hcst_limit(instance, v), count - 1);
            w->unlimited &= w->latest[v] == count - 1;
        }
    }
    spread_latest(w);
    for (hcst_vertex v = 0; v < count; v++)
        w->first_slot[v + 1] =
            w->first_slot[v] + (windows_use(w, v) ? w->latest[v] - w->earliest[v] + 1 : 0);
}

void windows_free(windows *w)
{
    free(w->terminals);
    free(w->earliest);
    free(w->latest);
    free(w->first_slot);
}
