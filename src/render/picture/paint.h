/* A scene on its board, in a theme's colours. */
#ifndef RENDER_PICTURE_PAINT_H
#define RENDER_PICTURE_PAINT_H

#include "render/picture/figure.h"

/* Adds the figure's current vertices and edges, and their labels. */
void paint_figure(const figure *f, display_list *d);

vertex_style paint_vertex_style(const figure *f, vertex_role role);

#endif
