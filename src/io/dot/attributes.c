/* Interprets the attributes of a DOT file as costs, terminals, limits and positions, and adds them
 * to the instance. */
#include "io/dot/attributes.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "io/lines.h"
#include "io/values.h"
#include "util/alloc.h"

/* Whether a vertex is a terminal, and its limit. This is applied only at the end of the file,
 * because a later statement may change it. */
typedef struct dot_role {
    hcst_hops limit;
    bool terminal;
} dot_role;

static const char *const keys[DOT_KEY_COUNT] = {
    [DOT_LABEL] = "label",       [DOT_WEIGHT] = "weight", [DOT_COST] = "cost",
    [DOT_TERMINAL] = "terminal", [DOT_LIMIT] = "limit",   [DOT_POS] = "pos",
    [DOT_ROOT] = "root",         [DOT_HOPS] = "hops",
};

void dot_attributes_set(dot_attributes *attributes, const char *key, dot_token value)
{
    for (int k = 0; k < DOT_KEY_COUNT; k++)
        if (strcasecmp(key, keys[k]) == 0)
            attributes->values[k] = value;
}

/* Returns the text of an attribute, or NULL if it is not given. The next error will name its
 * line. */
static char *value_of(dot_meaning *graph, const dot_attributes *attributes, dot_key key)
{
    const dot_token value = attributes->values[key];
    if (value.kind == DOT_END)
        return NULL;
    graph->in->line = value.line;
    return dot_token_text(value, &graph->buffer);
}

/* Works like value_of, but strips the blanks around the text, and the second pair of quotes that
 * pydot may add. */
static char *bare_value_of(dot_meaning *graph, const dot_attributes *attributes, dot_key key)
{
    char *const value = value_of(graph, attributes, key);
    if (!value)
        return NULL;
    for (size_t length = strlen(value); length > 0 && strchr(BLANKS "\"", value[length - 1]);)
        value[--length] = '\0';
    return value + strspn(value, BLANKS "\"");
}

/* Reads a position written as "x,y". A z or a ! after that is ignored, and "" clears the
 * position. */
static bool read_position(reader *in, hcst_vertex id, char *x)
{
    hcst_point point = {NAN, NAN};
    if (*x) {
        char *const y = strchr(x, ',');
        if (!y)
            return reader_fail(in, "pos=\"%.40s\" is not a position; write pos=\"x,y\"", x);
        *y = '\0';
        y[1 + strcspn(y + 1, ",!")] = '\0';
        if (!reader_coordinate(in, x, &point.x) || !reader_coordinate(in, y + 1, &point.y))
            return false;
    }
    hcst_builder_position(in->builder, id, point);
    return true;
}

/* Applies attributes to a vertex. `own` is set if they were written on the vertex itself rather
 * than as defaults. Only then does a limit make it a terminal, as --terminals 7:3 does. */
static bool describe(dot_meaning *graph, hcst_vertex id, const dot_attributes *attributes, bool own)
{
    reader *const in = graph->in;
    dot_role *const role = &graph->roles[id];
    char *value = bare_value_of(graph, attributes, DOT_LIMIT);
    if (value) {
        if (!reader_check(in, parse_hops(*value ? value : "none", &role->limit, &in->error)))
            return false;
        role->terminal |= own && *value;
    }
    if ((value = bare_value_of(graph, attributes, DOT_TERMINAL))) {
        role->terminal = is_one_of(value, "true yes 1");
        if (!role->terminal && *value && !is_one_of(value, "false no 0"))
            return reader_fail(in, "terminal=\"%.40s\" is unclear; write true or false", value);
    }
    value = bare_value_of(graph, attributes, DOT_POS);
    return !value || read_position(in, id, value);
}

bool dot_describe_vertex(dot_meaning *graph, hcst_vertex id, const dot_attributes *own)
{
    return describe(graph, id, own, true);
}

bool dot_vertex(dot_meaning *graph, dot_token name, const dot_attributes *defaults, hcst_vertex *id)
{
    graph->in->line = name.line;
    if (!reader_vertex(graph->in, dot_token_text(name, &graph->buffer), id))
        return false;
    if ((size_t)*id < graph->vertex_count)
        return true;
    RESERVE(graph->roles, graph->role_capacity, graph->vertex_count + 1);
    graph->roles[graph->vertex_count++] = (dot_role){.limit = HCST_NO_LIMIT};
    return describe(graph, *id, defaults, false);
}

/* Graphviz writes "" for an attribute that an edge lacks, so an empty value is passed over and the
 * next attribute is tried. It is an error only if the edge itself has an empty cost or weight and
 * nothing else gives a cost. */
bool dot_find_price(dot_meaning *graph, const dot_attributes *own, const dot_attributes *defaults,
                    dot_price *price)
{
    const long line = graph->in->line;
    long empty_line = 0;
    *price = (dot_price){.cost.digits = 1};
    for (int key = DOT_COST; key >= DOT_LABEL; key--) {
        const bool is_own = own->values[key].kind != DOT_END;
        const char *const value = bare_value_of(graph, is_own ? own : defaults, (dot_key)key);
        if (!value)
            continue;
        graph->some_priced |= *value != '\0';
        if (key == DOT_LABEL ? looks_numeric(value) : *value != '\0') {
            price->firmness = is_own ? (uint8_t)(key + 1) : 0;
            return reader_cost(graph->in, value, &price->cost);
        }
        if (key != DOT_LABEL && is_own)
            empty_line = graph->in->line;
    }
    if (!graph->first_unpriced)
        graph->first_unpriced = line;
    graph->in->line = empty_line;
    return !empty_line || reader_cost(graph->in, "", &price->cost);
}

bool dot_edge(dot_meaning *graph, hcst_vertex from, hcst_vertex to, dot_price price)
{
    if (graph->strict || graph->links.directed)
        return links_add(&graph->links, graph->in, from, to, price.cost, price.firmness);
    return reader_edge(graph->in, from, to, price.cost);
}

static bool describe_graph(dot_meaning *graph, const dot_attributes *own)
{
    reader *const in = graph->in;
    const char *value = value_of(graph, own, DOT_LABEL);
    if (value && *value)
        hcst_builder_title(in->builder, value);
    if ((value = value_of(graph, own, DOT_ROOT)) && *value) {
        const hcst_vertex root = hcst_builder_find(in->builder, value);
        if (root == HCST_NONE)
            return reader_fail(in, "the root \"%.80s\" is not a vertex; name one that is", value);
        hcst_builder_root(in->builder, root);
    }
    if ((value = bare_value_of(graph, own, DOT_HOPS)) && *value) {
        hcst_hops hops;
        if (!reader_check(in, parse_hops(value, &hops, &in->error)))
            return false;
        hcst_builder_hops(in->builder, hops);
    }
    return true;
}

bool dot_finish(dot_meaning *graph, const dot_attributes *own)
{
    for (size_t id = 0; id < graph->vertex_count; id++)
        if (graph->roles[id].terminal)
            hcst_builder_terminal(graph->in->builder, (hcst_vertex)id, graph->roles[id].limit);
    if (graph->first_unpriced && graph->some_priced)
        hcst_notify(graph->in->notices,
                    "an edge with no cost, weight or numeric label costs 1 (first on line %ld)",
                    graph->first_unpriced);
    if (graph->strict)
        links_merge(&graph->links);
    return describe_graph(graph, own) && links_finish(&graph->links, graph->in);
}

void dot_meaning_free(dot_meaning *graph)
{
    links_free(&graph->links);
    free(graph->roles);
    text_free(&graph->buffer);
}
