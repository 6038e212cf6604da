/* Turning a finished layout. */
#ifndef LAYOUT_NETWORK_ALIGN_H
#define LAYOUT_NETWORK_ALIGN_H

#include "layout/geometry.h"
#include "layout/network/sparsify.h"

/* Centres it, and lays its long axis level. */
void align_level(vec *points, int32_t count);

/* The same, and then stretches a round layout a little, as screens and slides are wide. */
void align_landscape(vec *points, int32_t count);

/* Mirrors a centred layout so that `leader` is in the upper left quarter. */
void align_leader(vec *points, int32_t count, hcst_vertex leader);

/* Bends the layout so that each vertex with a `given` position, not NAN, is exactly there. */
void align_to_given(const backbone *b, vec *points, const vec *given);

#endif
