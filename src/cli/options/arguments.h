/* Parses a subcommand's command line. On bad usage, each function here ends the program with a
 * message and status 2. */
#ifndef CLI_OPTIONS_ARGUMENTS_H
#define CLI_OPTIONS_ARGUMENTS_H

#include "cli/subcommand.h"

struct arguments {
    const subcommand *command;
    char *const *operands;
    int operand_count;
    given_options given;
};

/* Parses `argv`, whose first element is skipped. For --help, it prints the help and exits. */
void arguments_parse(arguments *args, const subcommand *command, int argc, char **argv);
void arguments_free(arguments *args);

/* These get an option by its long name. If it was not given, argument_text returns NULL,
 * argument_required ends the program, and argument_integer returns `otherwise`. */
const char *argument_text(const arguments *args, const char *name);
const char *argument_required(const arguments *args, const char *name);
bool argument_flag(const arguments *args, const char *name);
int64_t argument_integer(const arguments *args, const char *name, int64_t least, int64_t most,
                         int64_t otherwise);

/* Ends the program with the error's message unless `status` is HCST_OK. */
void arguments_check(hcst_status status, const hcst_error *error);

#endif
