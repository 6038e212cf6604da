/* Lays a graph out with one of Graphviz's engines. */
#ifndef LAYOUT_NETWORK_ENGINE_H
#define LAYOUT_NETWORK_ENGINE_H

#include "layout/plane.h"
#include "layout/sparsify.h"

/* Returns the name of an engine, or NULL after the last one. */
const char *engine_name(size_t index);

/* The same seed gives the same points. Fails with HCST_BAD_INPUT if the engine is unknown, or
 * would take minutes on so large a graph. */
hcst_status engine_layout(const sparse_graph *s, const char *engine, int seed, vec *points,
                          hcst_error *error);

#endif
