/* The best tree so far. It starts as NRBI's, only gets cheaper, and records each change as a step
 * of Phase 3. */
#ifndef ALGORITHMS_LOCAL_SEARCH_INCUMBENT_H
#define ALGORITHMS_LOCAL_SEARCH_INCUMBENT_H

#include "algorithms/deadline.h"
#include "algorithms/depth_ranges.h"
#include "algorithms/local_search/forest.h"

typedef struct {
    const hcst_instance *instance;
    deadline timer;
    depth_ranges ranges;
    outcome *result; /* its tree and trace are kept up to date */
    forest forest;   /* the same tree */
    hcst_cost nrbi_cost;
    int32_t move_count;
    const hcst_procedure *procedure;
    int line; /* of the procedure, for the next moves */
} incumbent;

/* Runs NRBI into `result` and opens Phase 3. After HCST_OK, incumbent_finish must follow. */
hcst_status incumbent_start(incumbent *best, const hcst_instance *instance,
                            const run_options *options, const hcst_procedure *procedure,
                            outcome *result, hcst_error *error);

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

/* Ends the trace with `note`, whose last sentence is about the tree, and frees all but `result`. */
void incumbent_finish(incumbent *best, const char *note);

#endif
