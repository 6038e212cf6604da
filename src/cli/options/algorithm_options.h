/* The options that say which algorithm to run, and how. Bad usage ends the program. */
#ifndef CLI_OPTIONS_ALGORITHM_OPTIONS_H
#define CLI_OPTIONS_ALGORITHM_OPTIONS_H

#include "algorithms/algorithm.h"
#include "cli/options/arguments.h"

#define MOST_ALGORITHMS 32

/* -a, and the options that tune a run. */
extern const option_spec algorithm_options[];

typedef struct {
    algorithm items[MOST_ALGORITHMS];
    size_t count;
} algorithm_list;

algorithm running_named(const char *name);

/* -a as a comma list, where "all" is the paper's five. */
algorithm_list running_list(const arguments *args, const char *otherwise);

/* -a where only one will do; NRBI by default. */
algorithm running_one(const arguments *args);

run_options running_options(const arguments *args);

/* Runs with those options. Returns the exit status, having reported any error. */
int running_run(const arguments *args, algorithm a, const hcst_instance *instance, bool traced,
                outcome *result);

#endif
