/* Writes an instance as DOT, which holds every part of it. */
#include "io/dot/write.h"

#include <string.h>

#include "io/dot/scan.h"
#include "io/lines.h"

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"

static void write_quoted(FILE *stream, const char *string)
{
    putc('"', stream);
    writer_escape(stream, string, "\"\\", '\\');
    putc('"', stream);
}

static void write_name(FILE *stream, const char *name)
{
    const char *const end = name + strspn(name, strchr(DIGITS, *name) ? DIGITS : LETTERS DIGITS);
    if (!*end && dot_token_is_name((dot_token){DOT_WORD, name, end, 0}))
        fputs(name, stream);
    else
        write_quoted(stream, name);
}

static void write_heading(FILE *stream, const hcst_instance *instance)
{
    fputs("graph ", stream);
    if (instance->name) {
        write_quoted(stream, instance->name);
        putc(' ', stream);
    }
    fputs("{\n", stream);
    if (instance->title) {
        fputs("  label=", stream);
        write_quoted(stream, instance->title);
        fputs(";\n", stream);
    }
    if (instance->root != HCST_NONE) {
        fputs("  root=", stream);
        write_name(stream, instance->graph->names[instance->root]);
        fputs(";\n", stream);
    }
    if (instance->hops == HCST_NO_LIMIT)
        fputs("  hops=none;\n", stream);
    else if (instance->hops != HCST_NONE)
        fprintf(stream, "  hops=%d;\n", instance->hops);
}

/* Writes a statement for a vertex, but only if it has attributes or no edges. */
static void write_vertex(FILE *stream, const hcst_instance *instance, hcst_vertex v)
{
    const hcst_graph *const graph = instance->graph;
    const bool terminal = instance->limits[v] != HCST_NONE, placed = has_position(instance, v);
    const bool labelled = has_display_name(graph, v), described = terminal || placed || labelled;
    if (!described && graph->first_arc[v] < graph->first_arc[v + 1])
        return;
    fputs("  ", stream);
    write_name(stream, graph->names[v]);
    if (terminal)
        fputs(" [terminal=true", stream);
    if (has_own_limit(instance, v))
        fprintf(stream, ", limit=%d", instance->limits[v]);
    if (placed) {
        fputs(terminal ? ", pos=\"" : " [pos=\"", stream);
        writer_point(stream, instance->positions[v], ',');
        putc('"', stream);
    }
    if (labelled) {
        fputs(terminal || placed ? ", label=" : " [label=", stream);
        write_quoted(stream, hcst_display_name(graph, v));
    }
    fputs(described ? "];\n" : ";\n", stream);
}

void dot_write(FILE *stream, const hcst_instance *instance)
{
    const hcst_graph *const graph = instance->graph;
    write_heading(stream, instance);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        write_vertex(stream, instance, v);
    for (const hcst_edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        fputs("  ", stream);
        write_name(stream, graph->names[edge->u]);
        fputs(" -- ", stream);
        write_name(stream, graph->names[edge->v]);
        fprintf(stream, " [cost=%s];\n", hcst_graph_cost(graph, edge->cost).text);
    }
    fputs("}\n", stream);
}
