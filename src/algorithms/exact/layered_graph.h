/* The arcs that a cheapest tree may use, directed away from the root.
 * In a layered network a node is a vertex at one depth, so that no path can break a limit.
 * In a flat one a node is a vertex. */
#ifndef ALGORITHMS_EXACT_LAYERED_GRAPH_H
#define ALGORITHMS_EXACT_LAYERED_GRAPH_H

#include <hcst/solution.h>

#include "algorithms/depth_ranges.h"

#define MOST_LAYERED_ARCS 4000000

typedef struct {
    hcst_vertex parent, child;
    hcst_hops depth; /* the child's; 0 if flat */
    int32_t tail, head;
    hcst_cost cost;
} layered_arc;

typedef struct {
    const depth_ranges *ranges;
    bool layered;
    int32_t node_count, arc_count;
    size_t arc_capacity;
    layered_arc *arcs;   /* by head */
    int32_t *first_into; /* arcs first_into[i] to first_into[i + 1] - 1 enter node i */
    int32_t *outward;    /* the arcs' indices, by tail */
    int32_t *first_out;  /* likewise, into `outward` */
} layered_graph;

/* False, with nothing to free, if there would be over MOST_LAYERED_ARCS arcs or nodes. */
bool layered_graph_init(layered_graph *dg, const depth_ranges *ranges, bool layered);
void layered_graph_free(layered_graph *dg);

/* The nodes of `v` run from this to that of v + 1. */
static inline int32_t layered_graph_first_node(const layered_graph *dg, hcst_vertex v)
{
    return dg->layered ? (int32_t)dg->ranges->first_slot[v] : v;
}

/* Sets `used` for the arcs of a valid tree with no bare branch. A vertex whose edge to the root
 * costs no more than its own is moved there, as the network has no other arc for it. */
void layered_graph_mark_tree(const layered_graph *dg, const hcst_solution *tree, bool *used);

/* Drops each arc that is not `kept`. The rest get new indices. */
void layered_graph_keep(layered_graph *dg, const bool *kept);

#endif
