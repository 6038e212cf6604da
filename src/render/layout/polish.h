/* What Graphviz's engines do not look at: crossings, and edges that graze a vertex. */
#ifndef RENDER_LAYOUT_POLISH_H
#define RENDER_LAYOUT_POLISH_H

#include "render/geometry.h"
#include "render/layout/backbone.h"

/* Scales the layout so that an edge is about 1 long, and returns how cluttered it is. O(m^2). */
double polish_clutter(const backbone *b, vec *points);

/* Moves one vertex at a time to where there is less clutter, and if `confined`, only within the
 * layout's bounding box. O(m^2), with a large constant. */
void polish_layout(const backbone *b, vec *points, bool confined);

#endif
