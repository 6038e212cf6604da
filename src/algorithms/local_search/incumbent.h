/* The incumbent is the best tree so far. It starts as NRBI's tree and only gets cheaper. Each
 * change is recorded as a step of Phase 3. */
#ifndef ALGORITHMS_LOCAL_SEARCH_INCUMBENT_H
#define ALGORITHMS_LOCAL_SEARCH_INCUMBENT_H

#include "algorithms/deadline.h"
#include "algorithms/depth_ranges.h"
#include "algorithms/local_search/forest.h"
#include "util/text.h"

typedef struct {
    const hcst_instance *instance;
    deadline timer;
    depth_ranges ranges;
    outcome *result;     /* Its tree and trace are kept up to date. */
    forest forest;       /* the same tree, in a form that can be edited */
    hcst_cost nrbi_cost; /* the cost of the starting tree */
    const hcst_procedure *procedure;
    int line; /* the line of pseudocode to record with the next moves */
} incumbent;

/* A way to go on from NRBI's tree. */
typedef struct {
    const hcst_procedure *procedure;
    /* Improves `best`, and writes the note for the trace's last step. The note must end with a
     * sentence about the tree. */
    void (*search)(incumbent *best, text *note);
} incumbent_method;

/* Runs NRBI, and then improves its tree with the incumbent_method in `row->data`. Use this as the
 * `run` function of an algorithm_row. */
hcst_status incumbent_run(const algorithm_row *row, const hcst_instance *instance,
                          const run_options *options, outcome *result, hcst_error *error);

/* Works like incumbent_run, but starts from the valid tree in `result` instead of running NRBI. The
 * search ends early if it reaches the lower bound in `result`, which may be HCST_NONE. */
void incumbent_resume(const algorithm_row *row, const hcst_instance *instance, deadline timer,
                      outcome *result);

static inline hcst_cost incumbent_cost(const incumbent *best)
{
    return best->result->tree.cost;
}

static inline void incumbent_report(const incumbent *best, const char *stage)
{
    deadline_report(&best->timer, best->instance->graph, stage, incumbent_cost(best),
                    best->result->lower_bound);
}

/* Commits the forest's changes, which must have left a valid and cheaper tree, as one move. */
void incumbent_move(incumbent *best);

/* Copies the cheaper parts of `donor`, a valid tree, into the incumbent, which then costs no more
 * than the donor. The smallest improvements are made first. This is in recombine.c. */
void incumbent_recombine(incumbent *best, const hcst_solution *donor);

/* Runs the local search in improve.c, with the seed and effort in the incumbent's options. Returns
 * the number of moves tried. */
uint64_t incumbent_improve(incumbent *best);

#endif
