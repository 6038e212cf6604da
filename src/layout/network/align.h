/* Turning a finished layout. */
#ifndef LAYOUT_NETWORK_ALIGN_H
#define LAYOUT_NETWORK_ALIGN_H

#include "layout/plane.h"
#include "layout/sparsify.h"

/* Centres it, and lays its long axis level. */
void align_level(vec *points, int32_t count);

/* The same, and then stretches a round layout a little, as screens and slides are wide. */
void align_landscape(vec *points, int32_t count);

/* Mirrors a centred layout so that `leader` is in the upper left quarter. */
void align_upper_left(vec *points, int32_t count, hcst_vertex leader);

/* Bends the layout so that each vertex with a `given` position, not NAN, is exactly there. */
void align_to_given(const sparse_graph *s, vec *points, const vec *given);

#endif
