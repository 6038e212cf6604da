/* Turns compare's command line into an experiment that is ready to run. Bad usage ends the
 * program. */
#ifndef CLI_COMPARE_PLAN_H
#define CLI_COMPARE_PLAN_H

#include "analysis/experiment/experiment.h"
#include "cli/options/algorithm_options.h"

#define MOST_VECTORS 10000000 /* in all cells together */

typedef struct {
    experiment experiment;
    algorithm_list algorithms;
    experiment_graph *graphs;
    int graph_count;
} compare_plan;

/* Loads the files and makes the cells. The plan points into itself, so it must not be moved. */
void compare_plan_init(compare_plan *p, const arguments *args);
void compare_plan_free(compare_plan *p);

#endif
