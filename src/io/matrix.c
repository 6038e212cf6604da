/* Collects the cells of a cost matrix as arcs, and makes edges of them. */
#include "io/matrix.h"

#include "io/lines.h"

bool matrix_is_no_edge(const char *cell)
{
    if (*cell >= '0' && *cell <= '9')
        return false;
    return !*cell || is_one_of(cell, "- -- – — inf +inf infinity np.inf ∞ nan na n/a none null");
}

hcst_vertex matrix_row_start(matrix_shape shape, hcst_vertex row)
{
    return shape == MATRIX_UPPER ? row : shape == MATRIX_STRICT_UPPER ? row + 1 : 0;
}

hcst_vertex matrix_row_end(matrix_shape shape, hcst_vertex row, hcst_vertex size)
{
    return shape == MATRIX_LOWER ? row + 1 : shape == MATRIX_STRICT_LOWER ? row : size;
}

bool matrix_cell(cost_matrix *m, hcst_vertex row, hcst_vertex column, const char *cell)
{
    hcst_decimal cost;
    if (matrix_is_no_edge(cell) || (row == column && looks_numeric(cell)))
        return true;
    if (!reader_cost(m->in, cell, &cost))
        return false;
    if (cost.digits == 0 && !m->zero_is_cost) {
        long *const first = row > column ? &m->below.first_zero : &m->above.first_zero;
        *first = *first ? *first : m->in->line;
        return true;
    }
    *(row > column ? &m->below.has_cost : &m->above.has_cost) = true;
    m->arcs.directed = true;
    return pending_edges_add(&m->arcs, m->in, row, column, cost, 0);
}

/* If the current row has no more cells, moves on to the next one that has any. */
static void skip_finished_rows(cost_matrix *m)
{
    while (m->row < m->size && m->column >= matrix_row_end(m->shape, m->row, m->size))
        m->column = matrix_row_start(m->shape, ++m->row);
}

void matrix_start(cost_matrix *m, matrix_shape shape, hcst_vertex size)
{
    m->shape = shape;
    m->size = size;
    m->row = 0;
    m->column = matrix_row_start(shape, 0);
    skip_finished_rows(m);
}

bool matrix_next(cost_matrix *m, const char *cell)
{
    if (m->row == m->size)
        return reader_fail(m->in,
                           "\"%.40s\" follows the last of %d rows; mend the matrix, or its size",
                           cell, m->size);
    if (!matrix_cell(m, m->row, m->column++, cell))
        return false;
    skip_finished_rows(m);
    return true;
}

bool matrix_next_line(cost_matrix *m, char *line)
{
    for (const char *word; *(word = line_next_word(&line));)
        if (!matrix_next(m, word))
            return false;
    return true;
}

bool matrix_finish(cost_matrix *m)
{
    if (m->row < m->size)
        return reader_fail(m->in,
                           "the matrix ends in row %d of %d; it is cut off, or the size is wrong",
                           m->row + 1, m->size);
    /* The zeros that only fill the unused half of a triangle need no notice. */
    const long zero = m->above.has_cost && m->above.first_zero ? m->above.first_zero
                      : m->below.has_cost                      ? m->below.first_zero
                                                               : 0;
    if (zero)
        hcst_notify(m->in->notices,
                    "took a 0 off the diagonal for no edge (first on line %ld); for edges that "
                    "cost 0, give an edge list",
                    zero);
    m->arcs.directed = m->above.has_cost && m->below.has_cost;
    return m->arcs.directed ? pending_edges_finish_matrix(&m->arcs, m->in)
                            : pending_edges_finish(&m->arcs, m->in);
}

void matrix_free(cost_matrix *m)
{
    pending_edges_free(&m->arcs);
}
