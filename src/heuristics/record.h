/* Records the steps of a heuristic in the solver's trace. These functions never change the tree,
 * and they record nothing if there is no trace. `line` is the index of the line of the phase's
 * pseudocode that the step carries out. */
#ifndef HEURISTICS_RECORD_H
#define HEURISTICS_RECORD_H

#include "heuristics/solver.h"

/* Records the start of a phase, with the solver's tree as it is now. */
void record_start(hcst_solver *solver, int phase, const hcst_procedure *procedure, hcst_rule rule);

/* Notes that in the steps to come only the terminals with this U compete. */
void record_level(hcst_solver *solver, hcst_hops level);

/* These record a find step. The first is for the heuristic's own decision. The second is for a path
 * that the user chose in place of the heuristic's path, `own`. Only solver_decide calls them. */
void record_decision(hcst_solver *solver, int line, const decision *d);
void record_taken(hcst_solver *solver, int line, const decision *d, const hcst_path *own);

/* Records that the path chosen at the previous step has been added to the tree. */
void record_add(hcst_solver *solver, int line);

/* Records that a terminal needs no path of its own. */
void record_skip(hcst_solver *solver, int line, hcst_vertex terminal);

/* Records what tree_prune has just dropped, if anything, at the last line of the pseudocode. In
 * Phase 1 it also saves the tree's cost as the trace's voss_cost. */
void record_prune(hcst_solver *solver);

/* Sets the sentence and the line of pseudocode that the last step will show. */
HCST_PRINTF(4)
void record_reason(hcst_solver *solver, const hcst_procedure *procedure, int line,
                   const char *format, ...);

/* Records the last step. The solver calls this after Phase 2, so a heuristic does not. */
void record_result(hcst_solver *solver);

#endif
