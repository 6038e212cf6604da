/* Handles the parts of the command line that hunt and shrink share. Both take two algorithms and
 * write a small instance. */
#ifndef CLI_OPTIONS_COUNTEREXAMPLE_OPTIONS_H
#define CLI_OPTIONS_COUNTEREXAMPLE_OPTIONS_H

#include "algorithms/algorithm_table.h"
#include "cli/options/arguments.h"
#include "util/text.h"

/* These are -o, --reading, --seed and --kill-after. */
extern const option_spec counterexample_options[];

typedef struct {
    const char *output;
    algorithm dearer, cheaper;
    hcst_notices notices;
    run_options options;
} counterexample_job;

/* Works like output_check, and also ends the program if the file's format cannot hold a whole
 * instance, or if the file is one of the programs to be run. */
void counterexample_check_output(const arguments *args, int inputs, const char *path);

/* Appends an instance's size, as in "4 vertices, 4 edges, 2 terminals, H = 2". */
void counterexample_describe(text *line, const hcst_instance *instance);

/* Reads the options and the last two operands. `path` is the input file, and may be NULL. */
void counterexample_job_begin(counterexample_job *job, const arguments *args, const char *path);

/* Reports `error`. Then it saves `found`, prints the command that opens it, and frees it. Either
 * pointer may be NULL. Returns the exit status. */
int counterexample_job_end(const counterexample_job *job, const arguments *args,
                           hcst_instance *found, const hcst_error *error);

#endif
