/* Interprets the attributes of a network as costs, labels, positions and terminals. */
#include "io/network/network.h"

#include <math.h>
#include <string.h>

#include "io/csv/headings.h"
#include "io/lines.h"
#include "io/points.h"
#include "io/typed_values.h"
#include "util/alloc.h"

#define SPACE BLANKS "\n"
#define LABEL_SCORE 1 /* An edge's label is its cost only if no other attribute is. */

static const char *const field_keys[FIELD_COUNT] = {
    [FIELD_LABEL] = "label",
    [FIELD_NAME] = "name",
    [FIELD_X] = X_HEADINGS,
    [FIELD_Y] = Y_HEADINGS,
    [FIELD_POSITION] = "pos position",
    [FIELD_LATITUDE] = LATITUDE_HEADINGS,
    [FIELD_LONGITUDE] = LONGITUDE_HEADINGS,
    [FIELD_TERMINAL] = "terminal",
    [FIELD_LIMIT] = "limit",
    [FIELD_GROUP] = "isgroup",
    [FIELD_ROOT] = "root",
    [FIELD_HOPS] = "hops",
    [FIELD_DIRECTED] = "directed",
};

static void replace(text *t, const char *string)
{
    text_clear(t);
    text_add(t, string);
}

static const char *trimmed(text *t)
{
    return t->length > 0 ? line_trim(t->bytes, SPACE) : "";
}

static bool is_true(text *t)
{
    return is_one_of(trimmed(t), "true yes 1 1.0");
}

void network_open(network *n, network_part part)
{
    n->open = part;
    n->open_line = n->in->line;
    n->cost.score = n->rival.score = 0;
    for (int field = 0; field < FIELD_COUNT; field++)
        text_clear(&n->fields[field]);
}

void network_set(network *n, network_field field, const char *value)
{
    if (n->open == NETWORK_GRAPH) {
        replace(&n->graph_fields[field], value);
        n->graph_lines[field] = n->in->line;
    } else if (field == FIELD_POSITION && looks_numeric(value) && !strchr(value, ',')) {
        text_addf(&n->fields[field], " %s",
                  value); /* NetworkX's GML repeats the key for x and y. */
    } else {
        replace(&n->fields[field], value);
    }
}

/* Keeps the two attributes of an edge that are likeliest to be its cost. NaN is ignored, because
 * igraph writes it for an attribute that an edge lacks. A label, or a name such as "value", counts
 * only if it is a number. */
static void consider_cost(network *n, const char *key, const char *value)
{
    value += strspn(value, SPACE);
    if (!*value || is_one_of(value, "nan"))
        return;
    const int fit = reader_cost_fit(n->in, key);
    const int score = fit != NO_FIT                                     ? LABEL_SCORE + fit
                      : !n->in->options.cost && is_one_of(key, "label") ? LABEL_SCORE
                                                                        : 0;
    if (fit < PLAIN_FIT && !looks_numeric(value))
        return;
    if (score == 0 && n->unused_number.length == 0 && !heading_is_index(key))
        text_add(&n->unused_number, key);
    if (score == 0 || score < n->rival.score)
        return;
    if (score > n->cost.score) {
        const cost_attribute spare = n->rival;
        n->rival = n->cost;
        n->cost = spare;
        n->cost.score = 0;
    }
    cost_attribute *const kept = score >= n->cost.score ? &n->cost : &n->rival;
    kept->score = score;
    kept->line = n->in->line;
    replace(&kept->name, key);
    replace(&kept->value, value);
}

void network_attribute(network *n, const char *key, const char *value)
{
    if (n->open == NETWORK_EDGE && !is_one_of(key, field_keys[FIELD_DIRECTED])) {
        consider_cost(n, key, value);
        return;
    }
    for (network_field field = FIELD_LABEL; field < FIELD_COUNT; field++)
        if (is_one_of(key, field_keys[field]))
            network_set(n, field, value);
}

/* Finds or adds the vertex that a field names. */
static bool find_vertex(network *n, network_field field, hcst_vertex *id)
{
    if (!reader_vertex(n->in, text_string(&n->fields[field]), id))
        return false;
    if ((size_t)*id < n->vertex_count)
        return true;
    n->vertex_count++;
    RESERVE(n->first_uses, n->use_capacity, n->vertex_count);
    RESERVE(n->places, n->place_capacity, n->vertex_count);
    n->first_uses[*id] = n->in->line;
    n->places[*id] = (hcst_point){NAN, NAN};
    return true;
}

/* Returns whether two fields both hold numbers. Anything else there, such as igraph's NaN, means
 * that the vertex has no such coordinates. */
static bool has_numbers(network *n, network_field x, network_field y)
{
    const char *const first = trimmed(&n->fields[x]), *const second = trimmed(&n->fields[y]);
    return looks_numeric(first) && looks_numeric(second) && strpbrk(first, DIGITS) &&
           strpbrk(second, DIGITS);
}

static bool read_point(network *n, network_field x, network_field y, hcst_point *point)
{
    return reader_coordinate(n->in, trimmed(&n->fields[x]), &point->x) &&
           reader_coordinate(n->in, trimmed(&n->fields[y]), &point->y);
}

static bool place_vertex(network *n, hcst_vertex id)
{
    hcst_point point;
    if (has_numbers(n, FIELD_LONGITUDE, FIELD_LATITUDE)) {
        n->placed_count++;
        return read_point(n, FIELD_LONGITUDE, FIELD_LATITUDE, &n->places[id]) &&
               points_check_degrees(n->in, n->places[id]);
    }
    if (has_numbers(n, FIELD_X, FIELD_Y)) {
        if (!read_point(n, FIELD_X, FIELD_Y, &point))
            return false;
    } else if (!parse_position(trimmed(&n->fields[FIELD_POSITION]), &point)) {
        return true;
    }
    hcst_builder_position(n->in->builder, id,
                          (hcst_point){point.x, n->from_yed ? 0 - point.y : point.y});
    return true;
}

static bool read_role(network *n, hcst_vertex id)
{
    const char *const own = trimmed(&n->fields[FIELD_LIMIT]);
    hcst_hops limit = HCST_NO_LIMIT;
    if (!is_true(&n->fields[FIELD_TERMINAL]))
        return true;
    if (*own && !is_one_of(own, "nan") &&
        !reader_check(n->in, parse_hops(own, &limit, &n->in->error)))
        return false;
    hcst_builder_terminal(n->in->builder, id, limit);
    return true;
}

/* A group in yEd is only a box around other vertices, and is left out. */
static bool close_vertex(network *n)
{
    hcst_vertex id;
    if (is_true(&n->fields[FIELD_GROUP]))
        return true;
    if (n->fields[FIELD_ID].length == 0)
        return reader_fail(n->in, "the node has no id; give it one");
    if (!find_vertex(n, FIELD_ID, &id))
        return false;
    if (n->first_uses[id] == 0)
        return reader_fail(n->in, "two nodes have the id \"%.80s\"; change one",
                           text_string(&n->fields[FIELD_ID]));
    n->first_uses[id] = 0;
    n->declared_count++;
    const char *const label =
        text_string(&n->fields[n->fields[FIELD_LABEL].length ? FIELD_LABEL : FIELD_NAME]);
    hcst_builder_display_name(n->in->builder, id, label);
    if (*label && strcmp(label, text_string(&n->graph_fields[FIELD_ROOT])) == 0)
        replace(&n->root_by_label, text_string(&n->fields[FIELD_ID]));
    return place_vertex(n, id) && read_role(n, id);
}

static bool read_cost(network *n, hcst_decimal *cost)
{
    *cost = (hcst_decimal){.digits = 1};
    if (n->cost.score == 0) {
        n->first_without_cost = n->first_without_cost ? n->first_without_cost : n->in->line;
        return true;
    }
    const char *const value = trimmed(&n->cost.value);
    const bool disputed = n->rival.score > 0 && numbers_differ(value, trimmed(&n->rival.value));
    if (disputed || n->cost.score < LABEL_SCORE + PLAIN_FIT)
        reader_say_cost_choice(n->in, text_string(&n->cost.name),
                               disputed ? text_string(&n->rival.name) : NULL);
    n->first_score = n->first_score ? n->first_score : n->cost.score;
    if (n->first_score != n->cost.score && !n->mix_said) {
        hcst_notify(n->in->notices,
                    "the edge on line %ld takes its cost from \"%.40s\", unlike those before it; "
                    "--cost NAME chooses one attribute for all",
                    n->cost.line, text_string(&n->cost.name));
        n->mix_said = true;
    }
    n->in->line = n->cost.line;
    return reader_cost(n->in, value, cost);
}

static bool close_edge(network *n)
{
    hcst_vertex from, to;
    hcst_decimal cost;
    if (n->fields[FIELD_SOURCE].length == 0 || n->fields[FIELD_TARGET].length == 0)
        return reader_fail(n->in, "the edge has no %s; give it one",
                           n->fields[FIELD_SOURCE].length ? "target" : "source");
    if (!find_vertex(n, FIELD_SOURCE, &from) || !find_vertex(n, FIELD_TARGET, &to) ||
        !read_cost(n, &cost))
        return false;
    text *const own = &n->fields[FIELD_DIRECTED];
    pending_edges *const list =
        own->length > 0 && is_true(own) != is_true(&n->graph_fields[FIELD_DIRECTED]) ? &n->contrary
                                                                                     : &n->edges;
    /* The directions are kept, as the file may say only later whether the graph is directed. */
    list->directed = true;
    n->in->line = n->open_line;
    return pending_edges_add(list, n->in, from, to, cost, 0);
}

bool network_close(network *n)
{
    const long line = n->in->line;
    const network_part part = n->open;
    n->in->line = n->open_line;
    n->open = NETWORK_GRAPH;
    const bool read =
        part == NETWORK_GRAPH || (part == NETWORK_VERTEX ? close_vertex(n) : close_edge(n));
    n->in->line = line;
    return read;
}

/* Refuses an edge to a vertex that no node declares, unless the file declares none at all. */
static bool check_declared(network *n)
{
    for (size_t id = 0; n->declared_count > 0 && id < n->vertex_count; id++) {
        n->in->line = n->first_uses[id];
        if (n->in->line)
            return reader_fail(
                n->in,
                "the edge ends at \"%.80s\", which is no node's id; mend it, or add the node",
                hcst_builder_vertex_name(n->in->builder, (hcst_vertex)id));
    }
    return true;
}

static int64_t great_circle(const void *places, hcst_vertex a, hcst_vertex b)
{
    return points_great_circle(((const hcst_point *)places)[a], ((const hcst_point *)places)[b]);
}

/* Handles the edges that the file gave no cost, with a notice. They cost 1, unless no edge has a
 * cost and every vertex has a latitude and a longitude. In that case they get great-circle
 * distances. */
static void supply_costs(network *n)
{
    const hcst_notices *const notices = n->in->notices;
    const size_t unplaced = n->vertex_count - n->placed_count;
    if (!n->first_without_cost)
        return;
    if (n->first_score > 0) {
        reader_say_missing_cost(n->in, n->first_without_cost);
    } else if (unplaced == 0) {
        pending_edges_set_costs(&n->edges, great_circle, n->places);
        pending_edges_set_costs(&n->contrary, great_circle, n->places);
        hcst_notify(notices,
                    "the edges have no costs; using great-circle distances in whole kilometres");
    } else if (n->placed_count > 0) {
        hcst_vertex first = 0;
        while (!isnan(n->places[first].x))
            first++;
        hcst_notify(notices,
                    "the edges have no costs, and %zu of %zu vertices have no latitude and "
                    "longitude (first the id %.80s), so each edge costs 1",
                    unplaced, n->vertex_count, hcst_builder_vertex_name(n->in->builder, first));
    } else if (n->unused_number.length > 0) {
        hcst_notify(notices,
                    "no attribute is named cost or weight, so each edge costs 1; if \"%.40s\" "
                    "holds the costs, name it with --cost",
                    text_string(&n->unused_number));
    }
}

/* The graph's "root" is looked up among the ids, and then among the labels, because NetworkX's GML
 * turns names into labels. */
static bool read_root(network *n)
{
    reader *const in = n->in;
    const char *const root = text_string(&n->graph_fields[FIELD_ROOT]);
    const char *const labelled = text_string(&n->root_by_label);
    in->line = n->graph_lines[FIELD_ROOT];
    if (!*root)
        return true;
    if (*labelled && hcst_builder_find(in->builder, root) == HCST_NONE)
        return reader_root(in, labelled);
    if (*labelled && strcmp(labelled, root) != 0)
        hcst_notify(in->notices,
                    "took the root %.80s for an id; if it is the label, give --root %.80s", root,
                    labelled);
    return reader_root(in, root);
}

static bool describe_graph(network *n)
{
    text *const fields = n->graph_fields;
    if (fields[FIELD_NAME].length > 0)
        hcst_builder_name(n->in->builder, text_string(&fields[FIELD_NAME]));
    /* The Topology Zoo labels a graph with its file's name, which pictures show anyway, so that
     * label is not made the title. */
    const bool repeats_name = fields[FIELD_NAME].length == 0 && n->in->file_name &&
                              strcmp(text_string(&fields[FIELD_LABEL]), n->in->file_name) == 0;
    if (fields[FIELD_LABEL].length > 0 && !repeats_name)
        hcst_builder_title(n->in->builder, text_string(&fields[FIELD_LABEL]));
    n->in->line = n->graph_lines[FIELD_HOPS];
    return (fields[FIELD_HOPS].length == 0 || reader_hops(n->in, trimmed(&fields[FIELD_HOPS]))) &&
           read_root(n);
}

bool network_finish(network *n)
{
    if (!check_declared(n) || !describe_graph(n))
        return false;
    supply_costs(n);
    if (n->placed_count > 0)
        points_place_on_map(n->in->builder, n->places, (hcst_vertex)n->vertex_count);
    const bool directed = is_true(&n->graph_fields[FIELD_DIRECTED]);
    if (directed && n->from_yed)
        hcst_notify(n->in->notices, "yEd marks every graph as directed; took its arrows for edges");
    n->edges.directed = directed && !n->from_yed;
    n->contrary.directed = !directed && !n->from_yed;
    return pending_edges_finish(&n->edges, n->in) && pending_edges_finish(&n->contrary, n->in);
}

void network_free(network *n)
{
    for (int field = 0; field < FIELD_COUNT; field++) {
        text_free(&n->fields[field]);
        text_free(&n->graph_fields[field]);
    }
    text *const texts[] = {&n->cost.name,   &n->cost.value,    &n->rival.name,
                           &n->rival.value, &n->root_by_label, &n->unused_number};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        text_free(texts[i]);
    pending_edges_free(&n->edges);
    pending_edges_free(&n->contrary);
    free(n->first_uses);
    free(n->places);
}
