/* The paper's experiment: for each graph, K and H, a cell of random terminal sets, its "vectors",
 * each solved by several algorithms. */
#ifndef ANALYSIS_EXPERIMENT_EXPERIMENT_H
#define ANALYSIS_EXPERIMENT_EXPERIMENT_H

#include "algorithms/algorithm.h"

/* A graph, made ready to draw vectors on. */
typedef struct {
    const char *path, *name; /* borrowed */
    hcst_instance *instance; /* with its root set */
    hcst_hops *distance;     /* from the root */
    uint64_t fingerprint;    /* of the edges, and not of the file that held them */
} experiment_graph;

typedef struct {
    int32_t terminals, dropped; /* kept, and drawn but out of reach */
} vector_size;

typedef struct {
    const experiment_graph *source;
    hcst_vertex candidates; /* K: the first so many vertices, less the root */
    hcst_hops hops;
    int32_t vector_count, solved;
    vector_size *sizes; /* by vector, from 0 */
    hcst_cost *costs;   /* by vector, then algorithm */
    int32_t unproved;   /* runs that ended with a gap above their lower bound */
} experiment_cell;

/* The cells of one subject lie together. */
typedef struct {
    const algorithm *algorithms; /* borrowed */
    size_t algorithm_count;
    run_options options; /* the seed also draws the vectors */
    experiment_cell *cells;
    size_t cell_count, cell_capacity;
} experiment;

/* Takes over `instance`. Its root, if it has none, becomes its first vertex. */
void experiment_graph_init(experiment_graph *s, hcst_instance *instance, const char *path);
void experiment_graph_free(experiment_graph *s);

void experiment_add_cell(experiment *e, const experiment_graph *s, hcst_vertex candidates,
                         hcst_hops hops, int32_t vector_count);
void experiment_free(experiment *e);

/* Forgets the cells that were cut short. */
void experiment_drop_unfinished(experiment *e);

/* Gives `instance`, a copy of the subject's, the H and the terminals of one vector. They depend on
 * nothing but the seed, the graph, K, H and `vector`. */
vector_size experiment_draw(const experiment_cell *c, uint64_t seed, int32_t vector,
                            hcst_instance *instance);

/* One cost for each algorithm. */
static inline hcst_cost *experiment_costs(const experiment *e, const experiment_cell *c,
                                          int32_t vector)
{
    return &c->costs[(size_t)vector * e->algorithm_count];
}

#endif
