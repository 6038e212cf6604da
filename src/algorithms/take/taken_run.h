/* Runs a heuristic with the user's takes, and lists the moves that the user could take. A take is a
 * move that the user puts in place of the heuristic's own at one step. Any thread may call these
 * functions. */
#ifndef ALGORITHMS_TAKE_TAKEN_RUN_H
#define ALGORITHMS_TAKE_TAKEN_RUN_H

#include "algorithms/algorithm_table.h"

/* Does the work of algorithm_run for a heuristic and `options->takes`. If any take is illegal, the
 * run fails, and the error gives the rule that the earliest of them breaks. If
 * `options->dropped_takes` is set, the run instead skips each illegal take, sets its entry in that
 * array, and reports the broken rule as a notice. */
hcst_status taken_run(const hcst_heuristic *heuristic, const hcst_instance *instance,
                      const run_options *options, outcome *result, hcst_error *error);

/* Returns the final cost of a run that has the options' takes before the step of `take`, then
 * `take`, and no later takes. Returns HCST_NONE if `take` is illegal. */
hcst_cost taken_run_cost(const hcst_heuristic *heuristic, const hcst_instance *instance,
                         const run_options *options, const char *take);

/* Returns the first step at which the user's choice is not the heuristic's, or HCST_NONE. */
int32_t first_taken_step(const hcst_trace *trace);

typedef struct {
    char *take;     /* the move in the form that --take reads */
    hcst_path path; /* it ends at the vertex that the move joins */
    hcst_choice choice;
    bool own;             /* the heuristic would choose this move itself */
    hcst_cost final_cost; /* as taken_run_cost gives it, or HCST_NONE if not worked out */
} legal_move;

typedef struct {
    legal_move *items;
    size_t count, capacity;
} legal_moves;

/* Lists up to `most` legal moves at one step of the run that has the options' takes. The
 * heuristic's own move comes first. The other waiting terminals' offers follow, best first; on one
 * of NRBI's turns, the path that lost follows instead. The list is empty unless `step` is a find
 * step. It costs one recorded run, and it leaves the final costs unset. */
legal_moves legal_moves_list(const hcst_heuristic *heuristic, const hcst_instance *instance,
                             const run_options *options, int32_t step, size_t most);

void legal_moves_free(legal_moves *moves);

#endif
