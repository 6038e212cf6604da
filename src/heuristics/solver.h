/* The solver is the state that a heuristic works on: the tree, the searches, the results of Phase 1
 * and the trace. */
#ifndef HEURISTICS_SOLVER_H
#define HEURISTICS_SOLVER_H

#include "core/search/vertex_search.h"
#include "heuristics/table.h"

/* The answer of a heuristic that has run on the loaded instance. */
typedef struct {
    const hcst_heuristic *heuristic;
    hcst_solution solution;
} finished_run;

struct hcst_solver {
    const hcst_instance *instance;
    hcst_reading reading;
    tree tree;
    offers offers;
    vertex_search vertex_search;

    /* Phase 1 leaves these for Phase 2. */
    hcst_mark *phase1;   /* each vertex's parent, U and itr */
    hcst_vertex *by_itr; /* the terminals; the one at index i has itr i + 1 */
    int32_t terminal_count;

    hcst_vertex *scratch[2]; /* each holds n + 1 vertices, for any heuristic to use */

    hcst_trace *trace;       /* or NULL when nothing is recorded */
    hcst_step step_template; /* the phase, procedure and rule of the steps to come */
    char note[256];          /* the reason for the result, if the heuristic gives one */

    finished_run finished[HEURISTIC_COUNT];
    size_t finished_count;
    const hcst_solution *restored; /* if not NULL, the answer is this and not `tree` */
    bool out_of_memory;
};

/* Grows Voss's tree, and fills in what Phase 2 needs. */
void voss_phase1(hcst_solver *solver);

/* Makes the answer of an earlier run the answer of the present run too. */
void solver_restore(hcst_solver *solver, const hcst_solution *solution);

#endif
