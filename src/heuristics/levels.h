/* The Phase 2 that MinHIG and MaxHIG share: rebuild the tree one level of U at a time. */
#ifndef HEURISTICS_LEVELS_H
#define HEURISTICS_LEVELS_H

#include "heuristics/solver.h"

typedef enum { LEVELS_RISING, LEVELS_FALLING } level_order;

/* The pseudocode that levels_rebuild follows. */
#define LEVELS_PSEUDOCODE(range, budget)                                                           \
    {                                                                                              \
        "tree = the root alone", "for h = " range ":", "  skip those in the tree already",         \
            "  while one with U = h is out:", "    find the best offer in " budget,                \
            "    graft its path", "prune; return the tree"                                         \
    }

/* With `rule.budget_is_u`, a terminal's budget is its U in place of its limit. */
void levels_rebuild(hcst_solver *solver, level_order order, const hcst_procedure *procedure,
                    hcst_rule rule);

#endif
