/* Checks that an output file can be written, before time is spent on what goes into it. */
#ifndef CLI_OPTIONS_OUTPUT_CHECK_H
#define CLI_OPTIONS_OUTPUT_CHECK_H

#include "cli/options/arguments.h"

/* Ends the program if `path` cannot be written, or is the same file as one of the first `inputs`
 * operands. NULL and "-" are always accepted. */
void output_check(const arguments *args, int inputs, const char *path);

#endif
