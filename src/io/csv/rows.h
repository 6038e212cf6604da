/* A table's text as rows of cells. */
#ifndef IO_CSV_ROWS_H
#define IO_CSV_ROWS_H

#include <csv.h>

#include "io/lines.h"

#define MAX_COLUMNS 256
#define NO_BREAK_SPACE "\xC2\xA0"
#define ANY_BLANKS ' ' /* as a delimiter, a run of spaces and tabs */

/* All zeros is the empty row. */
typedef struct {
    text cells; /* trimmed and unquoted, each ended by a NUL */
    uint32_t starts[MAX_COLUMNS];
    int count;
    int width;         /* up to the last cell that is not empty */
    long line;         /* where it starts */
    bool commented;    /* the cells are those behind the comment mark */
    const char *fault; /* why it could not be read, or NULL */
} row;

typedef struct {
    lines walk;
    char delimiter;
    struct csv_parser csv;
    row *filling;
    bool complete;
} rows;

void rows_open(rows *table, const char *content, char delimiter);
void rows_close(rows *table);

/* The next row that is not blank. NetworkX's {'weight': 3} is one cell. False at the end. */
bool rows_next(rows *table, row *next);

/* "" for a column that the row does not have. */
const char *row_cell(const row *r, int column);
void row_free(row *r);

#endif
