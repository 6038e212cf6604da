/* A subcommand's command line. Bad usage ends the program with a message and status 2. */
#ifndef CLI_OPTIONS_ARGUMENTS_H
#define CLI_OPTIONS_ARGUMENTS_H

#include <stdint.h>

#include "cli/subcommand.h"

#define MOST_OPTIONS 40

struct arguments {
    const subcommand *command;
    char *const *operands;
    int operand_count;
    const option_spec *options[MOST_OPTIONS];
    const char *values[MOST_OPTIONS]; /* "" for a flag that was given; NULL if absent */
    int option_count;
};

/* argv[0] is the subcommand. Answers --help itself. */
void arguments_parse(arguments *args, const subcommand *command, int argc, char **argv);

/* An option's value, by its long name; NULL if it was not given. */
const char *argument_text(const arguments *args, const char *name);
const char *argument_required(const arguments *args, const char *name);
bool argument_flag(const arguments *args, const char *name);
int64_t argument_integer(const arguments *args, const char *name, int64_t least, int64_t most,
                         int64_t otherwise);
double argument_seconds(const arguments *args, const char *name, double otherwise);

#endif
