/* Splits the text of a CSV file or a similar list into rows of cells. */
#ifndef IO_CSV_ROWS_H
#define IO_CSV_ROWS_H

#include <csv.h>

#include "io/lines.h"

#define MAX_COLUMNS 256
#define NO_BREAK_SPACE "\xC2\xA0"
#define ANY_BLANKS ' ' /* as a delimiter, a run of spaces and tabs */

/* One row of cells. A zeroed struct is the empty row. */
typedef struct {
    text cells; /* trimmed and unquoted, each ended by a NUL */
    uint32_t *starts;
    size_t start_capacity;
    int count;
    int width;         /* the count without the empty cells at the end */
    long line;         /* where it starts */
    bool commented;    /* The line is a comment, and the cells are the text after its #, % or //. */
    const char *fault; /* why it could not be read, or NULL */
} csv_row;

typedef struct {
    line_scanner lines;
    char delimiter;
    bool any_width; /* Set this after rows_open to allow more than MAX_COLUMNS. */
    struct csv_parser csv;
    csv_row *filling;
    bool complete;
} row_scanner;

void rows_open(row_scanner *scanner, const char *content, char delimiter);
void rows_close(row_scanner *scanner);

/* Reads the next row that is not blank, or returns false at the end. A NetworkX dictionary such as
 * {'weight': 3} is one cell. */
bool rows_next(row_scanner *scanner, csv_row *next);

/* Returns the text of a cell, or "" for a column that the row does not have. */
const char *row_cell(const csv_row *r, int column);
void row_free(csv_row *r);

#endif
