/* A lower bound in exact integers, by Wong's dual ascent on a network's cuts. */
#ifndef ALGORITHMS_EXACT_DUAL_ASCENT_H
#define ALGORITHMS_EXACT_DUAL_ASCENT_H

#include "algorithms/deadline.h"
#include "algorithms/exact/layered_graph.h"

/* Every tree of the network costs at least `bound` plus the `reduced` costs of its arcs. */
typedef struct {
    hcst_cost bound;
    hcst_cost *reduced; /* from malloc */
} dual_solution;

/* Looks at about `most_work` arcs at most. If it is cut short, the bound is lower and still holds.
 * The nearer `guide` is to a cheapest tree, the higher the bound tends to be. */
dual_solution dual_ascent_run(const layered_graph *dg, const hcst_solution *guide,
                              uint64_t most_work, const deadline *timer);

/* Drops the arcs that no tree cheaper than `tree` can use, but for those of `tree` itself.
 * The reduced costs are of no use afterwards. */
void dual_ascent_drop_arcs(const dual_solution *dual, layered_graph *dg, const hcst_solution *tree);

#endif
