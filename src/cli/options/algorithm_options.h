/* Reads from the command line which algorithm to run, and how. Bad usage ends the program. */
#ifndef CLI_OPTIONS_ALGORITHM_OPTIONS_H
#define CLI_OPTIONS_ALGORITHM_OPTIONS_H

#include "algorithms/run_options.h"
#include "cli/options/arguments.h"

/* Looks up an algorithm's name from the command line. A name that contains a slash is a program. */
algorithm algorithm_option_named(const char *name);

/* Reads -a as a list separated by commas, in which "all" means the paper's five heuristics. */
algorithm_list algorithm_option_list(const arguments *args, const char *otherwise);

/* Reads -a for a subcommand that takes a single algorithm. The default is NRBI. */
algorithm algorithm_option_one(const arguments *args);

run_options run_options_read(const arguments *args);

/* Passes on what a program wrote to its standard error, with control characters escaped. `errors`
 * may be NULL. */
void print_standard_error(const char *errors);

/* Runs an algorithm with the command line's options, reports any error, and returns the exit
 * status. */
int algorithm_option_run(const arguments *args, algorithm a, const hcst_instance *instance,
                         bool traced, outcome *result);

#endif
