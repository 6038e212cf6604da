/* Splits decoded text into lines and a line into words. */
#ifndef IO_LINES_H
#define IO_LINES_H

#include "util/text.h"

#define BLANKS " \t\f\v"
#define DIGITS "0123456789"

/* Reads a text line by line. Start with only `rest` set, and end with lines_free. */
typedef struct {
    const char *rest;
    long number; /* of the line last returned, from 1 */
    text copy;
} line_scanner;

/* Returns a copy of the next line without its \n, or NULL at the end. The caller may change the
 * copy, which lasts until the next call. */
char *lines_next(line_scanner *lines);
void lines_free(line_scanner *lines);

/* Ends the next word with a NUL, moves `*at` past it, and returns it. Returns "" at the end of the
 * line or at a # comment. */
char *line_next_word(char **at);

/* Ends the text at `*at` before the next `separator`, moves `*at` past that, and returns the text.
 */
char *line_next_item(char **at, char separator);

/* Replaces the quoted text that starts at `quote` with its content, in which "" is one quote.
 * Returns what follows the closing quote, or NULL if there is none. */
char *line_unquote(char *quote);

/* Returns whether the line starts with #, % or //, after any blanks. */
bool is_comment(const char *line);

/* Returns the first character of `content` that is neither blank nor in a comment line. */
const char *lines_skip_comments(const char *content);

/* Removes the characters in `unwanted` from both ends of `string`, and returns its new start. */
char *line_trim(char *string, const char *unwanted);

/* Returns whether `word`, in any letter case, is in `list`, whose words are separated by spaces. */
bool is_one_of(const char *word, const char *list);

/* Parses a word that consists of digits only. A number that is too large becomes INT64_MAX. */
bool parse_digits(const char *word, int64_t *value);

#endif
