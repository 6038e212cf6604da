/* Commands that are printed for the user to run next. */
#ifndef CLI_SHELL_COMMAND_H
#define CLI_SHELL_COMMAND_H

#include "cli/options/arguments.h"
#include "util/text.h"

/* A space and one word, quoted if a shell would change it. */
void shell_add_word(text *command, const char *word);

/* The same for a file, which must not pass for an option or a subcommand. */
void shell_add_path(text *command, const char *path);

/* Repeats an option, if it was given. */
void shell_add_option(text *command, const arguments *args, const char *name);

#endif
