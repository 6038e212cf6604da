/* Makes graphs, and shares them between instances by counting references. */
#ifndef CORE_GRAPH_H
#define CORE_GRAPH_H

#include <hcst/graph.h>

/* The parts that a graph is made from. The arrays come from malloc. */
typedef struct {
    char *name_pool;
    const char **names; /* sorted, pointing into the pool */
    hcst_vertex vertex_count;
    hcst_edge *edges; /* in any order, with u < v; there may be parallel ones */
    hcst_edge_id edge_count;
    int decimals;
    char *display_pool;
    /* For each vertex, NULL or a pointer into `display_pool`. The array itself may be NULL. */
    const char **display_names;
} graph_parts;

/* Makes a graph, and takes ownership of the parts even on failure. Of parallel edges it keeps the
 * cheapest, with a notice. Returns NULL if memory runs out. O(n + m log m). */
const hcst_graph *graph_new(graph_parts parts, const hcst_notices *notices);

/* These add and drop a reference, from any thread. Dropping the last one frees the graph. */
const hcst_graph *graph_share(const hcst_graph *graph);
void graph_release(const hcst_graph *graph);

/* Returns the cost of an edge, which must exist. A tree edge is usually among the cheapest edges of
 * `b`, so the first few arcs of `b` are tried before the binary search. */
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
