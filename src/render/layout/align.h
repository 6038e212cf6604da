/* Turning a finished layout. */
#ifndef RENDER_LAYOUT_ALIGN_H
#define RENDER_LAYOUT_ALIGN_H

#include "render/geometry.h"
#include "render/layout/backbone.h"

/* Lays the long axis level, with `leftmost` in the left half and the upper half. */
void align_level(vec *points, int32_t count, hcst_vertex leftmost);

/* Bends the layout so that each vertex with a `given` position, not NAN, is exactly there. */
void align_to_given(const backbone *b, vec *points, const vec *given);

#endif
