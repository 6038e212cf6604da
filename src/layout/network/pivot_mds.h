/* Pivot MDS (Brandes and Pich) lays a graph out from the distances to a few far-apart vertices. */
#ifndef LAYOUT_NETWORK_PIVOT_MDS_H
#define LAYOUT_NETWORK_PIVOT_MDS_H

#include "layout/plane.h"
#include "layout/sparsify.h"

/* Two vertices get the same point if each pivot is equally far from both. It takes O(n + m)
 * time. */
void pivot_mds_layout(const sparse_graph *s, vec *points);

/* Returns a lower bound on the graph's diameter, which is usually exact. It takes two
 * breadth-first searches. */
hcst_hops pivot_mds_diameter(const sparse_graph *s);

#endif
