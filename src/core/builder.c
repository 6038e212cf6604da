/* Collects vertices and edges in the order given, and then renumbers the vertices by name to make
 * an instance that does not depend on that order. */
#include <hcst/builder.h>

#include <math.h>
#include <string.h>

#include "core/array.h"
#include "core/cost_scale.h"
#include "core/names.h"

/* Counts one kind of input that is ignored, and remembers the first vertex concerned. */
typedef struct {
    int32_t count;
    hcst_vertex first;
} ignored_input;

struct hcst_builder {
    name_set names;
    name_set display_texts;
    hcst_vertex *display_ids;  /* by vertex: its text in `display_texts`, or HCST_NONE */
    hcst_vertex display_count; /* how many entries of `display_ids` are filled in */
    hcst_edge *edges;          /* edge e costs edges[e].cost * 10^exponents[e] */
    int16_t *exponents;
    hcst_edge_id edge_count;
    hcst_instance partial;      /* has no graph yet, and is indexed by builder ids */
    hcst_vertex position_count; /* how many of its positions are filled in */
    size_t edge_capacity, exponent_capacity, limit_capacity, position_capacity, display_capacity;
    ignored_input loops, repeated_terminals;
    bool rounded, out_of_memory;
};

static const hcst_point no_position = {NAN, NAN};

hcst_builder *hcst_builder_new(void)
{
    hcst_builder *const builder = calloc(1, sizeof *builder);
    if (builder)
        builder->partial = (hcst_instance){.root = HCST_NONE, .hops = HCST_NONE};
    return builder;
}

void hcst_builder_free(hcst_builder *builder)
{
    if (!builder)
        return;
    names_free(&builder->names);
    names_free(&builder->display_texts);
    free(builder->display_ids);
    free(builder->edges);
    free(builder->exponents);
    free(builder->partial.limits);
    free(builder->partial.positions);
    free(builder->partial.name);
    free(builder->partial.title);
    free(builder);
}

hcst_vertex hcst_builder_find(const hcst_builder *builder, const char *name)
{
    return names_find(&builder->names, name);
}

const char *hcst_builder_vertex_name(const hcst_builder *builder, hcst_vertex id)
{
    return names_get(&builder->names, id);
}

hcst_status hcst_builder_vertex(hcst_builder *builder, const char *name, hcst_vertex *id,
                                hcst_error *error)
{
    *id = names_find(&builder->names, name);
    if (*id != HCST_NONE)
        return HCST_OK;
    if (!*name)
        return hcst_fail(error, HCST_BAD_INPUT, "a vertex has an empty name; give it one");
    if (strlen(name) > HCST_MAX_NAME)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "the name \"%.20s...\" is longer than %d bytes; shorten it", name,
                         HCST_MAX_NAME);
    if (builder->names.count == HCST_MAX_VERTICES)
        return hcst_fail(error, HCST_BAD_INPUT, "more than the limit of %d vertices",
                         HCST_MAX_VERTICES);
    if (ARRAY_RESERVE(builder->partial.limits, builder->limit_capacity, builder->names.count + 1))
        *id = names_add(&builder->names, name);
    if (*id == HCST_NONE)
        return hcst_fail_memory(error);
    builder->partial.limits[*id] = HCST_NONE;
    return HCST_OK;
}

static void count_ignored(ignored_input *ignored, hcst_vertex id)
{
    if (ignored->count == 0)
        ignored->first = id;
    ignored->count += ignored->count < INT32_MAX;
}

hcst_status hcst_builder_edge(hcst_builder *builder, hcst_vertex a, hcst_vertex b,
                              hcst_decimal cost, hcst_error *error)
{
    const hcst_edge_id e = builder->edge_count;
    if (e + builder->loops.count >= HCST_MAX_EDGES)
        return hcst_fail(error, HCST_BAD_INPUT, "more than the limit of %d edges", HCST_MAX_EDGES);
    if (cost.digits < 0)
        return hcst_fail(error, HCST_BAD_INPUT, "a cost is negative; costs must be 0 or more");
    if (a == b) {
        count_ignored(&builder->loops, a);
        return HCST_OK;
    }
    if (!ARRAY_RESERVE(builder->edges, builder->edge_capacity, e + 1) ||
        !ARRAY_RESERVE(builder->exponents, builder->exponent_capacity, e + 1))
        return hcst_fail_memory(error);
    for (; cost.exponent < 0 && cost.digits % 10 == 0; cost.exponent++)
        cost.digits /= 10;
    builder->edges[e] = (hcst_edge){a, b, cost.digits};
    builder->exponents[e] = (int16_t)(cost.digits == 0 ? 0 : cost.exponent);
    builder->rounded |= cost.rounded;
    builder->edge_count++;
    return HCST_OK;
}

void hcst_builder_terminal(hcst_builder *builder, hcst_vertex id, hcst_hops limit)
{
    hcst_hops *const own = &builder->partial.limits[id];
    if (*own != HCST_NONE)
        count_ignored(&builder->repeated_terminals, id);
    *own = *own == HCST_NONE ? limit : MIN(*own, limit);
}

void hcst_builder_root(hcst_builder *builder, hcst_vertex id)
{
    builder->partial.root = id;
}

void hcst_builder_hops(hcst_builder *builder, hcst_hops hops)
{
    builder->partial.hops = hops;
}

void hcst_builder_position(hcst_builder *builder, hcst_vertex id, hcst_point position)
{
    if (!ARRAY_RESERVE(builder->partial.positions, builder->position_capacity, id + 1)) {
        builder->out_of_memory = true;
        return;
    }
    while (builder->position_count <= id)
        builder->partial.positions[builder->position_count++] = no_position;
    builder->partial.positions[id] = position;
}

void hcst_builder_display_name(hcst_builder *builder, hcst_vertex id, const char *text)
{
    if (id < builder->display_count)
        builder->display_ids[id] = HCST_NONE;
    if (!text || !*text || strlen(text) > HCST_MAX_NAME ||
        strcmp(text, names_get(&builder->names, id)) == 0)
        return;
    hcst_vertex text_id = names_find(&builder->display_texts, text);
    if (text_id == HCST_NONE)
        text_id = names_add(&builder->display_texts, text);
    if (text_id == HCST_NONE ||
        !ARRAY_RESERVE(builder->display_ids, builder->display_capacity, id + 1)) {
        builder->out_of_memory = true;
        return;
    }
    while (builder->display_count <= id)
        builder->display_ids[builder->display_count++] = HCST_NONE;
    builder->display_ids[id] = text_id;
}

static void set_text(hcst_builder *builder, char **field, const char *value)
{
    free(*field);
    *field = value ? strdup(value) : NULL;
    builder->out_of_memory |= value && !*field;
}

void hcst_builder_name(hcst_builder *builder, const char *name)
{
    set_text(builder, &builder->partial.name, name);
}

void hcst_builder_title(hcst_builder *builder, const char *title)
{
    set_text(builder, &builder->partial.title, title);
}

static hcst_status copy_vertex(hcst_builder *builder, const hcst_instance *instance, hcst_vertex v,
                               hcst_error *error)
{
    hcst_vertex id;
    const hcst_status status = hcst_builder_vertex(builder, instance->graph->names[v], &id, error);
    if (status != HCST_OK)
        return status;
    if (instance->limits[v] != HCST_NONE)
        hcst_builder_terminal(builder, id, instance->limits[v]);
    if (instance->root == v)
        hcst_builder_root(builder, id);
    if (instance->positions)
        hcst_builder_position(builder, id, instance->positions[v]);
    hcst_builder_display_name(builder, id, hcst_display_name(instance->graph, v));
    return HCST_OK;
}

hcst_status hcst_builder_copy(hcst_builder *builder, const hcst_instance *instance,
                              hcst_vertex omit_vertex, hcst_edge_id omit_edge, hcst_error *error)
{
    const hcst_graph *const graph = instance->graph;
    hcst_status status = HCST_OK;
    hcst_builder_hops(builder, instance->hops);
    hcst_builder_name(builder, instance->name);
    hcst_builder_title(builder, instance->title);
    for (hcst_vertex v = 0; v < graph->vertex_count && status == HCST_OK; v++)
        if (v != omit_vertex)
            status = copy_vertex(builder, instance, v, error);
    for (hcst_edge_id e = 0; e < graph->edge_count && status == HCST_OK; e++) {
        const hcst_edge edge = graph->edges[e];
        const hcst_decimal cost = {.digits = edge.cost, .exponent = (int16_t)-graph->decimals};
        if (e != omit_edge && edge.u != omit_vertex && edge.v != omit_vertex)
            status =
                hcst_builder_edge(builder, hcst_builder_find(builder, graph->names[edge.u]),
                                  hcst_builder_find(builder, graph->names[edge.v]), cost, error);
    }
    return status;
}

static void report_ignored(const hcst_builder *builder, const hcst_notices *notices)
{
    const ignored_input loops = builder->loops, repeats = builder->repeated_terminals;
    if (loops.count > 0)
        hcst_notify(notices, "dropped %d self-loop%s (first at %.80s)", loops.count,
                    loops.count == 1 ? "" : "s", names_get(&builder->names, loops.first));
    if (repeats.count > 0)
        hcst_notify(notices, "terminal %.80s is listed twice%s; a terminal counts once",
                    names_get(&builder->names, repeats.first),
                    repeats.count == 1 ? "" : ", among other repeats");
}

/* Moves the display names out of the builder, renumbered by `rank`. */
static hcst_status take_display_names(hcst_builder *builder, const hcst_vertex *rank,
                                      graph_parts *parts, hcst_error *error)
{
    if (builder->display_count == 0)
        return HCST_OK;
    if (!(parts->display_names = ARRAY_NEW(const char *, parts->vertex_count)))
        return hcst_fail_memory(error);
    for (hcst_vertex id = 0; id < builder->display_count; id++)
        if (builder->display_ids[id] != HCST_NONE)
            parts->display_names[rank[id]] =
                names_get(&builder->display_texts, builder->display_ids[id]);
    parts->display_pool = builder->display_texts.pool;
    builder->display_texts.pool = NULL;
    return HCST_OK;
}

/* Moves the names and edges out of the builder into a graph, renumbered by `rank`. */
static hcst_status take_graph(hcst_builder *builder, const hcst_vertex *rank,
                              const hcst_graph **graph, const hcst_notices *notices,
                              hcst_error *error)
{
    const hcst_vertex count = builder->names.count;
    graph_parts parts = {.name_pool = builder->names.pool,
                         .names = ARRAY_NEW(const char *, count),
                         .vertex_count = count,
                         .edges = builder->edges,
                         .edge_count = builder->edge_count};
    if (!parts.names)
        return hcst_fail_memory(error);
    for (hcst_vertex id = 0; id < count; id++)
        parts.names[rank[id]] = names_get(&builder->names, id);
    for (hcst_edge_id e = 0; e < parts.edge_count; e++) {
        const hcst_vertex a = rank[parts.edges[e].u], b = rank[parts.edges[e].v];
        parts.edges[e] = (hcst_edge){MIN(a, b), MAX(a, b), parts.edges[e].cost};
    }
    hcst_status status =
        cost_scale_apply(&parts, builder->exponents, builder->rounded, notices, error);
    if (status == HCST_OK)
        status = take_display_names(builder, rank, &parts, error);
    if (status != HCST_OK) {
        free(parts.names);
        return status;
    }
    builder->names.pool = NULL;
    builder->edges = NULL;
    *graph = graph_new(parts, notices);
    return *graph ? HCST_OK : hcst_fail_memory(error);
}

/* Moves the root, limits, positions and names out of the builder, renumbered by `rank`. */
static bool take_attributes(hcst_builder *builder, const hcst_vertex *rank, hcst_instance *instance)
{
    hcst_instance *const partial = &builder->partial;
    const hcst_vertex count = builder->names.count;
    *instance = *partial;
    partial->name = partial->title = NULL;
    instance->root = partial->root == HCST_NONE ? HCST_NONE : rank[partial->root];
    instance->limits = ARRAY_NEW(hcst_hops, count);
    instance->positions = partial->positions ? ARRAY_NEW(hcst_point, count) : NULL;
    if (!instance->limits || (partial->positions && !instance->positions))
        return false;
    for (hcst_vertex id = 0; id < count; id++) {
        instance->limits[rank[id]] = partial->limits[id];
        if (partial->positions)
            instance->positions[rank[id]] =
                id < builder->position_count ? partial->positions[id] : no_position;
    }
    return true;
}

hcst_status hcst_builder_finish(hcst_builder *builder, hcst_instance **instance,
                                const hcst_notices *notices, hcst_error *error)
{
    report_ignored(builder, notices);
    hcst_vertex *const rank = ARRAY_NEW(hcst_vertex, builder->names.count);
    hcst_instance *const made = calloc(1, sizeof *made);
    const bool ready = rank && made && !builder->out_of_memory &&
                       names_rank(&builder->names, rank) && take_attributes(builder, rank, made);
    const hcst_status status =
        ready ? take_graph(builder, rank, &made->graph, notices, error) : hcst_fail_memory(error);
    free(rank);
    hcst_builder_free(builder);
    *instance = status == HCST_OK ? made : NULL;
    if (status != HCST_OK)
        hcst_instance_free(made);
    return status;
}
