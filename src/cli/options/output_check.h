/* Trying a file that is to be written, before the work that goes into it. */
#ifndef CLI_OPTIONS_OUTPUT_CHECK_H
#define CLI_OPTIONS_OUTPUT_CHECK_H

#include "cli/options/arguments.h"

/* Ends the program if `path` cannot be written, or is one of the first `inputs` operands.
 * NULL and "-" pass. */
void output_check(const arguments *args, int inputs, const char *path);

#endif
