/* Compares names under Unicode's normalization forms, which GLib computes. */
#include "io/lookalike_names.h"

#include <glib.h>
#include <string.h>

hcst_vertex lookalike_find_other(const hcst_graph *graph, const char *name)
{
    static const GNormalizeMode forms[] = {G_NORMALIZE_NFC, G_NORMALIZE_NFD};
    hcst_vertex v = HCST_NONE;
    if (g_str_is_ascii(name) || !g_utf8_validate(name, -1, NULL))
        return v;
    for (size_t i = 0; v == HCST_NONE && i < G_N_ELEMENTS(forms); i++) {
        char *const other = g_utf8_normalize(name, -1, forms[i]);
        if (strcmp(other, name) != 0)
            v = hcst_graph_vertex(graph, other);
        g_free(other);
    }
    return v;
}

void lookalike_say_twins(const hcst_graph *graph, const hcst_notices *notices)
{
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        if (lookalike_find_other(graph, graph->names[v]) != HCST_NONE) {
            hcst_notify(notices,
                        "%.80s is two vertices, as its accents are spelled in two ways (Unicode's "
                        "NFC and NFD); if it is one, retype the name",
                        graph->names[v]);
            return;
        }
    }
}
