/* Works out whether a table is a cost matrix, and where its names and its cells stand. */
#ifndef IO_CSV_MATRIX_LAYOUT_H
#define IO_CSV_MATRIX_LAYOUT_H

#include "io/matrix.h"

/* How sure it is that a layout is right, from the least to the most. */
typedef enum {
    EVIDENCE_NONE,
    EVIDENCE_SHAPE,    /* The rows have the right widths. */
    EVIDENCE_DIAGONAL, /* The diagonal is blank too, but the table could as well be an edge list. */
    EVIDENCE_FAULTY,   /* From here on it is a matrix, though this one has a faulty row or cell. */
    EVIDENCE_VALUES,   /* The cells are those of a matrix. */
    EVIDENCE_NAMES,    /* The rows and the columns have the same names. */
} matrix_evidence;

typedef struct {
    char delimiter;
    matrix_shape shape;
    hcst_vertex size; /* or 0 for a lower triangle with no header, which ends where the file does */
    long title_line, header_line, first_line; /* The first two are 0 if there is none. */
    int first_heading;                        /* the column of the header's first name */
    int first_cell;                           /* the column of each row's first cost */
    bool named_rows;                          /* Each row has its name just before that. */
    matrix_evidence evidence;
} matrix_layout;

/* Returns the layout for which the first rows of `content` give the most evidence. */
matrix_layout matrix_layout_find(const char *content, header_option header);

/* Returns whether a table that was read as an edge list could also be a matrix. */
bool matrix_layout_is_possible(const char *content);

/* Returns the row of the matrix that the file's row `index` holds. A strict lower triangle with no
 * names has nothing to write for its first row. */
hcst_vertex matrix_layout_row(const matrix_layout *layout, hcst_vertex index);

/* Returns whether a row with this many costs fits. A row of a spreadsheet may end with empty cells,
 * which are not counted. */
bool matrix_layout_fits(const matrix_layout *layout, hcst_vertex row, int cells);

#endif
