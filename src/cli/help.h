/* Prints --help for the whole program or for one subcommand, on standard output. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/options/arguments.h"

void help_program(void);
void help_subcommand(const arguments *args);

#endif
