/* What the readers of all formats share. A function that returns false has filled in the error. */
#ifndef IO_READER_H
#define IO_READER_H

#include <hcst/builder.h>

/* A cost as it was written, and where. The line is 0 if there has been none. */
typedef struct {
    long line;
    char text[41];
} sighting;

typedef struct {
    hcst_builder *builder;
    const hcst_notices *notices;
    hcst_error error;
    long line;                             /* to blame */
    sighting point, comma, doubtful_comma; /* the first cost like 1.5, like 1,5 and like 1,234 */
} reader;

HCST_PRINTF(2) bool reader_fail(reader *in, const char *format, ...);

/* For a call that was given `&in->error`: adds the line if it failed. */
bool reader_check(reader *in, hcst_status status);

bool reader_vertex(reader *in, const char *name, hcst_vertex *id);
bool reader_edge(reader *in, hcst_vertex a, hcst_vertex b, hcst_decimal cost);

/* Takes a decimal point or a decimal comma, but not both in one file. */
bool reader_cost(reader *in, const char *word, hcst_decimal *cost);

/* Once all costs are read: refuses 1,234 unless another cost has shown what the comma means. */
bool reader_check_commas(reader *in);

bool reader_coordinate(reader *in, const char *word, double *value);

/* Whether a word was meant as a number, though it may be no valid cost. */
bool looks_numeric(const char *word);

/* Whether its one `mark` could as well set off thousands, as in 1,234. */
bool could_be_thousands(const char *word, char mark);

#endif
