/* Pivot MDS (Brandes and Pich): a layout from the distances to a few far-apart vertices. */
#ifndef LAYOUT_NETWORK_PIVOT_MDS_H
#define LAYOUT_NETWORK_PIVOT_MDS_H

#include "layout/plane.h"
#include "layout/sparsify.h"

/* Vertices that are equally far from every pivot coincide. O(n + m). */
void pivot_mds_layout(const sparse_graph *s, vec *points);

/* A lower bound, which is usually exact, from two searches. O(n + m). */
hcst_hops pivot_mds_diameter(const sparse_graph *s);

#endif
