/* Quotes words for a POSIX shell, so that a printed command can be pasted as it is. */
#include "cli/shell_command.h"

#include <string.h>

#define PLAIN "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+./,:@%"

/* Adds the word as $'...', whose octal escapes can stand for bytes that must not reach a
 * terminal. */
static void add_escaped(text *command, const char *word)
{
    text_add(command, " $'");
    for (; *word; word++)
        text_addf(command, strchr(PLAIN, *word) ? "%c" : "\\%03o", (unsigned char)*word);
    text_add(command, "'");
}

void shell_add_word(text *command, const char *word)
{
    text visible = {0};
    text_add_visible(&visible, word);
    const bool unsafe = visible.length != strlen(word);
    text_free(&visible);
    if (*word && !word[strspn(word, PLAIN)]) {
        text_addf(command, " %s", word);
    } else if (unsafe) {
        add_escaped(command, word);
    } else {
        text_add(command, " '");
        for (; *word; word++)
            text_addf(command, *word == '\'' ? "'\\%c'" : "%c", *word);
        text_add(command, "'");
    }
}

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
