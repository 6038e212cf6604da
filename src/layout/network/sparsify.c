#include "layout/network/sparsify.h"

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
static void keep_ranks(backbone *b, const hcst_graph *graph, hcst_vertex *leaders, int32_t from,
                       int32_t to, bool all)
{
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        const int32_t first = graph->first_arc[v], degree = graph->first_arc[v + 1] - first;
        for (int32_t rank = from; rank < MIN(to, degree); rank++) {
            const hcst_arc arc = graph->arcs[first + rank];
            const hcst_vertex ours = find_leader(leaders, v), theirs = find_leader(leaders, arc.to);
            b->kept[arc.edge] |= all || ours != theirs;
            leaders[ours] = theirs;
        }
    }
}

static void thin_out(backbone *b, const hcst_graph *graph)
{
    hcst_vertex *const leaders = NEW(hcst_vertex, graph->vertex_count);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        leaders[v] = v;
    keep_ranks(b, graph, leaders, 0, CHEAPEST_KEPT, true);
    for (int32_t rank = CHEAPEST_KEPT; rank < graph->vertex_count; rank *= 2)
        keep_ranks(b, graph, leaders, rank, 2 * rank, false);
    free(leaders);
}

static void list_neighbours(backbone *b, const hcst_graph *graph, double mean_cost)
{
    b->neighbours = NEW(hcst_vertex, 2 * b->edge_count);
    b->weights = NEW(float, 2 * b->edge_count);
    int32_t count = 0;
    for (hcst_vertex v = 0; v < b->vertex_count; v++) {
        for (int32_t i = graph->first_arc[v]; i < graph->first_arc[v + 1]; i++) {
            const hcst_arc arc = graph->arcs[i];
            if (!b->kept[arc.edge])
                continue;
            const double dearness = 0.3 + (double)arc.cost / mean_cost;
            b->weights[count] = (float)(1.1 / (dearness * sqrt(dearness)));
            b->neighbours[count++] = arc.to;
        }
        b->first[v + 1] = count;
    }
}

void backbone_init(backbone *b, const hcst_graph *graph)
{
    const hcst_vertex n = graph->vertex_count;
    const bool dense = graph->edge_count > MAX(ALWAYS_SPARSE, DENSE_RATIO * n);
    *b = (backbone){
        .vertex_count = n, .kept = NEW(bool, graph->edge_count), .first = NEW(int32_t, n + 1)};
    if (dense)
        thin_out(b, graph);
    double total = 0;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
        b->kept[e] |= !dense;
        b->edge_count += b->kept[e];
        total += b->kept[e] ? (double)graph->edges[e].cost : 0;
    }
    list_neighbours(b, graph, total > 0 ? total / b->edge_count : 1);
}

void backbone_free(backbone *b)
{
    free(b->kept);
    free(b->neighbours);
    free(b->weights);
    free(b->first);
    *b = (backbone){0};
}
