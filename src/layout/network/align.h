/* Turns, mirrors and bends a finished layout. */
#ifndef LAYOUT_NETWORK_ALIGN_H
#define LAYOUT_NETWORK_ALIGN_H

#include "layout/plane.h"
#include "layout/sparsify.h"

/* Centres the layout, and makes its long axis horizontal. */
void align_level(vec *points, int32_t count);

/* Does the same, and then stretches a round layout a little, because screens and slides are
 * wide. */
void align_landscape(vec *points, int32_t count);

/* Mirrors a centred layout so that `leader` is in the upper left quarter. */
void align_upper_left(vec *points, int32_t count, hcst_vertex leader);

/* Bends the layout so that each vertex that has a `given` position is exactly there. The others
 * are given as NAN. */
void align_to_given(const sparse_graph *s, vec *points, const vec *given);

#endif
