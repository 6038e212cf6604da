/* A drawing as a Graphviz graph with every position pinned, for Graphviz to render. */
#ifndef RENDER_BACKENDS_GRAPHVIZ_H
#define RENDER_BACKENDS_GRAPHVIZ_H

#include "render/display_list.h"

/* Appends it as "pdf", "png" or "dot". Only PNG reads `dpi`. */
hcst_status graphviz_render(const display_list *d, const char *format, double dpi, text *out,
                            hcst_error *error);

/* Appends an SVG of just the `wanted` items: the stamps, and then the strokes. Each one's id is
 * GRAPHVIZ_ID and its index. */
#define GRAPHVIZ_ID "item"
hcst_status graphviz_render_items(const display_list *d, const bool *wanted, text *out,
                                  hcst_error *error);

#endif
