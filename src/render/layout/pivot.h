/* Pivot MDS (Brandes and Pich): a layout from the distances to a few far-apart vertices. */
#ifndef RENDER_LAYOUT_PIVOT_H
#define RENDER_LAYOUT_PIVOT_H

#include "render/geometry.h"
#include "render/layout/backbone.h"

/* Vertices that are equally far from every pivot coincide. O(n + m). */
void pivot_layout(const backbone *b, vec *points);

/* A lower bound, which is usually exact, from two searches. O(n + m). */
hcst_hops pivot_diameter(const backbone *b);

#endif
