#include "layout/sparsify.h"

#include <math.h>

#include "util/alloc.h"

#define ALWAYS_SPARSE 40 /* edges */
#define DENSE_RATIO 3    /* edges to a vertex; no planar graph has so many */
#define CHEAPEST_KEPT 3  /* edges at each vertex of a dense graph */

static hcst_vertex find_leader(hcst_vertex *leaders, hcst_vertex v)
{
    while (leaders[v] != v)
        v = leaders[v] = leaders[leaders[v]];
    return v;
}

/* Keeps each vertex's arcs of rank `from` to `to` - 1: all, or only those that join two parts. */
static void keep_ranks(sparse_graph *s, const hcst_graph *graph, hcst_vertex *leaders, int32_t from,
                       int32_t to, bool all)
{
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        const int32_t first = graph->first_arc[v], degree = graph->first_arc[v + 1] - first;
        for (int32_t rank = from; rank < MIN(to, degree); rank++) {
            const hcst_arc arc = graph->arcs[first + rank];
            const hcst_vertex ours = find_leader(leaders, v), theirs = find_leader(leaders, arc.to);
            s->kept[arc.edge] |= all || ours != theirs;
            leaders[ours] = theirs;
        }
    }
}

static void thin_out(sparse_graph *s, const hcst_graph *graph)
{
    hcst_vertex *const leaders = NEW(hcst_vertex, graph->vertex_count);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        leaders[v] = v;
    keep_ranks(s, graph, leaders, 0, CHEAPEST_KEPT, true);
    for (int32_t rank = CHEAPEST_KEPT; rank < graph->vertex_count; rank *= 2)
        keep_ranks(s, graph, leaders, rank, 2 * rank, false);
    free(leaders);
}

static void list_neighbours(sparse_graph *s, const hcst_graph *graph, double mean_cost)
{
    s->neighbours = NEW(hcst_vertex, 2 * s->edge_count);
    s->weights = NEW(float, 2 * s->edge_count);
    int32_t count = 0;
    for (hcst_vertex v = 0; v < s->vertex_count; v++) {
        for (int32_t i = graph->first_arc[v]; i < graph->first_arc[v + 1]; i++) {
            const hcst_arc arc = graph->arcs[i];
            if (!s->kept[arc.edge])
                continue;
            const double dearness = 0.3 + (double)arc.cost / mean_cost;
            s->weights[count] = (float)(1.1 / (dearness * sqrt(dearness)));
            s->neighbours[count++] = arc.to;
        }
        s->first[v + 1] = count;
    }
}

void sparsify(sparse_graph *s, const hcst_graph *graph)
{
    const hcst_vertex n = graph->vertex_count;
    const bool dense = graph->edge_count > MAX(ALWAYS_SPARSE, DENSE_RATIO * n);
    *s = (sparse_graph){
        .vertex_count = n, .kept = NEW(bool, graph->edge_count), .first = NEW(int32_t, n + 1)};
    if (dense)
        thin_out(s, graph);
    double total = 0;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
        s->kept[e] |= !dense;
        s->edge_count += s->kept[e];
        total += s->kept[e] ? (double)graph->edges[e].cost : 0;
    }
    list_neighbours(s, graph, total > 0 ? total / s->edge_count : 1);
}

void sparsify_free(sparse_graph *s)
{
    free(s->kept);
    free(s->neighbours);
    free(s->weights);
    free(s->first);
    *s = (sparse_graph){0};
}
