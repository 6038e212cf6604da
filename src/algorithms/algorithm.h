/* Every way of finding a tree that `-a` can name: the heuristics, and those that build on them. */
#ifndef ALGORITHMS_ALGORITHM_H
#define ALGORITHMS_ALGORITHM_H

#include <hcst/heuristic.h>
#include <stdatomic.h>

#include "heuristics/table.h"

#define ALGORITHM_NAMES HEURISTIC_NAMES "improve optimal"

/* An index. The heuristics come first, in their own order. */
typedef size_t algorithm;

size_t algorithm_count(void);
const char *algorithm_name(algorithm a);
const char *algorithm_title(algorithm a);
const char *algorithm_summary(algorithm a);

/* NULL for an algorithm that is not one of the library's, and that may therefore take long. */
const hcst_heuristic *algorithm_heuristic(algorithm a);

/* HCST_BAD_INPUT suggests the nearest name. */
hcst_status algorithm_find(const char *name, algorithm *a, hcst_error *error);

/* All zeros is the defaults. */
typedef struct {
    hcst_reading reading;
    uint64_t seed;
    uint64_t effort;           /* moves of the local search; 0 for the default */
    double time_limit;         /* seconds; 0 for none */
    bool traced;               /* record a trace as well */
    const atomic_bool *cancel; /* once it is true, stop soon with the best tree so far */
    const hcst_notices *notices, *progress; /* each progress line replaces the last */
} run_options;

static inline bool run_is_cancelled(const run_options *options)
{
    return options->cancel && atomic_load(options->cancel);
}

typedef struct {
    hcst_solution tree;
    hcst_trace *trace;     /* if asked for */
    hcst_cost lower_bound; /* or HCST_NONE if the algorithm gives none */
    bool proved;           /* the tree is optimal */
} outcome;

/* Runs on a settled instance. Safe from any thread. Free the outcome whatever the status. */
hcst_status algorithm_run(algorithm a, const hcst_instance *instance, const run_options *options,
                          outcome *result, hcst_error *error);
void outcome_free(outcome *result);

/* What to call the tree: the algorithm's title, or "Optimal" or "Best found" if it has a bound. */
const char *outcome_title(algorithm a, const outcome *result);

/* How much of the tree's cost lies above its lower bound, in per cent. Rounded up to two
 * places, so that only a proved tree has 0. */
double outcome_gap(const outcome *result);

#endif
