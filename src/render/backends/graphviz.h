/* Uses Graphviz to render a display list, as a graph in which every position is fixed. */
#ifndef RENDER_BACKENDS_GRAPHVIZ_H
#define RENDER_BACKENDS_GRAPHVIZ_H

#include "render/display_list.h"

/* Appends Graphviz's SVG of only the `wanted` items. The items are numbered with the shapes first,
 * and then the strokes. */
hcst_status graphviz_render_items(const display_list *d, const bool *wanted, text *out,
                                  hcst_error *error);

#endif
