/* Interprets the attributes of a DOT file as costs, terminals, limits and positions, and adds them
 * to the instance. */
#include "io/dot/builder.h"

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
static char *value_of(dot_builder *dot, const dot_attributes *attributes, dot_key key)
{
    const dot_token value = attributes->values[key];
    if (value.kind == DOT_END)
        return NULL;
    dot->in->line = value.line;
    return dot_token_text(value, &dot->buffer);
}

/* Works like value_of, but strips the blanks around the text, and the second pair of quotes that
 * pydot may add. */
static char *bare_value_of(dot_builder *dot, const dot_attributes *attributes, dot_key key)
{
    char *const value = value_of(dot, attributes, key);
    return value ? line_trim(value, BLANKS "\"") : NULL;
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

bool dot_builder_describe(dot_builder *dot, hcst_vertex id, const dot_attributes *attributes,
                          bool own)
{
    reader *const in = dot->in;
    dot_role *const role = &dot->roles[id];
    char *value = bare_value_of(dot, attributes, DOT_LIMIT);
    if (value) {
        if (!reader_check(in, parse_hops(*value ? value : "none", &role->limit, &in->error)))
            return false;
        role->terminal |= own && *value;
    }
    if ((value = bare_value_of(dot, attributes, DOT_TERMINAL))) {
        role->terminal = is_one_of(value, "true yes 1");
        if (!role->terminal && *value && !is_one_of(value, "false no 0"))
            return reader_fail(in, "terminal=\"%.40s\" is unclear; write true or false", value);
    }
    value = bare_value_of(dot, attributes, DOT_POS);
    return !value || read_position(in, id, value);
}

bool dot_builder_vertex(dot_builder *dot, dot_token name, const dot_attributes *defaults,
                        hcst_vertex *id)
{
    dot->in->line = name.line;
    if (!reader_vertex(dot->in, dot_token_text(name, &dot->buffer), id))
        return false;
    if ((size_t)*id < dot->vertex_count)
        return true;
    RESERVE(dot->roles, dot->role_capacity, dot->vertex_count + 1);
    dot->roles[dot->vertex_count++] = (dot_role){.limit = HCST_NO_LIMIT};
    return dot_builder_describe(dot, *id, defaults, false);
}

/* Graphviz writes "" for an attribute that an edge lacks, so an empty value is passed over and the
 * next attribute is tried. It is an error only if the edge itself has an empty cost or weight and
 * nothing else gives a cost. */
bool dot_builder_find_cost(dot_builder *dot, const dot_attributes *own,
                           const dot_attributes *defaults, dot_cost *cost)
{
    const long line = dot->in->line;
    long empty_line = 0;
    *cost = (dot_cost){.value.digits = 1};
    for (int key = DOT_COST; key >= DOT_LABEL; key--) {
        const bool is_own = own->values[key].kind != DOT_END;
        const char *const value = bare_value_of(dot, is_own ? own : defaults, (dot_key)key);
        if (!value)
            continue;
        dot->some_have_cost |= *value != '\0';
        if (key == DOT_LABEL ? looks_numeric(value) : *value != '\0') {
            cost->precedence = is_own ? (uint8_t)(key + 1) : 0;
            return reader_cost(dot->in, value, &cost->value);
        }
        if (key != DOT_LABEL && is_own)
            empty_line = dot->in->line;
    }
    if (!dot->first_without_cost)
        dot->first_without_cost = line;
    dot->in->line = empty_line;
    return !empty_line || reader_cost(dot->in, "", &cost->value);
}

bool dot_builder_edge(dot_builder *dot, hcst_vertex from, hcst_vertex to, dot_cost cost)
{
    if (dot->strict || dot->pending.directed)
        return pending_edges_add(&dot->pending, dot->in, from, to, cost.value, cost.precedence);
    return reader_edge(dot->in, from, to, cost.value);
}

static bool describe_graph(dot_builder *dot, const dot_attributes *own)
{
    reader *const in = dot->in;
    const char *value = value_of(dot, own, DOT_LABEL);
    if (value && *value)
        hcst_builder_title(in->builder, value);
    if ((value = value_of(dot, own, DOT_ROOT)) && *value) {
        const hcst_vertex root = hcst_builder_find(in->builder, value);
        if (root == HCST_NONE)
            return reader_fail(in, "the root \"%.80s\" is not a vertex; name one that is", value);
        hcst_builder_root(in->builder, root);
    }
    if ((value = bare_value_of(dot, own, DOT_HOPS)) && *value) {
        hcst_hops hops;
        if (!reader_check(in, parse_hops(value, &hops, &in->error)))
            return false;
        hcst_builder_hops(in->builder, hops);
    }
    return true;
}

bool dot_builder_finish(dot_builder *dot, const dot_attributes *own)
{
    for (size_t id = 0; id < dot->vertex_count; id++)
        if (dot->roles[id].terminal)
            hcst_builder_terminal(dot->in->builder, (hcst_vertex)id, dot->roles[id].limit);
    if (dot->first_without_cost && dot->some_have_cost)
        hcst_notify(dot->in->notices,
                    "an edge with no cost, weight or numeric label costs 1 (first on line %ld)",
                    dot->first_without_cost);
    if (dot->strict)
        pending_edges_merge(&dot->pending);
    return describe_graph(dot, own) && pending_edges_finish(&dot->pending, dot->in);
}

void dot_builder_free(dot_builder *dot)
{
    pending_edges_free(&dot->pending);
    free(dot->roles);
    text_free(&dot->buffer);
}
