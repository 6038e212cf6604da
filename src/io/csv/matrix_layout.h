/* Works out whether a table is a cost matrix, and where its names and its cells stand. */
#ifndef IO_CSV_MATRIX_LAYOUT_H
#define IO_CSV_MATRIX_LAYOUT_H

#include "io/matrix.h"

/* The strength of the evidence that a layout is right, from the weakest to the strongest. */
typedef enum {
    EVIDENCE_NONE,
    EVIDENCE_SHAPE,    /* The rows have the right widths. */
    EVIDENCE_DIAGONAL, /* The diagonal is blank too, but the table could as well be an edge list. */
    /* The table is a matrix with a faulty row or cell. This and all stronger evidence is enough to
     * detect a matrix. */
    EVIDENCE_FAULTY,
    EVIDENCE_VALUES, /* The cells are those of a matrix. */
    EVIDENCE_NAMES,  /* The rows and the columns have the same names. */
} matrix_evidence;

typedef struct {
    char delimiter;
    matrix_shape shape;
    /* The number of rows. It is 0 for a lower triangle with no header, whose size is known only at
     * the end of the file. */
    hcst_vertex size;
    /* Line numbers in the file. `title_line` is 0 if there is no title, and `header_line` is 0 if
     * there is no header. */
    long title_line, header_line, first_line;
    int first_heading; /* the column of the header's first name */
    int first_cell;    /* the column of each row's first cost */
    /* Each row has its name just before its first cost. */
    bool named_rows;
    matrix_evidence evidence;
} matrix_layout;

/* Returns the layout for which the first rows of `content` give the most evidence. */
matrix_layout matrix_layout_find(const char *content, header_option header);

/* Returns whether a table that was read as an edge list could also be a matrix. */
bool matrix_layout_is_possible(const char *content);

/* Converts `index`, which counts the rows of costs in the file, to a row of the matrix. They differ
 * for a lower triangle with no diagonal and no names, because its first row is empty and so is not
 * in the file. */
hcst_vertex matrix_layout_row(const matrix_layout *layout, hcst_vertex index);

/* Returns whether a row with this many costs fits. A row of a spreadsheet may end with empty cells,
 * which are not counted. */
bool matrix_layout_fits(const matrix_layout *layout, hcst_vertex row, int cells);

#endif
