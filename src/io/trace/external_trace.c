/* Loads another program's trace or trees. It detects their form, and holds the helpers that the
 * readers in read_json.c and read_edges.c share. */
#include "io/trace/trace_reader.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "io/decode.h"
#include "io/formats.h"
#include "io/lines.h"
#include "io/typed_values.h"
#include "util/alloc.h"

#define FLOAT_NOISE 1e-12    /* the relative error that is put down to floating point */
#define MOST_SAFE_DECIMALS 9 /* With more, the graph's own costs were probably doubles. */

static const external_trace empty_trace = {.root = HCST_NONE, .hops = HCST_NONE};

void external_trace_free(external_trace *external)
{
    for (size_t i = 0; i < external->step_count; i++) {
        free(external->steps[i].path);
        free(external->steps[i].edges);
        free(external->steps[i].labels);
        free(external->steps[i].text);
        free(external->steps[i].unknown_vertex);
    }
    free(external->steps);
    free(external->algorithm);
    free(external->limits);
    *external = empty_trace;
}

external_step *trace_reader_add_step(trace_reader *r, hcst_step_kind kind)
{
    external_trace *const external = r->external;
    RESERVE(external->steps, external->step_capacity, external->step_count + 1);
    external_step *const step = (external_step *)must(external->steps) + external->step_count;
    *step = (external_step){.kind = kind,
                            .line = r->in.line,
                            .number = (int64_t)external->step_count,
                            .phase = external->step_count > 0 ? step[-1].phase : 1,
                            .vertex = HCST_NONE};
    external->step_count++;
    return step;
}

bool trace_reader_whole(const char *word, int64_t least, int64_t most, int64_t *value)
{
    hcst_decimal number;
    if (hcst_decimal_parse(word, &number, NULL) != HCST_OK || number.exponent < 0 || number.rounded)
        return false;
    for (; number.exponent > 0; number.exponent--) /* The parser refuses what would overflow. */
        number.digits *= 10;
    *value = number.digits;
    return least <= *value && *value <= most;
}

hcst_vertex trace_reader_find(const trace_reader *r, const char *name)
{
    const hcst_vertex v = hcst_graph_find(r->graph, name);
    int64_t number;
    if (v != HCST_NONE || !strchr(name, '.') || !trace_reader_whole(name, 0, INT64_MAX, &number))
        return v;
    char digits[24];
    snprintf(digits, sizeof digits, "%" PRId64, number);
    return hcst_graph_vertex(r->graph, digits);
}

hcst_vertex trace_reader_vertex(const trace_reader *r, external_step *step, const char *name)
{
    const hcst_vertex v = trace_reader_find(r, name);
    if (v == HCST_NONE && !step->unknown_vertex)
        step->unknown_vertex = must(strndup(name, HCST_MAX_NAME));
    return v;
}

bool trace_reader_cost(trace_reader *r, const char *word, external_cost *cost)
{
    cost->given = word != NULL;
    return !word || reader_cost(&r->in, word, &cost->value);
}

bool trace_reader_add_edge(trace_reader *r, external_step *step, const char *from, const char *to,
                           const char *cost)
{
    external_edge edge = {.from = from ? trace_reader_vertex(r, step, from) : HCST_NONE,
                          .line = r->in.line};
    edge.to = trace_reader_vertex(r, step, to);
    if (!trace_reader_cost(r, cost, &edge.cost))
        return false;
    RESERVE(step->edges, step->edge_capacity, step->edge_count + 1);
    step->edges[step->edge_count++] = edge;
    return true;
}

/* Stores `stated` in `*kept`, or fails if an earlier tree in the file stated something else. */
static bool agree(trace_reader *r, int32_t *kept, int32_t stated, const char *what)
{
    if (*kept != HCST_NONE && *kept != stated)
        return reader_fail(&r->in, "this tree has another %s than the first; check them apart",
                           what);
    *kept = stated;
    return true;
}

bool trace_reader_set_root(trace_reader *r, const char *name)
{
    const hcst_vertex root = trace_reader_find(r, name);
    if (root == HCST_NONE)
        return reader_fail(
            &r->in, "the root \"%.80s\" is not in the graph; is this the right graph?", name);
    return agree(r, &r->external->root, root, "root");
}

bool trace_reader_hops(trace_reader *r, const char *word, hcst_hops *hops)
{
    int64_t number;
    if (!trace_reader_whole(word, 0, HCST_NO_LIMIT, &number))
        return reader_check(&r->in, parse_hops(word, hops, &r->in.error));
    *hops = (hcst_hops)number;
    return true;
}

bool trace_reader_set_hops(trace_reader *r, const char *word)
{
    hcst_hops hops;
    return trace_reader_hops(r, word, &hops) && agree(r, &r->external->hops, hops, "hop limit");
}

static bool read_any(trace_reader *r, const char *content)
{
    const char *const first = lines_skip_comments(content);
    const bool is_instance = instance_json_format.detect(content);
    if (!is_instance && (*first == '{' || *first == '[' || strstr(first, "\n{\"")))
        return trace_reader_json(r, content);
    if (is_instance || dot_format.detect(content) || stp_format.detect(content))
        return reader_fail(&r->in, "this is a graph, not a trace or a tree; the graph comes first");
    if (strstr(content, "\n   0  start   "))
        return reader_fail(&r->in, "this is a trace in sentences; write it with trace --json");
    return trace_reader_edges(r, content);
}

hcst_status external_trace_parse(const char *content, const hcst_graph *graph,
                                 external_trace *external, const hcst_notices *notices,
                                 hcst_error *error)
{
    *external = empty_trace;
    trace_reader r = {.in = {.notices = notices}, .graph = graph, .external = external};
    if (read_any(&r, content) && reader_check_commas(&r.in))
        return HCST_OK;
    *error = r.in.error;
    return error->status;
}

hcst_status external_trace_load(const char *path, const hcst_graph *graph, external_trace *external,
                                const hcst_notices *notices, hcst_error *error)
{
    *external = empty_trace;
    text content = {0};
    hcst_status status = decode_file(path, &content, notices, error);
    if (status == HCST_OK)
        status = external_trace_parse(text_string(&content), graph, external, notices, error);
    text_free(&content);
    return status;
}

bool external_cost_is(external_cost declared, const hcst_graph *graph, hcst_cost cost)
{
    if (!declared.given)
        return true;
    int64_t units = declared.value.digits;
    int shift = declared.value.exponent + graph->decimals;
    if (shift < 0 || graph->decimals > MOST_SAFE_DECIMALS)
        return fabs((double)units * pow(10, shift) - (double)cost) <= FLOAT_NOISE * (double)cost;
    for (; shift > 0 && units <= HCST_MAX_COST / 10; shift--)
        units *= 10;
    return shift == 0 && units == cost;
}
