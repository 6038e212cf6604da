/* Tries each layout of a cost matrix on the first rows of a table: each delimiter, number of titles
 * and shape, with and without names for the columns and for the rows. The evidence for a layout is
 * that the names agree, that the diagonal is blank, and that the cells are symmetric or fill only
 * one triangle. The smaller a table is, the more evidence it needs, since it could be an edge
 * list. */
#include "io/csv/matrix_layout.h"

#include <math.h>
#include <string.h>

#include "core/array.h"
#include "io/csv/headings.h"
#include "io/csv/sample.h"

#define MOST_TITLES 3
#define EDGE_LIST_COLUMNS 3 /* A table no wider than this could be a plain edge list. */
#define NEARLY_EQUAL 0.1    /* The two directions count as symmetric within this share. */

/* The corner is the header's cell above the column of row names. The tables that R writes have no
 * corner. */
typedef enum { NO_HEADER, PLAIN_HEADER, HEADER_WITH_CORNER, HEADER_KINDS } header_kind;

/* A layout that is being tried on a sample. */
typedef struct {
    const csv_sample *sample;
    bool header_is_stated;
    const csv_row *header; /* or NULL */
    const csv_row *rows;
    int row_count;
    matrix_layout layout;
} matrix_trial;

/* What the cells in the sample show. */
typedef struct {
    int faults; /* rows of the wrong width, and cells that are no cost */
    /* A diagonal counts as blank if it holds no costs, or if it repeats one number that is at least
     * as high as every cost. */
    bool zero_diagonal, blank_diagonal;
    /* `above` and `below` say which sides of the diagonal have costs. */
    bool symmetric, above, below;
} cell_survey;

hcst_vertex matrix_layout_row(const matrix_layout *layout, hcst_vertex index)
{
    return index + (layout->shape == MATRIX_STRICT_LOWER && !layout->named_rows);
}

bool matrix_layout_fits(const matrix_layout *layout, hcst_vertex row, int cells)
{
    const int expected =
        matrix_row_end(layout->shape, row, layout->size) - matrix_row_start(layout->shape, row);
    return cells == expected ||
           (cells < expected && layout->shape == MATRIX_WHOLE && layout->delimiter != ANY_BLANKS);
}

static int cells_in(const matrix_trial *t, int index)
{
    return t->rows[index].width - t->layout.first_cell;
}

static const char *row_name(const matrix_trial *t, int index)
{
    return row_cell(&t->rows[index], t->layout.first_cell - 1);
}

static const char *heading(const matrix_trial *t, int index)
{
    return row_cell(t->header, t->layout.first_heading + index);
}

static hcst_vertex find_size(const matrix_trial *t)
{
    const matrix_shape shape = t->layout.shape;
    if (t->header)
        return t->header->width - t->layout.first_heading;
    if (shape == MATRIX_UPPER || shape == MATRIX_STRICT_UPPER)
        return cells_in(t, 0) + (shape == MATRIX_STRICT_UPPER);
    if (shape != MATRIX_WHOLE)
        return 0;
    int widest = 0;
    for (int i = 0; i < t->row_count; i++)
        widest = MAX(widest, cells_in(t, i));
    /* The last columns may be empty in all the rows of the sample. */
    const int with_empty = t->rows->count - t->layout.first_cell;
    const bool is_whole_file = t->sample->count < SAMPLE_ROWS;
    return with_empty > widest &&
                   (is_whole_file ? with_empty == t->row_count : with_empty > widest + 1)
               ? with_empty
               : widest;
}

/* Returns a cell's cost, 0 for no edge, or NAN if it is neither. */
static double value_of(const char *cell)
{
    if (matrix_is_no_edge(cell))
        return 0;
    if (!looks_numeric(cell))
        return NAN;
    const double whole = fabs(strtod(cell, NULL)); /* This stops at a decimal comma. */
    return whole == 0 && strpbrk(cell, "123456789") && strchr(cell, ',') ? 0.5 : whole;
}

/* Returns the value at a place in the matrix, or NAN if the sample does not tell. */
static double value_at(const matrix_trial *t, int row, int column)
{
    const matrix_layout *const layout = &t->layout;
    const int index = row - matrix_layout_row(layout, 0),
              start = matrix_row_start(layout->shape, row);
    if (index < 0 || index >= t->row_count || column < start ||
        column >= matrix_row_end(layout->shape, row, layout->size) ||
        !matrix_layout_fits(layout, row, cells_in(t, index)))
        return NAN;
    return value_of(row_cell(&t->rows[index], layout->first_cell + column - start));
}

/* Counts the faults, but stops at two. */
static int count_faults(const matrix_trial *t)
{
    int faults = 0;
    for (int i = 0; i < t->row_count && faults < 2; i++) {
        faults += t->rows[i].fault ||
                  !matrix_layout_fits(&t->layout, matrix_layout_row(&t->layout, i), cells_in(t, i));
        for (int cell = 0; cell < MIN(cells_in(t, i), SAMPLE_ROWS) && faults < 2; cell++)
            faults += isnan(value_of(row_cell(&t->rows[i], t->layout.first_cell + cell))) != 0;
    }
    return faults;
}

/* Each comparison is written so that it is false for NAN. */
static cell_survey survey_cells(const matrix_trial *t, int size)
{
    cell_survey found = {.faults = count_faults(t), .zero_diagonal = true, .symmetric = true};
    double highest = 0, low_diagonal = INFINITY, high_diagonal = 0;
    for (int i = 0; found.faults < 2 && i < MIN(size, SAMPLE_ROWS); i++) {
        low_diagonal = fmin(low_diagonal, value_at(t, i, i));
        high_diagonal = fmax(high_diagonal, value_at(t, i, i));
        for (int j = 0; j < i; j++) {
            const double lower = value_at(t, i, j), upper = value_at(t, j, i);
            found.below |= lower > 0;
            found.above |= upper > 0;
            found.symmetric &= !(fabs(lower - upper) > NEARLY_EQUAL * fmin(lower, upper));
            highest = fmax(highest, fmax(lower, upper));
        }
    }
    found.zero_diagonal = high_diagonal == 0;
    found.blank_diagonal =
        found.zero_diagonal || (low_diagonal == high_diagonal && low_diagonal >= highest);
    return found;
}

/* Returns whether the rows are named as the columns are. One row may differ, as in a triangle that
 * has no column for its first row. */
static bool names_agree(const matrix_trial *t)
{
    if (!t->header || !t->layout.named_rows)
        return false;
    int found = 0;
    for (int i = 0; i < t->row_count && found >= i - 1; i++) {
        int column = 0;
        while (column < t->layout.size && strcmp(heading(t, column), row_name(t, i)) != 0)
            column++;
        found += column < t->layout.size && *row_name(t, i);
    }
    return found >= MAX(t->row_count - 1, 2);
}

/* Returns whether the trial's header could really be one. The first row and the first column of a
 * symmetric matrix are always equal, so that alone does not make them names. Numbers there are
 * taken as names only if the corner cell differs from a cell of the diagonal, or if they count up
 * from 0 or 1. */
static bool could_be_header(const matrix_trial *t)
{
    const char *const corner = row_cell(t->header, t->layout.first_heading - 1);
    if (t->header_is_stated || !looks_numeric(heading(t, 0)) ||
        t->layout.first_heading < t->layout.first_cell || !t->layout.named_rows)
        return true;
    if (looks_numeric(corner))
        return false;
    if (!matrix_is_no_edge(corner) || strcmp(corner, row_cell(t->rows, t->layout.first_cell)) != 0)
        return true;
    const double first = value_of(heading(t, 0));
    for (int i = 0; i < t->layout.size; i++)
        if (first > 1 || value_of(heading(t, i)) != first + i)
            return false;
    return true;
}

/* Returns whether the trial has mistaken the header's corner, such as "City", for the name of a
 * column. The sign is that no row has that name. Such a column is possible only in a lower triangle
 * with no diagonal. */
static bool corner_is_taken_for_name(const matrix_trial *t, const cell_survey *cells)
{
    for (int i = 0; i < t->row_count; i++)
        if (strcmp(heading(t, 0), row_name(t, i)) == 0)
            return false;
    return t->layout.first_heading < t->layout.first_cell &&
           (t->layout.shape != MATRIX_LOWER || cells->zero_diagonal || cells->faults);
}

/* Returns whether a row above the cells is the header of an edge list or of a table of points. */
static bool has_other_header(const matrix_trial *t)
{
    for (const csv_row *r = t->sample->rows; r < t->rows; r++)
        if (row_names_both_ends(r) ||
            row_find_heading(r, X_HEADINGS " " LATITUDE_HEADINGS) != HCST_NONE)
            return true;
    return false;
}

/* Returns whether the first headings all differ from each other. If they are words, one repeat is
 * allowed, so that the reader can report it. */
static bool headings_differ(const matrix_trial *t)
{
    int spare = !row_has_number(t->header);
    for (int i = 1; i < MIN(t->layout.size, SAMPLE_ROWS) && spare >= 0; i++)
        for (int j = 0; j < i; j++)
            spare -= strcmp(heading(t, i), heading(t, j)) == 0;
    return spare >= 0 && *heading(t, 0);
}

/* Given that the rows and the columns have the same names, returns whether that proves the table to
 * be a matrix. It does not if the header could be an edge. */
static bool names_show_matrix(const matrix_trial *t, const cell_survey *cells)
{
    const bool has_empty_corner = t->layout.first_heading == t->layout.first_cell &&
                                  !*row_cell(t->header, t->layout.first_cell - 1);
    if (looks_numeric(heading(t, 0)) || (row_has_number(t->header) && !has_empty_corner))
        return false;
    if (has_empty_corner)
        return true;
    return cells->faults <= (t->row_count > 2) && (cells->above || cells->below) &&
           (cells->zero_diagonal || (cells->symmetric && t->layout.size > 2));
}

static bool cells_show_matrix(const matrix_trial *t, const cell_survey *cells, int size)
{
    const matrix_layout *const layout = &t->layout;
    const bool triangle = cells->above != cells->below;
    if (!cells->above && !cells->below)
        return false;
    if (layout->shape != MATRIX_WHOLE)
        return cells->zero_diagonal &&
               (t->row_count >= 3 || (t->header && !row_has_number(t->header) && size > 2)) &&
               (t->header || !layout->named_rows || !looks_numeric(row_name(t, 0)));
    if (size == 2)
        return cells->zero_diagonal && cells->symmetric && t->row_count == 2 &&
               (t->header ? names_agree(t) : !layout->named_rows);
    if (size == EDGE_LIST_COLUMNS)
        return cells->blank_diagonal &&
               (t->row_count == size ? cells->symmetric || triangle
                                     : t->row_count == 2 && !cells->below &&
                                           !*row_cell(t->rows, layout->first_cell));
    if (t->row_count < MIN(size, SAMPLE_ROWS / 2)) /* It may be cut off. */
        return t->row_count >= 3 && cells->blank_diagonal && (cells->symmetric || triangle);
    return cells->blank_diagonal || cells->symmetric;
}

static matrix_evidence weigh(const matrix_trial *t)
{
    const int last_row = matrix_layout_row(&t->layout, t->row_count - 1);
    const int size = t->layout.size ? t->layout.size : last_row + 1;
    const bool is_open =
        !t->header && (t->layout.shape == MATRIX_LOWER || t->layout.shape == MATRIX_STRICT_LOWER);
    const int extra_rows = last_row + 1 - size; /* A row of totals gets an error from the reader. */
    if (size < 2 || extra_rows > (t->header && t->layout.named_rows) ||
        (!t->layout.size && !is_open) ||
        (t->header && (!headings_differ(t) || !could_be_header(t))))
        return EVIDENCE_NONE;
    const cell_survey cells = survey_cells(t, size);
    const bool agreed = names_agree(t);
    if (agreed && corner_is_taken_for_name(t, &cells))
        return EVIDENCE_NONE;
    if (agreed && names_show_matrix(t, &cells))
        return cells.faults || extra_rows > 0 ? EVIDENCE_FAULTY : EVIDENCE_NAMES;
    if (extra_rows > 0)
        return EVIDENCE_NONE;
    if (!agreed && t->header && t->layout.named_rows) /* The reader will name the odd row. */
        return size > EDGE_LIST_COLUMNS && t->layout.first_heading == t->layout.first_cell &&
                       cells.faults == 0 && cells.symmetric && cells.zero_diagonal &&
                       cells_show_matrix(t, &cells, size)
                   ? EVIDENCE_FAULTY
                   : EVIDENCE_NONE;
    if (cells.faults > 1 ||
        (cells.faults && (t->layout.shape != MATRIX_WHOLE || t->row_count <= EDGE_LIST_COLUMNS)))
        return EVIDENCE_NONE;
    if (size <= EDGE_LIST_COLUMNS && has_other_header(t))
        return EVIDENCE_SHAPE;
    if (cells_show_matrix(t, &cells, size))
        return cells.faults ? EVIDENCE_FAULTY : agreed ? EVIDENCE_NAMES : EVIDENCE_VALUES;
    return cells.zero_diagonal && t->row_count == size && size > 2 ? EVIDENCE_DIAGONAL
                                                                   : EVIDENCE_SHAPE;
}

/* Skips `titles` rows and tries each matrix_shape on the rest. A layout that has more evidence than
 * `best` replaces it. */
static void try_shapes(matrix_trial t, int titles, int margin, header_kind header,
                       matrix_layout *best)
{
    const csv_sample *const s = t.sample;
    const int first = titles + (header != NO_HEADER);
    if (first >= s->count || (header == HEADER_WITH_CORNER && !t.layout.named_rows) ||
        (s->rows->commented && first == 0))
        return;
    t.header = header == NO_HEADER ? NULL : &s->rows[titles];
    t.rows = &s->rows[first];
    t.row_count = s->count - first;
    t.layout.title_line =
        titles > 0 && !s->rows[titles - 1].commented ? s->rows[titles - 1].line : 0;
    t.layout.header_line = t.header ? t.header->line : 0;
    t.layout.first_line = t.rows->line;
    t.layout.first_heading = margin + (header == HEADER_WITH_CORNER);
    t.layout.first_cell = margin + t.layout.named_rows;
    for (t.layout.shape = MATRIX_WHOLE; t.layout.shape < MATRIX_SHAPE_COUNT; t.layout.shape++) {
        t.layout.size = find_size(&t);
        t.layout.evidence = weigh(&t);
        if (t.layout.evidence > best->evidence)
            *best = t.layout;
    }
}

/* Tries each way of naming the rows and the columns, the plainest first. */
static void try_names(const csv_sample *s, int titles, int margin, header_option stated,
                      matrix_layout *best)
{
    matrix_trial t = {.sample = s,
                      .header_is_stated = stated == HEADER_PRESENT,
                      .layout.delimiter = s->delimiter};
    const header_kind end = stated == HEADER_ABSENT ? PLAIN_HEADER : HEADER_KINDS;
    for (header_kind header = t.header_is_stated ? PLAIN_HEADER : NO_HEADER; header < end;
         header++) {
        for (int named = 0; named < 2; named++) {
            t.layout.named_rows = named;
            try_shapes(t, titles, margin, header, best);
        }
    }
}

static bool could_be_title(const csv_row *r)
{
    return r->width == 1 || !looks_numeric(row_cell(r, 0));
}

/* Returns whether a comment could be NumPy's header. With blanks between the cells, any comment
 * with the right number of words would pass for a header, so the caller does not use this test
 * then. */
static bool lists_names(const csv_row *r)
{
    return r->width > 1;
}

matrix_layout matrix_layout_find(const char *content, header_option header)
{
    matrix_layout best = {0};
    csv_sample s = {.any_width = true};
    for (const char *delimiter = DELIMITERS; *delimiter; delimiter++) {
        sample_take(&s, content, *delimiter, *delimiter == ANY_BLANKS ? NULL : lists_names);
        for (int titles = 0; titles <= MOST_TITLES && titles < s.count; titles++) {
            try_names(&s, titles, 0, header, &best);
            if (s.margin > 0)
                try_names(&s, titles, s.margin, header, &best);
            if (!could_be_title(&s.rows[titles]))
                break;
        }
    }
    sample_free(&s);
    return best;
}

bool matrix_layout_is_possible(const char *content)
{
    return matrix_layout_find(content, HEADER_UNSTATED).evidence >= EVIDENCE_DIAGONAL;
}
