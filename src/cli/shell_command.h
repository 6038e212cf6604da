/* Builds the shell commands that hopviz prints for the user to run next. */
#ifndef CLI_SHELL_COMMAND_H
#define CLI_SHELL_COMMAND_H

#include "cli/options/arguments.h"
#include "util/shell_word.h"

/* Adds a file name as a word, with "./" before it if it would look like an option or a
 * subcommand. */
void shell_add_path(text *command, const char *path);

/* Adds the option `name` and its value, if the user gave that option. */
void shell_add_option(text *command, const arguments *args, const char *name);

#endif
