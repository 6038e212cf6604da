/* Says which moves are legal at a find step. Call these functions from a decision_hook, with the
 * solver and the decision that the hook is given. */
#ifndef ALGORITHMS_TAKE_RULES_H
#define ALGORITHMS_TAKE_RULES_H

#include "heuristics/solver.h"

/* Tells whether the step is for one vertex, which the user cannot exchange for another. */
static inline bool take_vertex_is_fixed(const hcst_solver *solver)
{
    return solver->step_template.rule.by_turns || solver->step_template.rule.in_order;
}

/* Starts a search for the offers of the waiting terminals, or of the terminal `only` if that is not
 * HCST_NONE. It breaks ties as the heuristic does. The caller frees it. */
void take_search_begin(offers *search, const hcst_solver *solver, hcst_vertex only);

/* Changes `d` to the move that `vertices` describe. A single vertex stands for its offer, and
 * several for a path. If the move is illegal, it leaves `d` alone and fails with the rule that the
 * move breaks. The new path is stored in `buffer`, which has room for every vertex of the graph. */
hcst_status take_apply(const hcst_solver *solver, const hcst_vertex *vertices, int32_t count,
                       hcst_vertex *buffer, decision *d, hcst_error *error);

#endif
