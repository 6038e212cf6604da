/* Searches random instances for a small one on which one algorithm costs more than another. */
#ifndef ANALYSIS_COUNTEREXAMPLES_HUNT_H
#define ANALYSIS_COUNTEREXAMPLES_HUNT_H

#include "algorithms/algorithm_table.h"

#define HUNT_LEAST_VERTICES 3
#define HUNT_MOST_VERTICES 100

typedef struct {
    algorithm dearer, cheaper;
    hcst_vertex most_vertices;
    bool worst; /* Seek the highest ratio of the two costs first, and a small size second. */
} hunt_request;

/* Sets `*found` to such an instance, made small and given a title as shrink_instance would. Returns
 * HCST_INFEASIBLE if it finds none. Unless `options->time_limit` is set, it does a fixed amount of
 * work, so a seed always gives the same result. When cancelled, it gives the best found so far. If
 * a program fails, it returns that error, and gives the instance that caused it. Any thread may
 * call this. */
hcst_status hunt_instance(hunt_request wanted, const run_options *options, hcst_instance **found,
                          hcst_error *error);

#endif
