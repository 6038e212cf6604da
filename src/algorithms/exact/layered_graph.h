/* The arcs that a cheapest tree may use, directed away from the root.
 * In a layered network a node is a vertex at one depth, so that no path can break a limit.
 * In a flat one a node is a vertex. */
#ifndef ALGORITHMS_EXACT_LAYERED_GRAPH_H
#define ALGORITHMS_EXACT_LAYERED_GRAPH_H

#include <hcst/solution.h>

#include "algorithms/depth_range.h"

#define NETWORK_MOST_ARCS 4000000

typedef struct {
    hcst_vertex parent, child;
    hcst_hops depth; /* the child's; 0 if flat */
    int32_t tail, head;
    hcst_cost cost;
} network_arc;

typedef struct {
    const windows *windows;
    bool layered;
    int32_t node_count, arc_count;
    size_t arc_capacity;
    network_arc *arcs;   /* by head */
    int32_t *first_into; /* arcs first_into[i] to first_into[i + 1] - 1 enter node i */
    int32_t *outward;    /* the arcs' indices, by tail */
    int32_t *first_out;  /* likewise, into `outward` */
} network;

/* False, with nothing to free, if there would be over NETWORK_MOST_ARCS arcs or nodes. */
bool network_init(network *net, const windows *w, bool layered);
void network_free(network *net);

/* The nodes of `v` run from this to that of v + 1. */
static inline int32_t network_first_node(const network *net, hcst_vertex v)
{
    return net->layered ? (int32_t)net->windows->first_slot[v] : v;
}

/* Sets `used` for the arcs of a valid tree with no bare branch. A vertex whose edge to the root
 * costs no more than its own is moved there, as the network has no other arc for it. */
void network_mark_tree(const network *net, const hcst_solution *tree, bool *used);

/* Drops each arc that is not `kept`. The rest get new indices. */
void network_keep(network *net, const bool *kept);

#endif
