/* The command line that hunt and shrink share. Both take two algorithms and write a small
 * instance. */
#ifndef CLI_OPTIONS_COUNTEREXAMPLE_OPTIONS_H
#define CLI_OPTIONS_COUNTEREXAMPLE_OPTIONS_H

#include "algorithms/algorithm.h"
#include "cli/options/arguments.h"

/* These are -o, --reading and --seed. */
extern const option_spec counterexample_options[];

typedef struct {
    const char *output;
    algorithm dearer, cheaper;
    hcst_notices notices;
    run_options options;
} counterexample_job;

/* Reads the options and the last two operands. `path` is the input, and may be NULL. */
void counterexample_job_begin(counterexample_job *job, const arguments *args, const char *path);

/* Saves and frees `found`, and prints the command that opens it. If `found` is NULL, it reports
 * `error` instead. Returns the exit status. */
int counterexample_job_end(const counterexample_job *job, const arguments *args,
                           hcst_instance *found, const hcst_error *error);

#endif
