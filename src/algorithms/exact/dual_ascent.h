/* Computes a lower bound in exact integers, by Wong's dual ascent on a layered graph. */
#ifndef ALGORITHMS_EXACT_DUAL_ASCENT_H
#define ALGORITHMS_EXACT_DUAL_ASCENT_H

#include "algorithms/deadline.h"
#include "algorithms/exact/layered_graph.h"

/* Every tree in the layered graph costs at least `bound` plus the `reduced` costs of its arcs. */
typedef struct {
    hcst_cost bound;
    hcst_cost *reduced; /* one for each arc; the caller frees it */
} dual_solution;

/* Stops after looking at about `most_work` arcs, or at the deadline. The bound is then weaker, but
 * still valid. The closer `guide` is to an optimal tree, the higher the bound tends to be. */
dual_solution dual_ascent_run(const layered_graph *digraph, const hcst_solution *guide,
                              uint64_t most_work, const deadline *timer);

/* Drops the arcs that no tree cheaper than `tree` can use, but keeps those of `tree` itself. This
 * renumbers the arcs, so the reduced costs no longer apply. */
void dual_ascent_drop_arcs(const dual_solution *dual, layered_graph *digraph,
                           const hcst_solution *tree);

#endif
