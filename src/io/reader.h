/* Provides what the readers of all formats share. A function that takes a reader and returns false
 * has filled in its error. */
#ifndef IO_READER_H
#define IO_READER_H

#include <hcst/builder.h>

/* The first cost that was written in a certain style, and its line. The line is 0 until there is
 * one. */
typedef struct {
    long line;
    char text[41];
} first_occurrence;

typedef struct {
    hcst_builder *builder;
    const hcst_notices *notices;
    hcst_error error;
    long line; /* the line that an error will name */
    first_occurrence point, comma,
        ambiguous_comma; /* the first cost like 1.5, like 1,5 and like 1,234 */
} reader;

/* Records an error of bad input at the current line, and returns false. */
HCST_PRINTF(2) bool reader_fail(reader *in, const char *format, ...);

/* Takes the status of a call that was given `&in->error`, and returns whether it succeeded. If the
 * input was bad, the current line is added to the error. */
bool reader_check(reader *in, hcst_status status);

bool reader_vertex(reader *in, const char *name, hcst_vertex *id);
bool reader_edge(reader *in, hcst_vertex a, hcst_vertex b, hcst_decimal cost);

/* Parses a cost. It may have a decimal point or a decimal comma, but one file may not use both. */
bool reader_cost(reader *in, const char *word, hcst_decimal *cost);

/* Call this after all costs are read. It refuses a cost such as 1,234 unless another, such as 2,5,
 * has shown that the comma marks decimals. */
bool reader_check_commas(reader *in);

bool reader_coordinate(reader *in, const char *word, double *value);

/* Returns whether a word was meant as a number, even if it is not a valid cost. */
bool looks_numeric(const char *word);

/* Returns whether the one `mark` in `word` could be a thousands separator, as in 1,234. */
bool could_be_thousands(const char *word, char mark);

#endif
