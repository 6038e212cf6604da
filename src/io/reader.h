/* Provides what the readers of all formats share. A function that takes a reader and returns false
 * has filled in the reader's error. */
#ifndef IO_READER_H
#define IO_READER_H

#include <hcst/builder.h>

#include "io/read_options.h"

/* The first cost that was written in a certain style, and its line. The line is 0 until there is
 * one. */
typedef struct {
    long line;
    char text[41];
} first_occurrence;

typedef struct {
    read_options options;
    const char *file_name; /* without its folder and ending; may be NULL */
    hcst_builder *builder;
    const hcst_notices *notices;
    hcst_error error;
    long line; /* the line that an error will name */
    first_occurrence point, comma,
        ambiguous_comma;     /* the first cost like 1.5, like 1,5 and like 1,234 */
    bool cost_option_used;   /* The file has the column or attribute that --cost names. */
    bool header_option_used; /* The format is one that may have a header. */
    bool cost_choice_said;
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

/* Call this after all costs are read. It refuses a cost such as 1,234 unless another cost, such as
 * 2,5, has shown that the comma marks decimals. */
bool reader_check_commas(reader *in);

/* Returns how well a column or an attribute called `name` fits as the cost, on the scale of
 * heading_fit. With --cost, only the name that it gives fits. */
int reader_cost_fit(reader *in, const char *name);

/* Gives a notice, at most once for a file, that the costs came from the column or attribute `taken`
 * and not from `other`. If `other` is NULL, it gives the notice only if `taken` could well mean
 * something else. */
void reader_say_cost_choice(reader *in, const char *taken, const char *other);

/* Says that the edge on `line` is the first that has no cost, and so costs 1. */
void reader_say_missing_cost(const reader *in, long line);

/* Returns whether two words are numbers, and different ones. */
bool numbers_differ(const char *a, const char *b);

/* Parses a coordinate, which may have a decimal point or a decimal comma. */
bool reader_coordinate(reader *in, const char *word, double *value);

/* Parses a position such as "1,2", "(1, 2)" or "[1. 2.]". A z or a ! after it is ignored. Returns
 * false, with no error, if the text is no position. */
bool parse_position(const char *string, hcst_point *point);

/* These set the root and the hop limit H. The root must have been added as a vertex already. */
bool reader_root(reader *in, const char *name);
bool reader_hops(reader *in, const char *word);

/* Returns whether `word` has a single `mark`, placed as a thousands separator would be, as in
 * 1,234. */
bool could_be_thousands(const char *word, char mark);

#endif
