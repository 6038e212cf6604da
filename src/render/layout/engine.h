/* Layouts by Graphviz's engines. */
#ifndef RENDER_LAYOUT_ENGINE_H
#define RENDER_LAYOUT_ENGINE_H

#include "render/geometry.h"
#include "render/layout/backbone.h"

#define ENGINE_NAMES "neato sfdp fdp dot circo twopi"

/* The same seed gives the same points. HCST_BAD_INPUT if the engine is unknown, or would take
 * minutes on so large a graph. */
hcst_status engine_layout(const backbone *b, const char *engine, int seed, vec *points,
                          hcst_error *error);

#endif
