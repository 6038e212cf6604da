#include "support/slow.h"

#include <string.h>

#include "util/alloc.h"

static void relax(const hcst_cost *before, hcst_cost *now, hcst_vertex from, hcst_vertex to,
                  hcst_cost cost)
{
    if (before[from] != HCST_NO_CEILING)
        now[to] = MIN(now[to], before[from] + cost);
}

slow_offer slow_offer_for(const hcst_instance *instance, const hcst_mark *marks, hcst_vertex v,
                          hcst_hops budget, bool from_terminals)
{
    const hcst_graph *const graph = instance->graph;
    const hcst_vertex count = graph->vertex_count;
    hcst_cost *const before = NEW(hcst_cost, count), *const now = NEW(hcst_cost, count);
    for (hcst_vertex u = 0; u < count; u++)
        before[u] = HCST_NO_CEILING;
    slow_offer best = {HCST_NO_CEILING, HCST_NONE};
    for (hcst_hops hops = 0; hops <= MIN(budget, 2 * count); hops++) {
        for (hcst_vertex u = 0; u < count; u++) {
            const bool starts = u != v && marks[u].label == hops &&
                                (!from_terminals || hops == 0 || hcst_is_terminal(instance, u));
            now[u] = starts ? 0 : HCST_NO_CEILING;
        }
        for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
            relax(before, now, graph->edges[e].u, graph->edges[e].v, graph->edges[e].cost);
            relax(before, now, graph->edges[e].v, graph->edges[e].u, graph->edges[e].cost);
        }
        if (now[v] < best.cost)
            best = (slow_offer){now[v], hops};
        memcpy(before, now, (size_t)count * sizeof *now);
    }
    free(before);
    free(now);
    return best;
}
