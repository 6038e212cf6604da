/* Quotes a word for a POSIX shell. */
#ifndef UTIL_SHELL_WORD_H
#define UTIL_SHELL_WORD_H

#include "util/text.h"

/* Adds a space and one word, which is quoted if a shell would change it. */
void shell_add_word(text *command, const char *word);

#endif
