/* Thins a dense graph to its k-nearest-neighbour graph. If that falls into several components, they
 * are joined again by cheap edges, with union-find as in Kruskal's algorithm. */
#include "layout/sparsify.h"

#include <math.h>
#include <string.h>

#include "util/alloc.h"

#define ALWAYS_SPARSE 40 /* edges */
#define DENSE_RATIO 3    /* edges for each vertex; no planar graph has so many */

/* The components that the edges ranked so far make, as a union-find forest. */
typedef struct {
    hcst_vertex *leaders;
    hcst_vertex count;
} components;

static bool is_dense(const hcst_graph *graph)
{
    return graph->edge_count > MAX(ALWAYS_SPARSE, DENSE_RATIO * graph->vertex_count);
}

bool sparsify_keeps(const hcst_graph *graph, uint8_t rank)
{
    return rank < SPARSIFY_KEPT || !is_dense(graph);
}

static hcst_vertex find_leader(hcst_vertex *leaders, hcst_vertex v)
{
    while (leaders[v] != v)
        v = leaders[v] = leaders[leaders[v]];
    return v;
}

/* Puts two vertices in one component, and returns whether they were in different ones. */
static bool join(components *c, hcst_vertex a, hcst_vertex b)
{
    if (c->count == 1)
        return false;
    const hcst_vertex ours = find_leader(c->leaders, a), theirs = find_leader(c->leaders, b);
    if (ours == theirs)
        return false;
    /* The lower leader stays, so a large component seldom gets a new one. */
    c->leaders[MAX(ours, theirs)] = MIN(ours, theirs);
    c->count--;
    return true;
}

/* Ranks the arcs in places `from` to `to` - 1 of each vertex's list, which is in order of cost. */
static void rank_arcs(const hcst_graph *graph, int32_t from, int32_t to, components *c,
                      uint8_t *ranks)
{
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        const int32_t first = graph->first_arc[v], degree = graph->first_arc[v + 1] - first;
        for (int32_t place = from; place < MIN(to, degree); place++) {
            const hcst_arc arc = graph->arcs[first + place];
            const int32_t rank = join(c, v, arc.to) ? MIN(place, SPARSIFY_KEPT - 1) : place;
            ranks[arc.edge] = (uint8_t)MIN(ranks[arc.edge], rank);
        }
    }
}

uint8_t *sparsify_ranks(const hcst_graph *graph)
{
    uint8_t *const ranks = NEW(uint8_t, graph->edge_count);
    memset(ranks, UINT8_MAX, (size_t)graph->edge_count);
    components c = {NEW(hcst_vertex, graph->vertex_count), graph->vertex_count};
    int32_t most_arcs = 0;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        c.leaders[v] = v;
        most_arcs = MAX(most_arcs, graph->first_arc[v + 1] - graph->first_arc[v]);
    }
    for (int32_t from = 0, to = SPARSIFY_KEPT; from < most_arcs; from = to, to *= 2)
        rank_arcs(graph, from, to, &c, ranks);
    free(c.leaders);
    return ranks;
}

void sparsify(sparse_graph *s, const hcst_graph *graph)
{
    /* A graph that is not dense keeps every edge, so any ranks will do. */
    uint8_t *const ranks =
        is_dense(graph) ? sparsify_ranks(graph) : NEW(uint8_t, graph->edge_count);
    *s = (sparse_graph){graph->vertex_count, .first = NEW(int32_t, graph->vertex_count + 1)};
    double total = 0;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
        if (sparsify_keeps(graph, ranks[e])) {
            s->edge_count++;
            total += (double)graph->edges[e].cost;
        }
    }
    const double mean_cost = total > 0 ? total / s->edge_count : 1;
    s->neighbours = NEW(hcst_vertex, 2 * s->edge_count);
    s->weights = NEW(float, 2 * s->edge_count);
    for (hcst_vertex v = 0, count = 0; v < s->vertex_count; v++) {
        for (int32_t i = graph->first_arc[v]; i < graph->first_arc[v + 1]; i++) {
            const hcst_arc arc = graph->arcs[i];
            if (!sparsify_keeps(graph, ranks[arc.edge]))
                continue;
            const double relative_cost = 0.3 + (double)arc.cost / mean_cost;
            s->weights[count] = (float)(1.1 / (relative_cost * sqrt(relative_cost)));
            s->neighbours[count++] = arc.to;
        }
        s->first[v + 1] = count;
    }
    free(ranks);
}

void sparsify_free(sparse_graph *s)
{
    free(s->first);
    free(s->neighbours);
    free(s->weights);
}

int32_t sparsify_search(const sparse_graph *s, hcst_vertex source, float *distance,
                        hcst_vertex *queue)
{
    distance[source] = 0;
    queue[0] = source;
    int32_t count = 1;
    for (int32_t head = 0; head < count; head++) {
        const hcst_vertex v = queue[head];
        for (int32_t i = s->first[v]; i < s->first[v + 1]; i++) {
            if (distance[s->neighbours[i]] < 0) {
                distance[s->neighbours[i]] = distance[v] + 1;
                queue[count++] = s->neighbours[i];
            }
        }
    }
    return count;
}
