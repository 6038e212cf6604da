/* Sets up the paper's experiment and draws its random sets of terminals, as docs/experiment.md
 * describes. experiment.h defines "cell" and "vector". */
#include "analysis/experiment/experiment.h"

#include "core/random.h"
#include "util/alloc.h"

static uint64_t mix(uint64_t hash, int64_t value)
{
    random_source source = {hash ^ (uint64_t)value};
    return random_next(&source);
}

void experiment_graph_init(experiment_graph *s, hcst_instance *instance, const char *path)
{
    const hcst_graph *const graph = instance->graph;
    *s = (experiment_graph){path, instance->name, instance, NEW(hcst_hops, graph->vertex_count),
                            mix(0, graph->vertex_count)};
    if (instance->root == HCST_NONE)
        instance->root = 0;
    check_alloc(hcst_graph_distances(graph, instance->root, s->distance));
    for (const hcst_edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++)
        s->fingerprint = mix(mix(mix(s->fingerprint, edge->u), edge->v), edge->cost);
}

void experiment_add_cell(experiment *e, const experiment_graph *s, hcst_vertex candidates,
                         hcst_hops hops, int32_t vector_count)
{
    RESERVE(e->cells, e->cell_capacity, e->cell_count + 1);
    e->cells[e->cell_count++] =
        (experiment_cell){.source = s,
                          .candidates = candidates,
                          .hops = hops,
                          .vector_count = vector_count,
                          .sizes = NEW(vector_size, vector_count),
                          .costs = NEW(hcst_cost, (size_t)vector_count * e->algorithm_count)};
}

static void cell_free(experiment_cell *c)
{
    free(c->sizes);
    free(c->costs);
}

void experiment_free(experiment *e)
{
    for (size_t i = 0; i < e->cell_count; i++)
        cell_free(&e->cells[i]);
    free(e->cells);
    for (size_t i = 0; i < e->graph_count; i++) {
        hcst_instance_free(e->graphs[i].instance);
        free(e->graphs[i].distance);
    }
    free(e->graphs);
}

void experiment_drop_unfinished(experiment *e)
{
    size_t kept = 0;
    for (size_t i = 0; i < e->cell_count; i++) {
        if (e->cells[i].solved == e->cells[i].vector_count)
            e->cells[kept++] = e->cells[i];
        else
            cell_free(&e->cells[i]);
    }
    e->cell_count = kept;
}

vector_size experiment_draw(const experiment_cell *c, uint64_t seed, int32_t vector,
                            hcst_instance *instance)
{
    const experiment_graph *const s = c->source;
    random_source coin = {
        mix(mix(mix(mix(s->fingerprint, (int64_t)seed), c->candidates), c->hops), vector)};
    /* A vertex with no path to the root is dropped even if there is no hop limit. */
    const hcst_hops max_distance = MIN(c->hops, HCST_NO_LIMIT - 1);
    vector_size size = {0};
    instance->hops = c->hops;
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        const bool drawn = v < c->candidates && v != instance->root && random_next(&coin) >> 63;
        const bool kept = drawn & (s->distance[v] <= max_distance);
        instance->limits[v] = kept ? HCST_NO_LIMIT : HCST_NONE;
        size.terminals += kept;
        size.dropped += drawn - kept;
    }
    return size;
}
