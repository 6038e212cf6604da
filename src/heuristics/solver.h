/* The solver is the state that a heuristic works on: the tree, the searches, the results of Phase 1
 * and the trace. */
#ifndef HEURISTICS_SOLVER_H
#define HEURISTICS_SOLVER_H

#include "core/search/vertex_search.h"
#include "heuristics/table.h"

/* The answer of a Phase 2 that has run on the loaded instance. The answers form a linked list, so
 * that pointers to them stay valid as more are added. */
typedef struct finished_run {
    void (*phase2)(hcst_solver *solver); /* NULL for Phase 1's own tree */
    hcst_solution solution;
    struct finished_run *next;
} finished_run;

/* What a heuristic has chosen at a find step. A turn is NRBI's choice between a vertex's Phase 1
 * path and its offer. */
typedef struct {
    offer offer;        /* the winner; on a turn, the vertex's offer, whether or not it won */
    hcst_path old;      /* on a turn, the vertex's Phase 1 path */
    hcst_choice choice; /* on a turn, keep or swap */
} decision;

static inline const hcst_path *decision_path(const decision *d)
{
    return d->choice == HCST_CHOSE_KEEP ? &d->old : &d->offer.path;
}

/* A callback that is shown each decision of a recorded run, and may put another legal move in its
 * place. The number of the step being decided is `solver->trace->step_count`, and its rule is
 * `solver->step_template.rule`. A path that the callback supplies must stay valid until the next
 * call. */
typedef struct {
    void (*review)(void *context, const hcst_solver *solver, decision *d);
    void *context;
} decision_hook;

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
    decision_hook hook;      /* may be zeroed */
    char note[256];          /* the reason for the result, if the heuristic gives one */

    finished_run *finished;        /* NULL unless the last load succeeded */
    const hcst_solution *restored; /* if not NULL, the answer is this and not `tree` */
    bool out_of_memory;
};

/* Grows Voss's tree, and fills in what Phase 2 needs. */
void voss_phase1(hcst_solver *solver);

/* Makes the solver's tree the root alone, and makes that tree the answer of the present run. A
 * heuristic that builds a tree starts with this. */
void solver_reset_tree(hcst_solver *solver);

/* Every heuristic passes each of its decisions to this function, which lets the hook change `d` and
 * then records the find step. The heuristic must carry out `d` as the hook left it. The hook may
 * even choose another vertex, unless the rule is `in_order` or `by_turns`. */
void solver_decide(hcst_solver *solver, int line, decision *d);

/* Makes the answer of an earlier run the answer of the present run too. */
void solver_restore(hcst_solver *solver, const hcst_solution *solution);

/* Does the same as hcst_record, and shows each decision to the hook. */
hcst_status solver_record(const hcst_instance *instance, const hcst_heuristic *heuristic,
                          hcst_reading reading, decision_hook hook, hcst_trace **trace,
                          hcst_error *error);

#endif
