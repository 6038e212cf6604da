/* The directed graph of the arcs that a cheapest tree may use, pointing away from the root. In its
 * layered form, due to Gouveia, Simonetti and Uchoa, a node is a vertex at one depth, so no path
 * can break a hop limit. In its other form, called flat, there is one node for each vertex,
 * whatever its depth. */
#ifndef ALGORITHMS_EXACT_LAYERED_GRAPH_H
#define ALGORITHMS_EXACT_LAYERED_GRAPH_H

#include <hcst/solution.h>

#include "algorithms/depth_ranges.h"

#define MOST_LAYERED_ARCS 4000000

typedef struct {
    hcst_vertex parent, child;
    hcst_hops depth; /* the child's depth; 0 if the graph is not layered */
    int32_t tail, head;
    hcst_cost cost;
} layered_arc;

typedef struct {
    const depth_ranges *ranges;
    bool layered;
    int32_t node_count, arc_count;
    size_t arc_capacity;
    layered_arc *arcs;   /* sorted by head */
    int32_t *first_into; /* arcs first_into[i] to first_into[i + 1] - 1 enter node i */
    int32_t *outward;    /* the arcs' indices, by tail */
    /* Entries first_out[i] to first_out[i + 1] - 1 of `outward` are the arcs that leave node i. */
    int32_t *first_out;
} layered_graph;

/* Returns false, with nothing to free, if there would be more than MOST_LAYERED_ARCS arcs or
 * nodes. */
bool layered_graph_init(layered_graph *digraph, const depth_ranges *ranges, bool layered);
void layered_graph_free(layered_graph *digraph);

/* The nodes of `v` are numbered from this value up to, but not including, the value for v + 1. */
static inline int32_t layered_graph_first_node(const layered_graph *digraph, hcst_vertex v)
{
    return digraph->layered ? (int32_t)digraph->ranges->first_slot[v] : v;
}

/* Sets `used` for the arcs of a valid tree whose leaves are all terminals. If a vertex has an edge
 * to the root that costs no more than the edge to its parent, that edge is marked instead, because
 * the graph leaves out the edge to the parent. */
void layered_graph_mark_tree(const layered_graph *digraph, const hcst_solution *tree, bool *used);

/* Drops each arc that is not `kept`. The rest get new indices. */
void layered_graph_keep(layered_graph *digraph, const bool *kept);

#endif
