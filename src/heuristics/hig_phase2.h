/* The Phase 2 that MinHIG and MaxHIG share, from Yahyanejad and Sadeghi Bigham. It grows a new tree
 * from the root, one level at a time. A level is the set of terminals that have the same U, which
 * is their depth in Phase 1's tree. */
#ifndef HEURISTICS_HIG_PHASE2_H
#define HEURISTICS_HIG_PHASE2_H

#include "heuristics/solver.h"

typedef enum { LEVELS_RISING, LEVELS_FALLING } level_order;

/* The pseudocode of hig_phase2, given the text for the range of levels and for the budget. */
#define HIG_PSEUDOCODE(range, budget)                                                              \
    {                                                                                              \
        "tree = the root alone", "for h = " range ":", "  skip those in the tree already",         \
            "  while one with U = h is out:", "    find best offer within " budget,                \
            "    graft its path", "prune; return the tree"                                         \
    }

/* Builds the solver's tree, taking the levels in `order`. With `rule.budget_is_u`, a terminal's
 * budget is its U and not its limit. */
void hig_phase2(hcst_solver *solver, level_order order, const hcst_procedure *procedure,
                hcst_rule rule);

#endif
