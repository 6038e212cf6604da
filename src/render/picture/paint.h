/* Turns a figure's scene and geometry into the items of a display list, in a theme's colours. */
#ifndef RENDER_PICTURE_PAINT_H
#define RENDER_PICTURE_PAINT_H

#include "render/picture/figure.h"

/* Adds the figure's current vertices and edges, and their text. */
void paint_figure(const figure *f, display_list *d);

vertex_style paint_vertex_style(const figure *f, vertex_role role);
pen paint_edge_pen(const figure *f, edge_role role);

#endif
