/* Turns the cells of a cost matrix into edges, for each format that holds one. */
#ifndef IO_MATRIX_H
#define IO_MATRIX_H

#include "io/pending_edges.h"

/* Which cells a file lists, row by row. A strict triangle leaves out the diagonal. */
typedef enum {
    MATRIX_WHOLE,
    MATRIX_LOWER,
    MATRIX_UPPER,
    MATRIX_STRICT_LOWER,
    MATRIX_STRICT_UPPER,
    MATRIX_SHAPE_COUNT
} matrix_shape;

/* Start with `in` set, and end with matrix_free. Rows and columns are the builder's ids. */
typedef struct {
    reader *in;
    bool zero_is_cost; /* Otherwise a 0 is no edge. */
    matrix_shape shape;
    hcst_vertex size, row, column; /* matrix_next puts its next cell at `row` and `column`. */
    pending_edges arcs;
    struct {
        bool has_cost;
        long first_zero; /* a line, or 0 */
    } below, above;      /* the two sides of the diagonal */
} cost_matrix;

/* Returns whether a cell is empty, or has a mark such as - or inf that stands for no edge. */
bool matrix_is_no_edge(const char *cell);

/* These return the first column that a row lists, and the one after its last. */
hcst_vertex matrix_row_start(matrix_shape shape, hcst_vertex row);
hcst_vertex matrix_row_end(matrix_shape shape, hcst_vertex row, hcst_vertex size);

/* Adds one cell. The diagonal is ignored. */
bool matrix_cell(cost_matrix *m, hcst_vertex row, hcst_vertex column, const char *cell);

/* These read a matrix whose line breaks carry no meaning. matrix_start needs the builder to have
 * the vertices already. matrix_next adds the next cell, and fails if the matrix is already full. */
void matrix_start(cost_matrix *m, matrix_shape shape, hcst_vertex size);
bool matrix_next(cost_matrix *m, const char *cell);
bool matrix_next_line(cost_matrix *m, char *line); /* adds each of its words */

/* Adds the edges, and refuses a matrix from matrix_start that lacks cells. If costs stand on both
 * sides of the diagonal, the two sides must agree; see pending_edges_finish_matrix. */
bool matrix_finish(cost_matrix *m);
void matrix_free(cost_matrix *m);

#endif
