/* Writes an instance as GraphML, with the names of attributes that NetworkX, igraph and Gephi
 * expect. */
#include "io/network/graphml_write.h"

#include <inttypes.h>
#include <string.h>

#include "util/text.h"

/* XML cannot hold a control character, even as a reference such as &#27;. So the reference is
 * escaped again, as &amp;#27;, and graphml.c turns it back into the character. */
static void write_text(FILE *stream, const char *string)
{
    while (*string) {
        const char *const start = string;
        const uint32_t code = utf8_next(&string);
        if (utf8_is_unsafe(code) || (code == '&' && *string == '#'))
            fprintf(stream, "&amp;#%" PRIu32 ";", code);
        else if (strchr("&<>\"", *start))
            fputs(code == '&'   ? "&amp;"
                  : code == '<' ? "&lt;"
                  : code == '>' ? "&gt;"
                                : "&quot;",
                  stream);
        else
            fwrite(start, 1, (size_t)(string - start), stream);
    }
}

static void write_key(FILE *stream, const char *id, const char *part, const char *name,
                      const char *type)
{
    fprintf(stream, "  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n", id, part,
            name, type);
}

static void write_keys(FILE *stream, const hcst_instance *instance)
{
    write_key(stream, "name", "graph", "name", "string");
    write_key(stream, "title", "graph", "label", "string");
    write_key(stream, "root", "graph", "root", "string");
    write_key(stream, "hops", "graph", "hops", "string");
    write_key(stream, "terminal", "node", "terminal", "boolean");
    write_key(stream, "limit", "node", "limit", "int");
    if (instance->graph->display_names)
        write_key(stream, "label", "node", "label", "string");
    if (instance->positions) {
        write_key(stream, "x", "node", "x", "double");
        write_key(stream, "y", "node", "y", "double");
    }
    write_key(stream, "weight", "edge", "weight", instance->graph->decimals ? "double" : "long");
}

static void write_data(FILE *stream, const char *key, const char *value)
{
    fprintf(stream, "<data key=\"%s\">", key);
    write_text(stream, value);
    fputs("</data>", stream);
}

static void write_graph_data(FILE *stream, const char *key, const char *value)
{
    if (!value)
        return;
    fputs("    ", stream);
    write_data(stream, key, value);
    putc('\n', stream);
}

static void write_vertex(FILE *stream, const hcst_instance *instance, hcst_vertex v)
{
    fputs("    <node id=\"", stream);
    write_text(stream, instance->graph->names[v]);
    fputs("\">", stream);
    if (has_display_name(instance->graph, v))
        write_data(stream, "label", hcst_display_name(instance->graph, v));
    if (instance->limits[v] != HCST_NONE)
        write_data(stream, "terminal", "true");
    if (has_own_limit(instance, v))
        fprintf(stream, "<data key=\"limit\">%d</data>", instance->limits[v]);
    if (has_position(instance, v)) {
        fputs("<data key=\"x\">", stream);
        writer_coordinate(stream, instance->positions[v].x);
        fputs("</data><data key=\"y\">", stream);
        writer_coordinate(stream, instance->positions[v].y);
        fputs("</data>", stream);
    }
    fputs("</node>\n", stream);
}

static void write_edge(FILE *stream, const hcst_graph *graph, hcst_edge edge)
{
    fputs("    <edge source=\"", stream);
    write_text(stream, graph->names[edge.u]);
    fputs("\" target=\"", stream);
    write_text(stream, graph->names[edge.v]);
    fprintf(stream, "\"><data key=\"weight\">%s</data></edge>\n",
            hcst_graph_cost(graph, edge.cost).text);
}

void graphml_write(FILE *stream, const hcst_instance *instance)
{
    const hcst_graph *const graph = instance->graph;
    const hcst_cost_text hops = hcst_cost_format(instance->hops, 0);
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
          "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n",
          stream);
    write_keys(stream, instance);
    fputs("  <graph edgedefault=\"undirected\">\n", stream);
    write_graph_data(stream, "name", instance->name);
    write_graph_data(stream, "title", instance->title);
    write_graph_data(stream, "root",
                     instance->root == HCST_NONE ? NULL : graph->names[instance->root]);
    if (instance->hops != HCST_NONE)
        write_graph_data(stream, "hops", instance->hops == HCST_NO_LIMIT ? "none" : hops.text);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        write_vertex(stream, instance, v);
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        write_edge(stream, graph, graph->edges[e]);
    fputs("  </graph>\n</graphml>\n", stream);
}
