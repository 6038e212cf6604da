/* Searching random instances for a small one on which one algorithm costs more than another. */
#ifndef ANALYSIS_COUNTEREXAMPLES_HUNT_H
#define ANALYSIS_COUNTEREXAMPLES_HUNT_H

#include "algorithms/algorithm.h"

#define HUNT_LEAST_VERTICES 3
#define HUNT_MOST_VERTICES 100

typedef struct {
    algorithm dearer, cheaper;
    hcst_vertex most_vertices;
    bool worst; /* seek the highest ratio of the two costs, and only then the smallest case */
} hunt_request;

/* Gives a settled instance that is shrunk and titled as by shrink_instance, or HCST_INFEASIBLE.
 * It does a fixed amount of work, so that a seed always gives the same case, unless
 * `options->time_limit` replaces that amount. Once `options->cancel` is set, it gives the best so
 * far. Safe from any thread. */
hcst_status hunt_instance(hunt_request wanted, const run_options *options, hcst_instance **found,
                          hcst_error *error);

#endif
