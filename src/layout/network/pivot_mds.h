/* Pivot MDS (Brandes and Pich): a layout from the distances to a few far-apart vertices. */
#ifndef LAYOUT_NETWORK_PIVOT_MDS_H
#define LAYOUT_NETWORK_PIVOT_MDS_H

#include "layout/geometry.h"
#include "layout/network/sparsify.h"

/* Vertices that are equally far from every pivot coincide. O(n + m). */
void pivot_layout(const backbone *b, vec *points);

/* A lower bound, which is usually exact, from two searches. O(n + m). */
hcst_hops pivot_diameter(const backbone *b);

#endif
