/* Quotes words for a POSIX shell, so that a printed command can be pasted as it is. */
#include "util/shell_word.h"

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
