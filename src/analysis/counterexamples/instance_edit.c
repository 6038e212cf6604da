/* Makes, copies and applies a set of edits to an instance, using the library's builder. */
#include "analysis/counterexamples/instance_edit.h"

#include <hcst/builder.h>

#include "util/alloc.h"

instance_edit instance_edit_new(const hcst_instance *base)
{
    const hcst_graph *const graph = base->graph;
    const size_t count = (size_t)graph->vertex_count;
    const instance_edit edit = {.base = base,
                                .becomes = NEW(hcst_vertex, count),
                                .names = COPY(graph->names, count),
                                .limits = COPY(base->limits, count),
                                .costs = NEW(hcst_cost, graph->edge_count),
                                .decimals = graph->decimals,
                                .hops = base->hops};
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        edit.becomes[v] = v;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        edit.costs[e] = graph->edges[e].cost;
    return edit;
}

instance_edit instance_edit_copy(const instance_edit *edit)
{
    const size_t count = (size_t)edit->base->graph->vertex_count;
    instance_edit copy = *edit;
    copy.becomes = COPY(edit->becomes, count);
    copy.names = COPY(edit->names, count);
    copy.limits = COPY(edit->limits, count);
    copy.costs = COPY(edit->costs, edit->base->graph->edge_count);
    return copy;
}

void instance_edit_free(instance_edit *edit)
{
    free(edit->becomes);
    free(edit->names);
    free(edit->limits);
    free(edit->costs);
}

/* Adds the vertices, and fills `ids` with the builder's id for each. An edited instance is never
 * larger than its base, so the builder can fail only for lack of memory. */
static void add_vertices(const instance_edit *edit, hcst_builder *builder, hcst_vertex *ids)
{
    const hcst_instance *const base = edit->base;
    for (hcst_vertex v = 0; v < base->graph->vertex_count; v++) {
        ids[v] = HCST_NONE;
        if (edit->becomes[v] == HCST_NONE)
            continue;
        check_alloc(hcst_builder_vertex(builder, edit->names[edit->becomes[v]], &ids[v], NULL) ==
                    HCST_OK);
        if (edit->limits[v] != HCST_NONE && edit->becomes[v] != base->root)
            hcst_builder_terminal(builder, ids[v], edit->limits[v]);
        if (edit->becomes[v] == v && edit->names[v] == base->graph->names[v])
            hcst_builder_display_name(builder, ids[v], hcst_display_name(base->graph, v));
        if (base->positions && edit->becomes[v] == v)
            hcst_builder_position(builder, ids[v], base->positions[v]);
    }
    hcst_builder_root(builder, ids[base->root]);
}

static void add_edges(const instance_edit *edit, hcst_builder *builder, const hcst_vertex *ids)
{
    const hcst_graph *const graph = edit->base->graph;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
        const hcst_vertex a = ids[graph->edges[e].u], b = ids[graph->edges[e].v];
        const hcst_decimal cost = {.digits = edit->costs[e], .exponent = (int16_t)-edit->decimals};
        if (edit->costs[e] != HCST_NONE && a != HCST_NONE && b != HCST_NONE)
            check_alloc(hcst_builder_edge(builder, a, b, cost, NULL) == HCST_OK);
    }
}

hcst_instance *instance_edit_build(const instance_edit *edit)
{
    hcst_builder *const builder = must(hcst_builder_new());
    hcst_vertex *const ids = NEW(hcst_vertex, edit->base->graph->vertex_count);
    add_vertices(edit, builder, ids);
    add_edges(edit, builder, ids);
    free(ids);
    hcst_builder_hops(builder, edit->hops);
    hcst_builder_name(builder, edit->base->name);
    hcst_instance *instance;
    const hcst_status status = hcst_builder_finish(builder, &instance, NULL, NULL);
    check_alloc(status != HCST_NO_MEMORY);
    if (status == HCST_OK)
        check_alloc(hcst_instance_settle(instance, true, NULL, NULL) == HCST_OK);
    return instance;
}

hcst_cost dearest_edge(const hcst_graph *graph)
{
    hcst_cost dearest = 0;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        dearest = MAX(dearest, graph->edges[e].cost);
    return dearest;
}
