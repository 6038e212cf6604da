/* Compares two algorithms on one instance. A counterexample, or "case" for short, is an instance on
 * which the algorithm `dearer` finds a more expensive tree than the algorithm `cheaper`. */
#ifndef ANALYSIS_COUNTEREXAMPLES_COMPARISON_H
#define ANALYSIS_COUNTEREXAMPLES_COMPARISON_H

#include "algorithms/algorithm_table.h"

typedef struct {
    algorithm dearer, cheaper;
    run_options options; /* These ask for no notices and no trace. */
    const hcst_notices *progress;
    int64_t work; /* a measure of the time spent that is the same on every machine */
    /* If an outside program fails, these hold the error and the instance that caused it, and all
     * later runs fail too. Until then `failed_on` is NULL. Whoever made the comparison frees that
     * instance. */
    hcst_error failure;
    hcst_instance *failed_on;
} comparison;

typedef struct {
    hcst_cost dearer, cheaper;
    bool unproved; /* The cheaper algorithm is exact, but did not prove its tree optimal. */
} cost_pair;

/* An instance, which this struct owns, and the two costs on it. A struct of zeros means that there
 * is none. */
typedef struct {
    hcst_instance *instance;
    cost_pair costs;
    bool tie_independent; /* The costs do not depend on how ties are broken. */
} counterexample;

/* Returns HCST_INFEASIBLE if no counterexample can exist for this pair. `c` is set either way. */
hcst_status comparison_init(comparison *c, algorithm dearer, algorithm cheaper,
                            const run_options *options, hcst_error *error);

/* Tests whether the work is cancelled, or a program has failed. */
static inline bool comparison_is_stopped(const comparison *c)
{
    return c->failed_on || run_is_cancelled(&c->options);
}

/* Runs both algorithms. If `used` is not NULL, it is set for each edge of either tree. */
hcst_status comparison_run(comparison *c, const hcst_instance *instance, cost_pair *result,
                           bool *used, hcst_error *error);

/* Tests whether the instance is a counterexample. Returns false if it is NULL, or if a run fails or
 * is cancelled. */
bool comparison_is_case(comparison *c, const hcst_instance *instance, cost_pair *result);

/* Tests whether the two costs stay the same however ties are broken. It tries a few dozen tiny
 * random changes to the edge costs, so it can miss a rare tie. */
bool comparison_is_tie_independent(comparison *c, const hcst_instance *instance, cost_pair known);

/* Makes a smaller counterexample from `start`, keeping its cost_pair_ratio at least `least_ratio`.
 * The seed is as for minimise_instance. */
counterexample comparison_reduce(comparison *c, const hcst_instance *start, cost_pair costs,
                                 double least_ratio, uint64_t seed);

/* Returns what a sentence should call the cheaper tree. It says "the optimum" only if the tree is
 * proved optimal. */
const char *comparison_cheaper_name(const comparison *c, bool unproved);

/* Gives the instance a title that states both costs. */
void comparison_set_title(const comparison *c, const counterexample *s);

/* Returns dearer / cheaper, which is infinite if only the cheaper cost is 0. */
double cost_pair_ratio(cost_pair s);

/* Returns a negative number if `a` is simpler than `b`. In order, it prefers fewer vertices,
 * independence of ties, fewer edges, fewer terminals and lower costs. */
int counterexample_compare(const counterexample *a, const counterexample *b);

/* Replaces `best` with `found` if `better` is true. Either way, it frees the one that is not
 * kept. */
void counterexample_keep(counterexample *best, counterexample found, bool better);

#endif
