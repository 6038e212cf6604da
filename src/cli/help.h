/* --help, made from the table of subcommands. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/options/arguments.h"

void help_program(void);
void help_subcommand(const arguments *args);

#endif
