/* Runs a heuristic with the user's takes, and lists the moves that the user could take. Any thread
 * may call these functions. */
#ifndef ALGORITHMS_TAKE_TAKEN_RUN_H
#define ALGORITHMS_TAKE_TAKEN_RUN_H

#include "algorithms/algorithm_table.h"

/* Does the work of algorithm_run for a heuristic and `options->takes`. The earliest illegal take
 * fails the run, with the rule that it breaks. If `options->dropped_takes` is set, the run instead
 * leaves out each illegal take, flags it there and reports the rule as a notice. */
hcst_status taken_run(const hcst_heuristic *heuristic, const hcst_instance *instance,
                      const run_options *options, outcome *result, hcst_error *error);

/* Returns the cost that the run ends with if `take` replaces all the options' takes at its step and
 * after it. Returns HCST_NONE if it is illegal. */
hcst_cost taken_run_cost(const hcst_heuristic *heuristic, const hcst_instance *instance,
                         const run_options *options, const char *take);

typedef struct {
    char *take;     /* the text that takes this move */
    hcst_path path; /* it ends at the vertex that the move joins */
    hcst_choice choice;
    bool own;             /* the heuristic would choose this move itself */
    hcst_cost final_cost; /* as taken_run_cost gives it, or HCST_NONE if not worked out */
} legal_move;

typedef struct {
    legal_move *items;
    size_t count, capacity;
} legal_moves;

/* Lists up to `most` moves at a step of the run with the options' takes. The heuristic's own comes
 * first, and then the other waiting terminals' offers, best first, or the loser of a turn. The list
 * is empty unless that is a find step. It takes one recorded run, and gives no final costs. */
legal_moves legal_moves_list(const hcst_heuristic *heuristic, const hcst_instance *instance,
                             const run_options *options, int32_t step, size_t most);

/* Lists the same moves with their final costs. It takes one more recorded run for each move, and
 * heeds `options->cancel`. */
legal_moves legal_moves_at(const hcst_heuristic *heuristic, const hcst_instance *instance,
                           const run_options *options, int32_t step, size_t most);
void legal_moves_free(legal_moves *moves);

#endif
