/* How a heuristic tells its trace what it does. With no trace, each call returns at once.
 * `line` is the live line of the phase's pseudocode. */
#ifndef HEURISTICS_RECORD_H
#define HEURISTICS_RECORD_H

#include "heuristics/solver.h"

/* Opens a phase at its first line, from the solver's tree as it now is. */
void record_start(hcst_solver *solver, int phase, const hcst_procedure *procedure, hcst_rule rule);

/* From here on, only the terminals with this U compete. */
void record_level(hcst_solver *solver, hcst_hops level);

/* `best` has just come from offers_best. */
void record_find(hcst_solver *solver, int line, const offer *best);

/* The heuristic has picked a terminal by itself, under `in_order`, and this is its offer. */
void record_offer(hcst_solver *solver, int line, const offer *found);

/* One vertex's Phase 1 path has been weighed against its offer, whose path may be empty. */
void record_turn(hcst_solver *solver, int line, const hcst_path *old, const offer *found,
                 hcst_choice choice);

/* The winner of the last find or turn is now in the tree. */
void record_add(hcst_solver *solver, int line);

void record_skip(hcst_solver *solver, int line, hcst_vertex terminal);

/* Prunes the tree, and records that at the last line if it dropped something. */
void record_prune(hcst_solver *solver);

/* The solver's tree is the answer, for this reason and at this line of `procedure`. */
HCST_PRINTF(4)
void record_reason(hcst_solver *solver, const hcst_procedure *procedure, int line,
                   const char *format, ...);

/* The solver calls this itself, after Phase 2. */
void record_result(hcst_solver *solver);

#endif
