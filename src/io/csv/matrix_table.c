/* Reads a cost matrix from a table, as a spreadsheet, pandas, NumPy, R or MATLAB saves it, or from
 * a literal in brackets. matrix_layout.c works out where its names and cells stand. */
#include <string.h>

#include "io/csv/matrix_layout.h"
#include "io/csv/rows.h"
#include "io/formats.h"
#include "io/numbered_vertices.h"
#include "util/alloc.h"

#define LONGEST_OPENING 60 /* the bytes before a literal's first bracket, as in "d = np.array(" */

/* A literal such as [0 2; 2 0] or [[0, 2], [2, 0]], rewritten with one row on each line. */
typedef struct {
    text rows;
    long *lines; /* for each of those lines, the line of the file on which it ends */
    size_t count, capacity;
} matrix_literal;

/* Returns the bracket that opens a literal, or NULL if the file does not start with one. */
static const char *find_opening(const char *content)
{
    const char *const start = lines_skip_comments(content);
    const char *const bracket = memchr(start, '[', strnlen(start, LONGEST_OPENING));
    const char *before = bracket;
    while (before && before > start && strchr(BLANKS "\n", before[-1]))
        before--;
    return before && (before == start || strchr("=(", before[-1])) ? bracket : NULL;
}

static void end_row(matrix_literal *literal, long line)
{
    text_add(&literal->rows, "\n");
    RESERVE(literal->lines, literal->capacity, literal->count + 1);
    literal->lines[literal->count++] = line;
}

/* Returns the table to read: the literal's rows if the file holds a literal, and otherwise
 * `content`. */
static const char *as_table(const char *content, matrix_literal *literal)
{
    const char *at = find_opening(content);
    if (!at)
        return content;
    long line = lines_number_at(content, at);
    for (size_t depth = 0; *at; line += *at++ == '\n') {
        if (*at == '%' || *at == '#')
            at += strcspn(at, "\n") - 1;
        else if (*at == ']' || *at == ';' || (*at == '\n' && depth == 1))
            end_row(literal, line);
        else
            text_add_bytes(&literal->rows, strchr("[,\n", *at) ? " " : at, 1);
        depth += *at == '[';
        if (*at == ']' && --depth == 0)
            break;
    }
    end_row(literal, line - !*at);
    return *lines_skip_comments(at + strcspn(at, "\n")) ? content : text_string(&literal->rows);
}

static void literal_free(matrix_literal *literal)
{
    text_free(&literal->rows);
    free(literal->lines);
}

static bool matrix_table_detect(const char *content)
{
    matrix_literal literal = {0};
    const matrix_layout layout = matrix_layout_find(as_table(content, &literal), HEADER_UNSTATED);
    literal_free(&literal);
    return layout.evidence >= EVIDENCE_FAULTY;
}

typedef struct {
    reader *in;
    matrix_layout layout;
    cost_matrix matrix;
    csv_row header, row;
    hcst_vertex row_count;
    /* The builder's id for the first column; the others follow in order. */
    hcst_vertex first_column;
    bool *has_row; /* by builder id, if rows are matched to columns by name */
    bool numeric_names;
} matrix_reader;

/* Adds a vertex that must be new, and so gets the id `expected`. */
static bool add_name(matrix_reader *file, const char *name, hcst_vertex expected)
{
    hcst_vertex id;
    file->numeric_names |= expected == 0 && looks_numeric(name);
    return reader_vertex(file->in, name, &id) &&
           (id == expected ||
            reader_fail(file->in, "the name \"%.80s\" is given twice; rename one", name));
}

/* Adds the vertices that the header names. An upper triangle may have no column for its first row,
 * and that vertex then comes first. */
static bool add_headings(matrix_reader *file)
{
    const matrix_layout *const layout = &file->layout;
    const char *const first_row = row_cell(&file->row, layout->first_cell - 1);
    file->first_column = layout->named_rows;
    for (hcst_vertex i = 0; i < layout->size; i++)
        if (strcmp(row_cell(&file->header, layout->first_heading + i), first_row) == 0)
            file->first_column = 0;
    if (file->first_column && !add_name(file, first_row, 0))
        return false;
    if (layout->named_rows)
        file->has_row = NEW(bool, layout->size + 1);
    const long line = file->in->line;
    file->in->line = layout->header_line;
    for (hcst_vertex i = 0; i < layout->size; i++)
        if (!add_name(file, row_cell(&file->header, layout->first_heading + i),
                      file->first_column + i))
            return false;
    file->in->line = line;
    return true;
}

/* Finds the vertex of the current row. If the columns have names too, at most one row may have a
 * name that no column has. */
static bool find_row(matrix_reader *file, hcst_vertex row, hcst_vertex *id)
{
    const matrix_layout *const layout = &file->layout;
    const char *const name = row_cell(&file->row, layout->first_cell - 1);
    *id = row;
    if (!file->has_row)
        return !layout->named_rows || add_name(file, name, row);
    if (!reader_vertex(file->in, name, id))
        return false;
    if (*id > layout->size ||
        (*id == layout->size && !file->first_column && row + 1 < layout->size))
        return reader_fail(file->in,
                           "no column is named \"%.80s\"; name the rows as the columns are", name);
    if (file->has_row[*id])
        return reader_fail(file->in, "\"%.80s\" has two rows; remove or rename one", name);
    file->has_row[*id] = true;
    return true;
}

static bool read_row(matrix_reader *file)
{
    const matrix_layout *const layout = &file->layout;
    const csv_row *const r = &file->row;
    const hcst_vertex row = matrix_layout_row(layout, file->row_count);
    const hcst_vertex start = file->first_column + matrix_row_start(layout->shape, row);
    const int cells = r->width - layout->first_cell;
    if (r->fault)
        return reader_fail(file->in, "%s", r->fault);
    if (layout->size && row >= layout->size)
        return reader_fail(file->in, "the matrix has %d columns but more rows; make it square",
                           layout->size);
    if (!matrix_layout_fits(layout, row, cells))
        return reader_fail(file->in,
                           "the row has %d cell%s, not %d; write - where there is no edge", cells,
                           plural(cells),
                           matrix_row_end(layout->shape, row, layout->size) -
                               matrix_row_start(layout->shape, row));
    file->row_count++;
    hcst_vertex id;
    if (!find_row(file, row, &id))
        return false;
    for (int i = 0; i < cells; i++)
        if (!matrix_cell(&file->matrix, id, start + i, row_cell(r, layout->first_cell + i)))
            return false;
    return true;
}

/* Checks that no row is missing. A triangle may lack the one row that would have no cells. */
static bool check_rows(matrix_reader *file)
{
    const matrix_layout *const layout = &file->layout;
    const hcst_vertex rows = matrix_layout_row(layout, file->row_count);
    const bool is_upper = !file->matrix.below.has_cost && layout->shape != MATRIX_LOWER;
    const bool lacks_first = file->has_row && !file->has_row[0] && !file->matrix.above.has_cost;
    const bool may_lack_one = !file->first_column && (is_upper || lacks_first);
    if (rows + may_lack_one < layout->size)
        return reader_fail(
            file->in,
            "the matrix has %d columns but ends after %d rows; it is cut off, or not square",
            layout->size, rows);
    if (!layout->header_line && layout->named_rows && rows < layout->size)
        return reader_fail(file->in,
                           "the last of %d vertices has no name; add a row for it, or a header",
                           layout->size);
    return true;
}

/* Names the vertices by their numbers, if the file names neither its rows nor its columns. */
static bool number_vertices(matrix_reader *file)
{
    const matrix_layout *const layout = &file->layout;
    if (layout->header_line || layout->named_rows)
        return true;
    const hcst_vertex count = MAX(layout->size, matrix_layout_row(layout, file->row_count));
    for (hcst_vertex number = 0, id; number < count; number++)
        if (!numbered_add(file->in, number, &id))
            return false;
    hcst_notify(file->in->notices, "the rows of the matrix have no names, so they count from 0%s",
                file->in->options.format ? "" : "; if the rows are edges, give --input-format csv");
    return true;
}

static void say_guesses(const matrix_reader *file)
{
    const matrix_layout *const layout = &file->layout;
    const reader *const in = file->in;
    if (layout->title_line)
        hcst_notify(in->notices, "took line %ld for a title above the matrix", layout->title_line);
    if (!file->numeric_names || file->has_row)
        return;
    if (layout->header_line && in->options.header == HEADER_UNSTATED)
        hcst_notify(in->notices,
                    "took line %ld for the names above a cost matrix; if the rows are edges, give "
                    "--input-format csv",
                    layout->header_line);
    if (layout->named_rows && !in->options.format)
        hcst_notify(
            in->notices,
            "took the first column for the names beside a cost matrix; if the rows are edges, "
            "give --input-format csv");
}

static bool read_rows(matrix_reader *file, const char *table, const matrix_literal *literal)
{
    const matrix_layout *const layout = &file->layout;
    row_scanner scanner;
    rows_open(&scanner, table, layout->delimiter);
    scanner.any_width = true;
    while (file->header.line < layout->header_line && rows_next(&scanner, &file->header))
        ;
    bool read = true;
    while (read && rows_next(&scanner, &file->row)) {
        if (file->row.commented || file->row.line < layout->first_line)
            continue;
        file->in->line = literal->lines && table == literal->rows.bytes
                             ? literal->lines[file->row.line - 1]
                             : file->row.line;
        read =
            (file->row_count > 0 || !layout->header_line || add_headings(file)) && read_row(file);
    }
    rows_close(&scanner);
    return read;
}

static bool matrix_table_read(reader *in, const char *content)
{
    matrix_literal literal = {0};
    const char *const table = as_table(content, &literal);
    matrix_reader file = {
        .in = in, .layout = matrix_layout_find(table, in->options.header), .matrix.in = in};
    in->header_option_used = true;
    const bool read =
        file.layout.evidence == EVIDENCE_NONE
            ? reader_fail(in, "the rows are not a square matrix of costs, nor one triangle of it%s",
                          in->options.header == HEADER_UNSTATED
                              ? ""
                              : "; try without --header or --no-header")
            : read_rows(&file, table, &literal) && check_rows(&file) && number_vertices(&file) &&
                  matrix_finish(&file.matrix);
    say_guesses(&file);
    matrix_free(&file.matrix);
    row_free(&file.header);
    row_free(&file.row);
    free(file.has_row);
    literal_free(&literal);
    return read;
}

const file_format matrix_table_format = {
    .name = "matrix",
    .title = "a cost matrix",
    .detect = matrix_table_detect,
    .read = matrix_table_read,
};
