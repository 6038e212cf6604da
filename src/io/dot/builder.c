/* Interprets the attributes of a DOT file as costs, terminals, limits and positions, and adds them
 * to the instance. */
#include "io/dot/builder.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "io/csv/headings.h"
#include "io/lines.h"
#include "io/typed_values.h"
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
    [DOT_ROOT] = "root",         [DOT_HOPS] = "hops",     [DOT_DIR] = "dir",
};

void dot_attributes_set(dot_builder *dot, dot_attributes *attributes, dot_token key,
                        dot_token value)
{
    const char *const name = dot_token_text(key, &dot->buffer);
    int k = DOT_LABEL;
    while (k < DOT_KEY_COUNT && strcasecmp(name, keys[k]) != 0)
        k++;
    if (k < DOT_KEY_COUNT)
        attributes->values[k] = value;
    const int fit =
        k == DOT_KEY_COUNT || dot->in->options.cost ? reader_cost_fit(dot->in, name) : NO_FIT;
    if (fit == NO_FIT)
        return;
    if (fit < attributes->other_fit) {
        attributes->rival_key = key;
        return;
    }
    if (fit > attributes->other_fit)
        attributes->rival_key = attributes->other_key;
    attributes->values[DOT_OTHER_COST] = value;
    attributes->other_key = key;
    attributes->other_fit = fit;
}

/* Returns the text of an attribute, or NULL if it is not given. It moves the reader to the
 * attribute's line, for any error that follows. */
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

/* Sets a vertex's position, or clears it for "". */
static bool read_position(reader *in, hcst_vertex id, const char *value)
{
    hcst_point point = {NAN, NAN};
    if (*value && !parse_position(value, &point))
        return reader_fail(
            in, "pos=\"%.40s\" is not a position; write pos=\"x,y\", each up to 1e15", value);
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
    if (attributes->values[DOT_LABEL].kind != DOT_END)
        hcst_builder_display_name(in->builder, id,
                                  dot_token_label(attributes->values[DOT_LABEL],
                                                  hcst_builder_vertex_name(in->builder, id),
                                                  &dot->buffer));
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

/* Returns the set that gives an edge this attribute: its own, or else the defaults. */
static const dot_attributes *source_of(const dot_attributes *own, const dot_attributes *defaults,
                                       dot_key key)
{
    if (key == DOT_OTHER_COST)
        return own->other_fit >= defaults->other_fit ? own : defaults;
    return own->values[key].kind != DOT_END ? own : defaults;
}

static const char *name_of(const dot_attributes *attributes, dot_key key, text *buffer)
{
    return key == DOT_OTHER_COST ? dot_token_text(attributes->other_key, buffer) : keys[key];
}

/* Call this when an edge has got its cost, `value`, from the attribute `taken`. It gives a notice
 * if the edge has another attribute that could be the cost, or if `taken` could mean something
 * else. */
static void say_choice(dot_builder *dot, const dot_attributes *own, const dot_attributes *defaults,
                       dot_key taken, const char *value)
{
    text *const spare = &dot->second_buffer;
    for (int key = (int)taken - 1; key >= DOT_OTHER_COST; key--) {
        const dot_attributes *const source = source_of(own, defaults, (dot_key)key);
        if (source->values[key].kind != DOT_END &&
            numbers_differ(value,
                           line_trim(dot_token_text(source->values[key], spare), BLANKS "\"")))
            reader_say_cost_choice(dot->in, keys[taken], name_of(source, (dot_key)key, spare));
    }
    const dot_attributes *const source = source_of(own, defaults, taken);
    if (taken == DOT_OTHER_COST)
        reader_say_cost_choice(
            dot->in, name_of(source, taken, &dot->buffer),
            source->rival_key.kind == DOT_END ? NULL : dot_token_text(source->rival_key, spare));
}

/* Graphviz writes "" for an attribute that an edge lacks, so an empty value is passed over and the
 * next attribute is tried. It is an error only if the edge itself has an empty cost or weight and
 * nothing else gives a cost. A label, or a name such as "value", counts only if it is a number. */
bool dot_builder_find_cost(dot_builder *dot, const dot_attributes *own,
                           const dot_attributes *defaults, dot_cost *cost)
{
    const long line = dot->in->line;
    long empty_line = 0;
    const char *const dir = bare_value_of(dot, source_of(own, defaults, DOT_DIR), DOT_DIR);
    *cost = (dot_cost){.value.digits = 1,
                       .both_ways = dot->pending.directed && dir && is_one_of(dir, "none both")};
    for (int key = dot->in->options.cost ? DOT_OTHER_COST : DOT_COST; key >= DOT_OTHER_COST;
         key--) {
        const dot_attributes *const source = source_of(own, defaults, (dot_key)key);
        const char *const value = bare_value_of(dot, source, (dot_key)key);
        if (!value)
            continue;
        dot->some_have_cost |= *value != '\0';
        const bool is_sure =
            key > DOT_LABEL || (key == DOT_OTHER_COST && source->other_fit >= PLAIN_FIT);
        if (is_sure ? *value != '\0' : looks_numeric(value)) {
            cost->precedence = source == own ? (uint8_t)(key + 1) : 0;
            if (!reader_cost(dot->in, value, &cost->value))
                return false;
            if (key != DOT_COST && !dot->in->cost_choice_said)
                say_choice(dot, own, defaults, (dot_key)key, value);
            return true;
        }
        if (key > DOT_LABEL && source == own)
            empty_line = dot->in->line;
    }
    if (!dot->first_without_cost)
        dot->first_without_cost = line;
    dot->in->line = empty_line;
    return !empty_line || reader_cost(dot->in, "", &cost->value);
}

bool dot_builder_edge(dot_builder *dot, hcst_vertex from, hcst_vertex to, dot_cost cost)
{
    if (cost.both_ways &&
        !pending_edges_add(&dot->pending, dot->in, to, from, cost.value, cost.precedence))
        return false;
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
    if ((value = value_of(dot, own, DOT_ROOT)) && *value && !reader_root(in, value))
        return false;
    value = bare_value_of(dot, own, DOT_HOPS);
    return !value || !*value || reader_hops(in, value);
}

bool dot_builder_finish(dot_builder *dot, const dot_attributes *own)
{
    for (size_t id = 0; id < dot->vertex_count; id++)
        if (dot->roles[id].terminal)
            hcst_builder_terminal(dot->in->builder, (hcst_vertex)id, dot->roles[id].limit);
    if (dot->in->options.cost && !dot->some_have_cost)
        dot->in->cost_option_used = false; /* Only a vertex or the graph had that attribute. */
    if (dot->first_without_cost && dot->some_have_cost)
        reader_say_missing_cost(dot->in, dot->first_without_cost);
    if (dot->strict)
        pending_edges_merge(&dot->pending);
    return describe_graph(dot, own) && pending_edges_finish(&dot->pending, dot->in);
}

void dot_builder_free(dot_builder *dot)
{
    pending_edges_free(&dot->pending);
    free(dot->roles);
    text_free(&dot->buffer);
    text_free(&dot->second_buffer);
}
