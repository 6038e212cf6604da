/* Walking decoded text by lines, and a line by words. */
#ifndef IO_LINES_H
#define IO_LINES_H

#include "util/text.h"

#define BLANKS " \t\f\v"

/* Start with just `rest` set, and end with lines_free. */
typedef struct {
    const char *rest;
    long number; /* of the line last returned, from 1 */
    text copy;
} lines;

/* The next line without its \n, or NULL. It is the caller's to change until the next call. */
char *lines_next(lines *walk);
void lines_free(lines *walk);

/* Cuts off the next word and moves `*at` past it. "" at the end, or at a # comment. */
char *next_word(char **at);

/* Whether the line starts with #, % or //, after any blanks. */
bool is_comment(const char *line);

/* Whether `word` is one of the space-separated `list`, in any letter case. */
bool is_one_of(const char *word, const char *list);

/* Digits alone. Saturates at INT64_MAX. */
bool parse_digits(const char *word, int64_t *value);

#endif
