/* Trying a file that is to be written, before the work that goes into it. */
#ifndef CLI_DESTINATION_H
#define CLI_DESTINATION_H

#include "cli/arguments.h"

/* Ends the program if `path` cannot be written, or is one of the first `inputs` operands.
 * NULL and "-" pass. */
void destination_check(const arguments *args, int inputs, const char *path);

#endif
