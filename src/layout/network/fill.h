/* Lays out a graph that has no shape of its own, such as a random one. Any engine would draw it
 * as a ball with a crowded middle. */
#ifndef LAYOUT_NETWORK_FILL_H
#define LAYOUT_NETWORK_FILL_H

#include "layout/plane.h"
#include "layout/sparsify.h"

/* Spreads the vertices evenly over a wide rectangle, about 1 apart. It keeps the cheap edges
 * short, because trees are made of those. It takes O(n log^2 n + m) time. */
void fill_rectangle(const sparse_graph *s, vec *points);

#endif
