/* Reduces the clutter that Graphviz's engines ignore: crossings, and edges that graze a vertex. */
#ifndef LAYOUT_NETWORK_REDUCE_CROSSINGS_H
#define LAYOUT_NETWORK_REDUCE_CROSSINGS_H

#include "layout/plane.h"
#include "layout/sparsify.h"

/* Scales the layout so that an edge is about 1 long, and returns how cluttered it is. It takes
 * O(m^2) time. */
double reduce_crossings_clutter(const sparse_graph *s, vec *points);

/* Moves one vertex at a time to where there is less clutter. If `confined`, the vertices stay
 * near the layout's bounding box. It takes O(m^2) time, with a large constant. */
void reduce_crossings(const sparse_graph *s, vec *points, bool confined);

#endif
