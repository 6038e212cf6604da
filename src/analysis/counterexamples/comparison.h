/* Two algorithms on one instance. A case is an instance on which the first costs more. */
#ifndef ANALYSIS_COUNTEREXAMPLES_COMPARISON_H
#define ANALYSIS_COUNTEREXAMPLES_COMPARISON_H

#include "algorithms/algorithm.h"

typedef struct {
    algorithm dearer, cheaper;
    run_options options; /* silent, and with no trace */
    const hcst_notices *progress;
    int64_t work; /* grows with the time spent, but alike on every machine */
} comparison;

typedef struct {
    hcst_cost dearer, cheaper;
    bool unproved; /* the cheaper one sought the optimum, and has only its best tree to show */
} cost_pair;

/* An instance of its own, and how the two fare on it. All zeros is none. */
typedef struct {
    hcst_instance *instance;
    cost_pair costs;
    bool tie_independent; /* as comparison_is_tie_independent found */
} counterexample;

/* HCST_INFEASIBLE if no instance can be a case. */
hcst_status comparison_check_sides(algorithm dearer, algorithm cheaper, hcst_error *error);

comparison comparison_new(algorithm dearer, algorithm cheaper, const run_options *options);

/* Runs both. If `used` is not NULL, sets it for each edge of either tree. */
hcst_status comparison_run(comparison *c, const hcst_instance *instance, cost_pair *result,
                           bool *used, hcst_error *error);

/* Whether this is a case. False for NULL, and for a run that fails or is cancelled. */
bool comparison_is_case(comparison *c, const hcst_instance *instance, cost_pair *result);

/* Whether the heuristics' costs hold however ties are broken, as far as a few dozen tiny random
 * changes to the edges' costs can show. */
bool comparison_is_tie_independent(comparison *c, const hcst_instance *instance, cost_pair known);

/* What a sentence calls the cheaper one's tree: "the optimum" only if that is proved. */
const char *comparison_cheaper_name(const comparison *c, bool unproved);

/* Titles the instance with both costs. */
void comparison_set_title(const comparison *c, const counterexample *s);

/* Infinite if only the cheaper one is free. */
double cost_pair_ratio(cost_pair s);

/* Negative if `a` is the plainer: fewer vertices, firm, fewer edges and terminals, lower costs. */
int counterexample_compare(const counterexample *a, const counterexample *b);

/* Keeps `found` in `best` if it is `better`, and frees the other. */
void counterexample_keep(counterexample *best, counterexample found, bool better);

#endif
