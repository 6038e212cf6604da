/* Splits decoded text into lines and a line into words. */
#ifndef IO_LINES_H
#define IO_LINES_H

#include "util/text.h"

#define BLANKS " \t\f\v"
#define DIGITS "0123456789"
#define MOST_TITLE_LINES 5

/* Reads a text line by line. Start with only `rest` set, and end with lines_free. */
typedef struct {
    const char *rest;
    long number; /* of the line last returned, from 1 */
    text copy;
} line_scanner;

/* Returns a copy of the next line without its \n, or NULL at the end. The caller may change the
 * copy, which lasts until the next call. */
char *lines_next(line_scanner *lines);

/* Works like lines_next, but skips blank lines and comments. */
char *lines_next_content(line_scanner *lines);
void lines_free(line_scanner *lines);

/* Reads the words of a file of numbers one by one, across its lines. Start with only `lines.rest`
 * set, and end with lines_free. */
typedef struct {
    line_scanner lines;
    char *at;
    int titles; /* how many lines came before the first number */
    bool started;
} word_scanner;

/* Returns the next word, or "" at the end of the file. Comments and opening titles are skipped. */
const char *words_next(word_scanner *source);

/* Ends the next word with a NUL, moves `*at` past it, and returns it. Returns "" at the end of the
 * line or at a # comment. */
char *line_next_word(char **at);

/* Returns the text from `*at` up to the next `separator`, which it overwrites with a NUL. It moves
 * `*at` past the separator. */
char *line_next_item(char **at, char separator);

/* Replaces the quoted text that starts at `quote` with its content, in which "" is one quote.
 * Returns what follows the closing quote, or NULL if there is none. */
char *line_unquote(char *quote);

/* Returns the number of the line of `content` on which `at` stands. */
long lines_number_at(const char *content, const char *at);

/* Looks in the first few lines for one that begins with `prefix`, ignoring letter case. Returns the
 * start of that line, or NULL. */
const char *lines_find_opening(const char *content, const char *prefix);

/* Returns whether the line starts with #, % or //, after any blanks. */
bool is_comment(const char *line);

/* Returns the first character of `content` that is neither blank nor in a comment line. */
const char *lines_skip_comments(const char *content);

/* Removes the characters in `unwanted` from both ends of `string`, and returns its new start. */
char *line_trim(char *string, const char *unwanted);

/* Returns whether `word`, in any letter case, is in `list`, whose words are separated by spaces. */
bool is_one_of(const char *word, const char *list);

/* Returns whether a word was meant as a number, even if it is not a valid cost. */
bool looks_numeric(const char *word);

/* Parses a word that consists of digits only. A number that is too large becomes INT64_MAX. */
bool parse_digits(const char *word, int64_t *value);

#endif
