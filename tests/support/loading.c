#include "support/loading.h"

#include <string.h>

#include "io/decode.h"
#include "io/formats.h"
#include "io/load.h"
#include "io/writer.h"
#include "util/alloc.h"

#define QUICK_COUNT 2000

static bool same_cost(const hcst_graph *a, const hcst_graph *b, hcst_edge_id e)
{
    return strcmp(hcst_graph_cost(a, a->edges[e].cost).text,
                  hcst_graph_cost(b, b->edges[e].cost).text) == 0;
}

bool same_edges(const hcst_instance *a, const hcst_instance *b)
{
    const hcst_graph *const x = a->graph, *const y = b->graph;
    bool same = x->edge_count == y->edge_count;
    for (hcst_edge_id e = 0; same && e < x->edge_count; e++)
        same = strcmp(x->names[x->edges[e].u], y->names[y->edges[e].u]) == 0 &&
               strcmp(x->names[x->edges[e].v], y->names[y->edges[e].v]) == 0 && same_cost(x, y, e);
    return same;
}

static bool same_text(const char *a, const char *b)
{
    return strcmp(a ? a : "", b ? b : "") == 0;
}

static bool same_position(const hcst_instance *a, const hcst_instance *b, hcst_vertex v)
{
    if (!has_position(a, v) || !has_position(b, v))
        return has_position(a, v) == has_position(b, v);
    return a->positions[v].x == b->positions[v].x && a->positions[v].y == b->positions[v].y;
}

static bool same_as_stp(const hcst_instance *a, const hcst_instance *b)
{
    const hcst_graph *const x = a->graph, *const y = b->graph;
    bool same = x->vertex_count == y->vertex_count && x->edge_count == y->edge_count &&
                a->root == b->root && (a->hops == b->hops || a->hops == HCST_NO_LIMIT) &&
                (same_text(a->name, b->name) || same_text(a->name, "untitled")) &&
                same_text(a->title, b->title);
    for (hcst_vertex v = 0; same && v < x->vertex_count; v++)
        same = hcst_is_terminal(a, v) == hcst_is_terminal(b, v) && same_position(a, b, v);
    for (hcst_edge_id e = 0; same && e < x->edge_count; e++)
        same =
            x->edges[e].u == y->edges[e].u && x->edges[e].v == y->edges[e].v && same_cost(x, y, e);
    return same;
}

static bool same_as_dot(const hcst_instance *a, const hcst_instance *b)
{
    bool same = same_as_stp(a, b) && a->hops == b->hops;
    for (hcst_vertex v = 0; same && v < a->graph->vertex_count; v++)
        same = a->limits[v] == b->limits[v] && same_text(a->graph->names[v], b->graph->names[v]) &&
               same_text(hcst_display_name(a->graph, v), hcst_display_name(b->graph, v));
    return same;
}

static bool same_as_json(const hcst_instance *a, const hcst_instance *b)
{
    bool same = same_edges(a, b) && a->hops == b->hops &&
                hcst_terminal_count(a) == hcst_terminal_count(b) &&
                (a->root == HCST_NONE) == (b->root == HCST_NONE);
    for (hcst_vertex v = 0; same && v < b->graph->vertex_count; v++) {
        const hcst_vertex u = hcst_graph_vertex(a->graph, b->graph->names[v]);
        same = u != HCST_NONE && (u == a->root ? v == b->root : a->limits[u] == b->limits[v]);
    }
    return same;
}

static bool is_safe_to_print(const char *written)
{
    while (*written) {
        const uint32_t code = utf8_next(&written);
        if (code == UTF8_BROKEN || (code != '\n' && utf8_is_unsafe(code)))
            return false;
    }
    return true;
}

static const struct {
    const file_format *format;
    bool (*same)(const hcst_instance *a, const hcst_instance *b);
} trips[] = {{&dot_format, same_as_dot},
             {&stp_format, same_as_stp},
             {&edge_list_format, same_edges},
             {&instance_json_format, same_as_json},
             {&graphml_format, same_as_dot}};

const char *failed_round_trip(const hcst_instance *instance)
{
    for (size_t i = 0; i < COUNT_OF(trips); i++) {
        char *written;
        size_t size;
        FILE *const stream = must(open_memstream(&written, &size));
        trips[i].format->write(stream, instance);
        fclose(stream);
        hcst_instance *back;
        const bool same = load_bytes(written, size, "", &back, NULL, NULL) == HCST_OK &&
                          trips[i].same(instance, back) && is_safe_to_print(written);
        hcst_instance_free(back);
        free(written);
        if (!same)
            return trips[i].format->title;
    }
    return NULL;
}

/* Whether some number could be a count of vertices that takes long to make. */
static bool has_large_count(const char *content)
{
    int64_t number = 0;
    for (const char *at = content; *at; at++) {
        const bool digit = *at >= '0' && *at <= '9';
        if (!digit && number > QUICK_COUNT && number <= HCST_MAX_VERTICES)
            return true;
        number = digit ? MIN(number * 10 + (*at - '0'), INT32_MAX) : 0;
    }
    return false;
}

static void check_outcome(hcst_instance *instance, const hcst_error *error, size_t size)
{
    const char *fault =
        instance && instance->graph->edge_count <= QUICK_COUNT ? failed_round_trip(instance) : NULL;
    if (!instance &&
        (error->status != HCST_BAD_INPUT || !*error->message || error->line > (long)size))
        fault = "the error";
    hcst_instance_free(instance);
    if (fault) {
        fprintf(stderr, "at fault: %s\n", fault);
        abort();
    }
}

static void read_as(const file_format *format, const text *content)
{
    reader in = {.builder = must(hcst_builder_new())};
    hcst_instance *instance = NULL;
    if (format->read(&in, text_string(content)) && reader_check_commas(&in))
        hcst_builder_finish(in.builder, &instance, NULL, &in.error);
    else
        hcst_builder_free(in.builder);
    check_outcome(instance, &in.error, content->length + 1);
}

void fuzz_reader(const file_format *format, const uint8_t *data, size_t size)
{
    text content = {0};
    text_add_bytes(&content, (const char *)data, size);
    if (decode_text(&content, NULL, NULL) != HCST_OK)
        return;
    const char *const decoded = text_string(&content);
    const bool is_slow = has_large_count(decoded);
    const bool has_counts = format == &stp_format || format == &orlib_format ||
                            format == &dimacs_format || format == &matrix_market_format ||
                            format == &counted_list_format;
    if (!is_slow || !has_counts)
        read_as(format, &content);
    text_free(&content);
    if (is_slow)
        return;
    hcst_instance *instance;
    hcst_error error;
    load_bytes(data, size, "fuzz", &instance, NULL, &error);
    check_outcome(instance, &error, size);
}
