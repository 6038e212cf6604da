/* For a graph with no shape of its own, which any engine draws as a ball with a crowded middle. */
#ifndef LAYOUT_NETWORK_FILL_H
#define LAYOUT_NETWORK_FILL_H

#include "layout/plane.h"
#include "layout/sparsify.h"

/* Spreads a layout evenly over a landscape rectangle, about 1 apart, and keeps the cheap edges
 * short, since those are what trees are made of. O(n log^2 n + m). */
void fill_rectangle(const sparse_graph *s, vec *points);

#endif
