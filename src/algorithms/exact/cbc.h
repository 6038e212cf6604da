/* Solves the integer program of a layered graph with the program CBC, and checks its answer. */
#ifndef ALGORITHMS_EXACT_CBC_H
#define ALGORITHMS_EXACT_CBC_H

#include "algorithms/deadline.h"
#include "algorithms/exact/layered_graph.h"

typedef struct {
    hcst_solution tree; /* a valid tree, unless `parents` is NULL; the caller frees it */
    hcst_cost bound;    /* No tree in the layered graph costs less. */
    bool finished;      /* CBC finished, so bound and tree differ only by rounding. */
} cbc_answer;

/* Gives CBC the tree `start` to improve on, and raises the bound from `known_bound`. Fails, with
 * advice, if the model is too large, or if CBC is missing, crashes or gives a wrong answer.
 * Reaching the deadline is not a failure. `answer` is set in every case. */
hcst_status cbc_solve(const layered_graph *digraph, const hcst_solution *start,
                      hcst_cost known_bound, const deadline *timer, cbc_answer *answer,
                      hcst_error *error);

/* Says why the costs had to be rounded for CBC, and what to do about it. Call it when CBC has
 * finished with a bound below the tree's cost, since the rounding is then why there is no proof. */
void cbc_explain_rounding(const layered_graph *digraph, hcst_cost tree_cost, hcst_error *error);

#endif
