/* Reads and writes hopviz's own JSON for an instance, which docs/formats.md describes. */
#include "io/json/instance.h"

#include <string.h>

#include "io/formats.h"
#include "io/json/scan.h"
#include "io/lines.h"
#include "io/writer.h"
#include "util/alloc.h"

#define INSTANCE_FORMAT "hopviz-instance"
#define INSTANCE_VERSION "1"

typedef struct {
    reader *in;
    json_t *terminals; /* maps each terminal's name to its limit, or to null */
} instance_reader;

static bool refuse(reader *in, const char *key, const char *form)
{
    return reader_fail(in, "\"%s\" must be %s", key, form);
}

static bool read_edge(reader *in, const json_t *edge)
{
    const char *const from = json_string_value(json_array_get(edge, 0));
    const char *const to = json_string_value(json_array_get(edge, 1));
    const char *const word = json_string_value(json_array_get(edge, 2));
    if (!from || !to || !word || json_array_size(edge) > 3)
        return refuse(in, "edges", "a list such as [[\"a\",\"b\",4]]");
    hcst_vertex u, v;
    hcst_decimal cost;
    return reader_vertex(in, from, &u) && reader_vertex(in, to, &v) &&
           reader_cost(in, word, &cost) && reader_edge(in, u, v, cost);
}

static bool read_terminal(instance_reader *file, const char *name, json_t *limit)
{
    hcst_vertex id;
    if (!reader_vertex(file->in, name, &id))
        return false;
    if (!json_is_null(limit) || !json_object_get(file->terminals, name))
        check_alloc(json_object_set(file->terminals, name, limit) == 0);
    return true;
}

static bool read_limits(instance_reader *file, json_t *limits)
{
    const char *name;
    json_t *limit;
    bool read = json_is_object(limits);
    json_object_foreach(limits, name, limit)
    {
        int64_t hops;
        read &= json_is_null(limit) ||
                (json_is_string(limit) && parse_digits(json_string_value(limit), &hops));
        if (read && !read_terminal(file, name, limit))
            return false;
    }
    return read || refuse(file->in, "limits", "an object such as {\"7\":3}");
}

static bool read_member(void *context, const char *key, json_t *value, bool is_item)
{
    instance_reader *const file = context;
    reader *const in = file->in;
    const char *const word = json_string_value(value);
    if (json_is_null(value) && !is_item)
        return strcmp(key, "hops") != 0 || reader_hops(in, "none");
    if (strcmp(key, "edges") == 0)
        return read_edge(in, is_item ? value : NULL);
    if (strcmp(key, "terminals") == 0)
        return word && is_item ? read_terminal(file, word, json_null())
                               : refuse(in, key, "a list of vertices");
    if (strcmp(key, "limits") == 0)
        return read_limits(file, value);
    if (!is_one_of(key, "format version root hops"))
        return true;
    if (!word || is_item)
        return refuse(in, key, "a string or a number");
    if (is_one_of(key, "format"))
        return is_one_of(word, INSTANCE_FORMAT) || refuse(in, key, "\"" INSTANCE_FORMAT "\"");
    if (is_one_of(key, "version"))
        return is_one_of(word, INSTANCE_VERSION) ||
               reader_fail(in,
                           "this hopviz reads instances of version " INSTANCE_VERSION ", not %.40s",
                           word);
    hcst_vertex root;
    return is_one_of(key, "hops") ? reader_hops(in, word)
                                  : reader_vertex(in, word, &root) && reader_root(in, word);
}

static bool instance_json_read(reader *in, const char *content)
{
    instance_reader file = {in, must(json_object())};
    const bool read = json_scan_object(in, content, read_member, &file);
    const char *name;
    json_t *limit;
    json_object_foreach(file.terminals, name, limit)
    {
        int64_t hops = HCST_NO_LIMIT;
        if (json_is_string(limit))
            parse_digits(json_string_value(limit), &hops);
        hcst_builder_terminal(in->builder, hcst_builder_find(in->builder, name),
                              (hcst_hops)MIN(hops, HCST_NO_LIMIT));
    }
    json_decref(file.terminals);
    return read;
}

static bool instance_json_detect(const char *content)
{
    return *lines_skip_comments(content) == '{' && strstr(content, "\"" INSTANCE_FORMAT "\"");
}

/* Appends the members "terminals" and "limits". */
static void add_terminals(text *line, const hcst_instance *instance)
{
    const hcst_graph *const graph = instance->graph;
    text limits = {0};
    text_add(line, ",\"terminals\":[");
    for (hcst_vertex v = 0, count = 0; v < graph->vertex_count; v++) {
        if (!hcst_is_terminal(instance, v))
            continue;
        text_add(line, count++ ? "," : "");
        text_add_json(line, graph->names[v]);
        if (has_own_limit(instance, v)) {
            text_add(&limits, limits.length ? "," : "");
            text_add_json(&limits, graph->names[v]);
            text_addf(&limits, ":%d", instance->limits[v]);
        }
    }
    text_addf(line, "],\"limits\":{%s}", text_string(&limits));
    text_free(&limits);
}

void instance_json_add(text *line, const hcst_instance *instance)
{
    const hcst_graph *const graph = instance->graph;
    text_add(line, "{\"format\":\"" INSTANCE_FORMAT "\",\"version\":" INSTANCE_VERSION);
    if (instance->root != HCST_NONE) {
        text_add(line, ",\"root\":");
        text_add_json(line, graph->names[instance->root]);
    }
    if (instance->hops == HCST_NO_LIMIT)
        text_add(line, ",\"hops\":null");
    else if (instance->hops != HCST_NONE)
        text_addf(line, ",\"hops\":%d", instance->hops);
    add_terminals(line, instance);
    text_add(line, ",\"edges\":[");
    for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
        text_add(line, e ? ",[" : "[");
        text_add_json(line, graph->names[graph->edges[e].u]);
        text_add(line, ",");
        text_add_json(line, graph->names[graph->edges[e].v]);
        text_addf(line, ",%s]", hcst_graph_cost(graph, graph->edges[e].cost).text);
    }
    text_add(line, "]}\n");
}

static void instance_json_write(FILE *stream, const hcst_instance *instance)
{
    text line = {0};
    instance_json_add(&line, instance);
    fputs(text_string(&line), stream);
    text_free(&line);
}

const file_format instance_json_format = {
    .name = "json",
    .title = "JSON",
    .endings = "json",
    .detect = instance_json_detect,
    .read = instance_json_read,
    .write = instance_json_write,
    .holds =
        HOLDS_TERMINALS | HOLDS_ROOT | HOLDS_HOPS | HOLDS_NO_LIMIT | HOLDS_OWN_LIMITS | HOLDS_NAMES,
};
