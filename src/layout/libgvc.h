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

/* Starts an empty graph. All that is written to stderr is discarded until it is closed. */
void libgvc_open(libgvc *g);
void libgvc_close(libgvc *g);

/* Sets an attribute of the graph, or declares one of its nodes or edges with a default. */
Agsym_t *libgvc_declare(const libgvc *g, int kind, const char *name, const char *value);

hcst_status libgvc_layout(libgvc *g, const char *engine, hcst_error *error);

/* Appends the laid-out graph to `out`, in a format such as "svg". */
hcst_status libgvc_render(const libgvc *g, const char *format, text *out, hcst_error *error);

#endif
