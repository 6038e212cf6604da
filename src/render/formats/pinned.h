/* A drawing as a Graphviz graph with every position pinned, for Graphviz to render. */
#ifndef RENDER_FORMATS_PINNED_H
#define RENDER_FORMATS_PINNED_H

#include "render/picture/drawing.h"

/* Appends it as "svg", "pdf", "png" or "dot". Only PNG reads `dpi`. */
hcst_status pinned_render(const drawing *d, const char *format, double dpi, text *out,
                          hcst_error *error);

#endif
