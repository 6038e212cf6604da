#include "analysis/counterexamples/instance_edit.h"

#include <hcst/builder.h>

#include "util/alloc.h"

draft draft_of(const hcst_instance *base)
{
    const hcst_graph *const graph = base->graph;
    const size_t count = (size_t)graph->vertex_count;
    const draft d = {.base = base,
                     .becomes = NEW(hcst_vertex, count),
                     .names = must(array_copy(graph->names, count, sizeof *graph->names)),
                     .limits = must(array_copy(base->limits, count, sizeof *base->limits)),
                     .costs = NEW(hcst_cost, graph->edge_count),
                     .decimals = graph->decimals,
                     .hops = base->hops};
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        d.becomes[v] = v;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        d.costs[e] = graph->edges[e].cost;
    return d;
}

draft draft_copy(const draft *d)
{
    const size_t count = (size_t)d->base->graph->vertex_count;
    draft copy = *d;
    copy.becomes = must(array_copy(d->becomes, count, sizeof *d->becomes));
    copy.names = must(array_copy(d->names, count, sizeof *d->names));
    copy.limits = must(array_copy(d->limits, count, sizeof *d->limits));
    copy.costs = must(array_copy(d->costs, (size_t)d->base->graph->edge_count, sizeof *d->costs));
    return copy;
}

void draft_free(draft *d)
{
    free(d->becomes);
    free(d->names);
    free(d->limits);
    free(d->costs);
}

/* Fills `ids` with the builder's id for each vertex. A draft is never larger than its base, so
 * only memory can fail. */
static void add_vertices(const draft *d, hcst_builder *builder, hcst_vertex *ids)
{
    const hcst_instance *const base = d->base;
    for (hcst_vertex v = 0; v < base->graph->vertex_count; v++) {
        ids[v] = HCST_NONE;
        if (d->becomes[v] == HCST_NONE)
            continue;
        check_alloc(hcst_builder_vertex(builder, d->names[d->becomes[v]], &ids[v], NULL) ==
                    HCST_OK);
        if (d->limits[v] != HCST_NONE && d->becomes[v] != base->root)
            hcst_builder_terminal(builder, ids[v], d->limits[v]);
        if (base->positions && d->becomes[v] == v)
            hcst_builder_position(builder, ids[v], base->positions[v]);
    }
    hcst_builder_root(builder, ids[base->root]);
}

static void add_edges(const draft *d, hcst_builder *builder, const hcst_vertex *ids)
{
    const hcst_graph *const graph = d->base->graph;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
        const hcst_vertex a = ids[graph->edges[e].u], b = ids[graph->edges[e].v];
        const hcst_decimal cost = {.digits = d->costs[e], .exponent = (int16_t)-d->decimals};
        if (d->costs[e] != HCST_NONE && a != HCST_NONE && b != HCST_NONE)
            check_alloc(hcst_builder_edge(builder, a, b, cost, NULL) == HCST_OK);
    }
}

hcst_instance *draft_build(const draft *d)
{
    hcst_builder *const builder = must(hcst_builder_new());
    hcst_vertex *const ids = NEW(hcst_vertex, d->base->graph->vertex_count);
    add_vertices(d, builder, ids);
    add_edges(d, builder, ids);
    free(ids);
    hcst_builder_hops(builder, d->hops);
    hcst_builder_name(builder, d->base->name);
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

hcst_cost total_cost(const hcst_graph *graph)
{
    hcst_cost total = 0;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        total = MIN(total + graph->edges[e].cost, HCST_MAX_COST);
    return total;
}
