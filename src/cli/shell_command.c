/* Adds file names and options to a command that the user can paste into a shell. */
#include "cli/shell_command.h"

#include <string.h>

void shell_add_path(text *command, const char *path)
{
    bool misleads = *path == '-';
    for (const subcommand *const *known = subcommands; *known; known++)
        misleads |= strcmp((*known)->name, path) == 0;
    text word = {0};
    text_addf(&word, "%s%s", misleads ? "./" : "", path);
    shell_add_word(command, text_string(&word));
    text_free(&word);
}

void shell_add_option(text *command, const arguments *args, const char *name)
{
    const char *const value = argument_text(args, name);
    if (value)
        text_addf(command, " --%s", name);
    if (value && *value)
        shell_add_word(command, value);
}
