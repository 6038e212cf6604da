/* The stages from which positions.c builds a network layout, in the order in which they run. */
#ifndef LAYOUT_NETWORK_STAGES_H
#define LAYOUT_NETWORK_STAGES_H

#include "layout/plane.h"
#include "layout/sparsify.h"

/* ---- pivot_mds.c ---- */

/* Makes a rough layout from the distances to a few vertices, the pivots. Two vertices get the same
 * point if each pivot is equally far from both. It takes O(n + m) time. */
void pivot_mds_layout(const sparse_graph *s, vec *points);

/* Returns a lower bound on the graph's diameter, which is usually exact. It takes two
 * breadth-first searches. */
hcst_hops pivot_mds_diameter(const sparse_graph *s);

/* ---- spread_evenly.c ---- */

/* Spreads the vertices evenly over a wide rectangle, about 1 apart. It keeps the cheap edges short,
 * because the trees consist mostly of cheap edges. It takes O(n log^2 n + m) time. */
void fill_rectangle(const sparse_graph *s, vec *points);

/* ---- reduce_crossings.c ---- */

/* Scales the layout so that an edge is about 1 long, and returns how cluttered it is. It takes
 * O(m^2) time. */
double reduce_crossings_clutter(const sparse_graph *s, vec *points);

/* Moves one vertex at a time to where there is less clutter. If `confined`, the vertices stay
 * near the layout's bounding box. It takes O(m^2) time, with a large constant. */
void reduce_crossings(const sparse_graph *s, vec *points, bool confined);

/* ---- remove_overlap.c ---- */

/* Pushes points apart until no two are much nearer than `gap`, for at most `rounds` rounds of
 * O(n) time each. The points marked in `fixed`, which may be NULL, do not move. */
void remove_overlap(vec *points, int32_t count, const bool *fixed, double gap, int rounds);

/* ---- align.c ---- */

/* Centres the layout, and makes its long axis horizontal. */
void align_level(vec *points, int32_t count);

/* Calls align_level, and then stretches a round layout a little, because screens and slides are
 * wide. */
void align_landscape(vec *points, int32_t count);

/* Mirrors a centred layout so that `leader` is in the upper left quarter. */
void align_upper_left(vec *points, int32_t count, hcst_vertex leader);

/* Distorts the layout so that each vertex that has a `given` position is exactly there. For the
 * other vertices, `given` holds NAN. */
void align_to_given(const sparse_graph *s, vec *points, const vec *given);

#endif
