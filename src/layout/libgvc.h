/* Wraps Graphviz's libgvc so that it prints nothing. Only one thread may call it. */
#ifndef LAYOUT_LIBGVC_H
#define LAYOUT_LIBGVC_H

#include "core/array.h" /* first, since Graphviz replaces MIN and MAX without a warning */
#include "util/text.h"

#include <gvc.h>

typedef struct {
    Agraph_t *graph;
    GVC_t *context;
    const char *engine; /* the engine that laid the graph out, or NULL */
    agusererrf old_handler;
    int old_stderr;
} libgvc;

/* Starts an empty graph. All that is written to stderr is discarded until libgvc_close. */
void libgvc_open(libgvc *g);
void libgvc_close(libgvc *g);

/* If `kind` is AGRAPH, sets an attribute of the graph. If it is AGNODE or AGEDGE, declares an
 * attribute for all nodes or all edges, with `value` as its default. */
Agsym_t *libgvc_declare(const libgvc *g, int kind, const char *name, const char *value);

hcst_status libgvc_layout(libgvc *g, const char *engine, hcst_error *error);

/* Appends the laid-out graph to `out`, in a format such as "svg". */
hcst_status libgvc_render(const libgvc *g, const char *format, text *out, hcst_error *error);

#endif
