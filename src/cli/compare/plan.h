/* Turns compare's command line into an experiment that is ready to run. Bad usage ends the
 * program. */
#ifndef CLI_COMPARE_PLAN_H
#define CLI_COMPARE_PLAN_H

#include "analysis/experiment/experiment.h"
#include "cli/options/algorithm_options.h"

#define MOST_VECTORS 10000000 /* vectors (random terminal sets) in the whole experiment */

/* Loads the files, and makes a cell of the experiment for each graph, K and H. K is the number of
 * vertices that may become terminals. Free the result with experiment_free. */
experiment compare_plan(const arguments *args);

#endif
