/* Declares the command-line options that say which algorithm to run, and how. */
#ifndef ALGORITHMS_RUN_OPTIONS_H
#define ALGORITHMS_RUN_OPTIONS_H

#include "algorithms/algorithm_table.h"
#include "io/options/options.h"

/* These are -a and the options that tune a run. */
extern const option_spec algorithm_options[];

/* This is the row for --kill-after, for each subcommand that can run a program. */
#define KILL_AFTER_OPTION                                                                          \
    {                                                                                              \
        "kill-after", 0, "SECONDS", "the longest that a program may take to answer (10)", NULL     \
    }

typedef struct {
    algorithm items[MOST_ALGORITHMS];
    size_t count;
} algorithm_list;

/* Reads a list of names separated by commas, in which "all" means the paper's five heuristics.
 * `find` looks up each name, so it decides whether a name may add a new program to the table. */
hcst_status algorithm_list_read(const char *names,
                                hcst_status (*find)(const char *, algorithm *, hcst_error *),
                                algorithm_list *list, hcst_error *error);

/* Sets each field of `options` whose option was given, and leaves the other fields alone.
 * `options->takes` then borrows its strings from `given`. */
hcst_status run_options_update(run_options *options, const given_options *given, hcst_error *error);

#endif
