/* Solving a network's model with the program CBC, whose answers are checked and not trusted. */
#ifndef ALGORITHMS_EXACT_CBC_H
#define ALGORITHMS_EXACT_CBC_H

#include "algorithms/deadline.h"
#include "algorithms/exact/layered_graph.h"

typedef struct {
    hcst_solution tree; /* valid, or with no parents at all; the caller frees it */
    hcst_cost bound;    /* no tree of the network costs less */
    bool finished;      /* CBC ran to its end. Bound and tree then differ only by rounding. */
} cbc_answer;

/* Starts from `start`, a tree of the network. `known_bound` is where the bound begins. Fails, with
 * the remedy, if CBC is missing, crashes or talks nonsense, or the model is too large; being told
 * to stop is no failure. Either way the answer is set. */
hcst_status cbc_solve(const layered_graph *dg, const hcst_solution *start, hcst_cost known_bound,
                      const deadline *timer, cbc_answer *answer, hcst_error *error);

#endif
