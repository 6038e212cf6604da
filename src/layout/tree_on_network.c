/* One form of the tree layout: it keeps the network's positions, and leaves out the vertices that
 * the steps do not use. If the user chose a Graphviz engine and the graph is not small, the used
 * part is laid out afresh as a network of its own. layout_choose decides between this form and the
 * tidy tree in rings_and_tidy_tree.c. */
#include <hcst/builder.h>

#include "core/trace.h"
#include "layout/layout.h"
#include "layout/network/positions.h"
#include "util/alloc.h"

#define MOST_KEPT_IN_PLACE 20 /* vertices */

/* For each vertex that has no parent yet on the last step shown, marks its edge to its parent in
 * the final tree. A waiting terminal is then laid out near the place where it will join. */
static void add_future_edges(step_range steps, bool *vertices, bool *edges)
{
    const hcst_graph *const graph = steps.traces[0]->instance->graph;
    const hcst_mark *const result = trace_marks(steps.traces[0]);
    hcst_state now;
    check_alloc(hcst_state_init(&now, steps.traces[0]));
    hcst_state_seek(&now, steps.last);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        const hcst_vertex parent = result[v].parent;
        if (parent != HCST_NONE && now.marks[v].parent == HCST_NONE)
            edges[hcst_graph_edge(graph, parent, v)] = vertices[v] = vertices[parent] = true;
    }
    hcst_state_free(&now);
}

/* The subgraph's vertices keep their names, so they are numbered in the same order. */
static hcst_status place_subgraph(layout *l, const bool *vertices, const bool *edges,
                                  hcst_error *error)
{
    const hcst_graph *const graph = l->input.instance->graph;
    hcst_builder *const builder = must(hcst_builder_new());
    hcst_vertex *const ids = NEW(hcst_vertex, graph->vertex_count);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        if (vertices[v])
            check_alloc(hcst_builder_vertex(builder, graph->names[v], &ids[v], NULL) == HCST_OK);
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        if (edges[e])
            check_alloc(hcst_builder_edge(builder, ids[graph->edges[e].u], ids[graph->edges[e].v],
                                          (hcst_decimal){.digits = 1}, NULL) == HCST_OK);
    hcst_instance *subgraph = NULL;
    vec *points = NULL;
    hcst_status status = hcst_builder_finish(builder, &subgraph, NULL, error);
    if (status == HCST_OK)
        status = positions_layout(subgraph, l->input.engine, &points, error);
    for (hcst_vertex v = 0, i = 0; status == HCST_OK && v < graph->vertex_count; v++)
        if (vertices[v])
            l->points[v] = points[i++];
    free(points);
    hcst_instance_free(subgraph);
    free(ids);
    return status;
}

static hcst_status place_tree(layout *l, hcst_error *error)
{
    const layout_input *const in = &l->input;
    const hcst_graph *const graph = in->instance->graph;
    if (graph->vertex_count <= MOST_KEPT_IN_PLACE)
        return network_layout.finish(l, error);
    bool *const vertices =
        must(array_copy(in->vertices, (size_t)graph->vertex_count, sizeof(bool)));
    bool *const edges = must(array_copy(in->edges, (size_t)graph->edge_count, sizeof(bool)));
    add_future_edges(in->steps, vertices, edges);
    const hcst_status status =
        !in->engine ? network_layout.finish(l, error) : place_subgraph(l, vertices, edges, error);
    for (hcst_vertex v = 0; status == HCST_OK && v < graph->vertex_count; v++)
        if (!vertices[v])
            l->points[v] = NO_POINT;
    free(vertices);
    free(edges);
    return status;
}

const layout_method tree_layout = {"tree", .finish = place_tree};
