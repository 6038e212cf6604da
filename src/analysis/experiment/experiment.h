/* The paper's experiment, which compares the costs of several algorithms on random sets of
 * terminals. The paper calls each such set a "vector". Its terminals are drawn from the graph's
 * first K vertices. A "cell" holds the vectors and their costs for one graph, one K and one hop
 * limit H. */
#ifndef ANALYSIS_EXPERIMENT_EXPERIMENT_H
#define ANALYSIS_EXPERIMENT_EXPERIMENT_H

#include "algorithms/algorithm_table.h"

/* A graph, with what is needed to draw random sets of terminals on it. */
typedef struct {
    const char *path, *name; /* borrowed */
    hcst_instance *instance; /* with its root set */
    hcst_hops *distance;     /* from the root */
    uint64_t fingerprint;    /* a hash of the edges, which does not depend on the file's form */
} experiment_graph;

typedef struct {
    int32_t terminals, dropped; /* how many were kept, and how many were out of reach */
} vector_size;

typedef struct {
    const experiment_graph *source;
    hcst_vertex candidates; /* K: terminals are drawn from the first K vertices, except the root */
    hcst_hops hops;
    int32_t vector_count, solved;
    vector_size *sizes; /* one for each terminal set */
    hcst_cost *costs;   /* for each terminal set, a cost for each algorithm */
    int32_t unproved;   /* runs that ended above their lower bound */
} experiment_cell;

/* The cells of one graph are adjacent in `cells`. */
typedef struct {
    algorithm algorithms[MOST_ALGORITHMS];
    size_t algorithm_count;
    run_options options;      /* its seed also chooses the terminal sets */
    experiment_graph *graphs; /* The cells point into this array, so it is allocated only once. */
    size_t graph_count;
    experiment_cell *cells;
    size_t cell_count, cell_capacity;
} experiment;

/* Takes ownership of `instance`. If it has no root, its first vertex becomes the root. */
void experiment_graph_init(experiment_graph *s, hcst_instance *instance, const char *path);

void experiment_add_cell(experiment *e, const experiment_graph *s, hcst_vertex candidates,
                         hcst_hops hops, int32_t vector_count);
void experiment_free(experiment *e);

/* Removes the cells in which some terminal set is still unsolved. */
void experiment_drop_unfinished(experiment *e);

/* Gives `instance`, which is a copy of the cell's instance, the cell's H and its terminal set
 * number `vector`. That set depends only on the seed, the graph, K, H and `vector`. */
vector_size experiment_draw(const experiment_cell *c, uint64_t seed, int32_t vector,
                            hcst_instance *instance);

/* Returns the tree cost that each algorithm got on the cell's terminal set number `vector`. */
static inline hcst_cost *experiment_costs(const experiment *e, const experiment_cell *c,
                                          int32_t vector)
{
    return &c->costs[(size_t)vector * e->algorithm_count];
}

#endif
