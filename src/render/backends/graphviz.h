/* A drawing as a Graphviz graph with every position pinned, for Graphviz to render. */
#ifndef RENDER_BACKENDS_GRAPHVIZ_H
#define RENDER_BACKENDS_GRAPHVIZ_H

#include "render/picture/display_list.h"

/* Appends it as "pdf", "png" or "dot". Only PNG reads `dpi`. */
hcst_status pinned_render(const drawing *d, const char *format, double dpi, text *out,
                          hcst_error *error);

/* Appends an SVG of just the `wanted` items: the stamps, and then the strokes. Each one's id is
 * PINNED_ID and its index. */
#define PINNED_ID "item"
hcst_status pinned_render_items(const drawing *d, const bool *wanted, text *out, hcst_error *error);

#endif
