/* Opens, lays out, renders and closes a Graphviz graph, and works around the library's leaks and
 * messages. */
#include "layout/libgvc.h"

#include <gvplugin.h>
#include <string.h>

#include "util/alloc.h"
#include "util/mute_stderr.h"

#define MEND_PLUGINS "install Graphviz's plug-ins, or run `dot -c` as root to register them"
#define MEND_NEATO                                                                                 \
    "install its neato plug-in (on Debian, the package libgvplugin-neato-layout8), or run `dot "   \
    "-c` as root to register it"

/* This text-layout plug-in has no engine, but its higher quality makes Graphviz choose it over
 * Pango's. Graphviz then estimates the widths of text, so it loads no font, and its output does not
 * depend on the fonts installed. */
static gvplugin_installed_t estimators[] = {{.type = "textlayout", .quality = 100}, {0}};
static gvplugin_api_t estimator_apis[] = {{API_textlayout, estimators}, {0}};
static gvplugin_library_t estimator = {"hopviz", estimator_apis};
static const lt_symlist_t without_fonts[] = {{"gvplugin_hopviz_LTX_library", &estimator}, {0}};

/* The parameter cannot be const, because Graphviz dictates this callback's type. */
static int ignore_message(char *message) /* NOLINT(readability-non-const-parameter) */
{
    (void)message;
    return 0;
}

void libgvc_open(libgvc *g)
{
    /* The context is never freed, because each new one loads the plug-ins again and leaks memory.
     */
    static GVC_t *context;
    *g = (libgvc){.old_handler = agseterrf(ignore_message), .old_stderr = mute_stderr_begin()};
    if (!context)
        context = gvContextPlugins(without_fonts, true);
    g->context = must(context);
    g->graph = must(agopen("hopviz", Agundirected, NULL));
}

void libgvc_close(libgvc *g)
{
    if (g->engine) {
        /* Graphviz would leak this list on each layout with fixed positions. */
        if (strcmp(g->engine, "nop2") == 0) {
            free(GD_neato_nlist(g->graph));
            GD_neato_nlist(g->graph) = NULL;
        }
        gvFreeLayout(g->context, g->graph);
    }
    agclose(g->graph);
    agreseterrors();
    agseterrf(g->old_handler);
    mute_stderr_end(g->old_stderr);
}

Agsym_t *libgvc_declare(const libgvc *g, int kind, const char *name, const char *value)
{
    return agattr(g->graph, kind, (char *)name, (char *)value);
}

hcst_status libgvc_layout(libgvc *g, const char *engine, hcst_error *error)
{
    /* Every engine except dot comes from the same plug-in as neato. */
    if (gvLayout(g->context, g->graph, engine) != 0)
        return hcst_fail(error, HCST_IO_ERROR, "Graphviz has no %s engine; %s", engine,
                         strcmp(engine, "dot") == 0 ? MEND_PLUGINS : MEND_NEATO);
    g->engine = engine;
    return HCST_OK;
}

hcst_status libgvc_render(const libgvc *g, const char *format, text *out, hcst_error *error)
{
    char *bytes = NULL;
    size_t size = 0;
    FILE *const stream = must(open_memstream(&bytes, &size));
    const bool rendered = gvRender(g->context, g->graph, format, stream) == 0;
    check_alloc(fclose(stream) == 0);
    text_add_bytes(out, bytes, size);
    free(bytes);
    if (!rendered || size == 0)
        return hcst_fail(error, HCST_IO_ERROR, "Graphviz cannot write %.*s; " MEND_PLUGINS,
                         (int)strcspn(format, ":"), format);
    return HCST_OK;
}
