/* Making and sharing graphs. */
#ifndef CORE_GRAPH_H
#define CORE_GRAPH_H

#include <hcst/graph.h>

/* What a graph is made from. */
typedef struct {
    char *name_pool;
    const char **names; /* sorted, pointing into the pool */
    hcst_vertex vertex_count;
    hcst_edge *edges; /* in any order, with u < v; there may be parallel ones */
    hcst_edge_id edge_count;
    int decimals;
} graph_parts;

/* Takes over the parts, even on failure. Keeps the cheapest of parallel edges, with a notice.
 * NULL if memory runs out. */
const hcst_graph *graph_new(graph_parts parts, const hcst_notices *notices);

const hcst_graph *graph_share(const hcst_graph *graph);
void graph_release(const hcst_graph *graph);

/* The cost of an edge that is known to exist. That of a tree is mostly among b's cheapest. */
static inline hcst_cost graph_cost_between(const hcst_graph *graph, hcst_vertex a, hcst_vertex b)
{
    enum { FEW = 12 };
    const hcst_arc *const cheapest = &graph->arcs[graph->first_arc[b]];
    for (const hcst_arc *arc = cheapest; arc < cheapest + FEW; arc++)
        if (arc->to == a)
            return arc->cost;
    return graph->edges[hcst_graph_edge(graph, a, b)].cost;
}

#endif
