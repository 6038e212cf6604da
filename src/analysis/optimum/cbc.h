/* Solving a network's model with the program CBC, whose answers are checked and not trusted. */
#ifndef ANALYSIS_OPTIMUM_CBC_H
#define ANALYSIS_OPTIMUM_CBC_H

#include "analysis/optimum/network.h"
#include "analysis/optimum/watch.h"

typedef struct {
    hcst_solution tree; /* valid, or with no parents at all; the caller frees it */
    hcst_cost bound;    /* no tree of the network costs less */
    bool finished;      /* CBC ran to its end. Bound and tree then differ only by rounding. */
} cbc_answer;

/* Starts from `start`, a tree of the network. `known_bound` is where the bound begins. Fails, with
 * the remedy, if CBC is missing, crashes or talks nonsense, or the model is too large; being told
 * to stop is no failure. Either way the answer is set. */
hcst_status cbc_solve(const network *net, const hcst_solution *start, hcst_cost known_bound,
                      const watch *timer, cbc_answer *answer, hcst_error *error);

#endif
