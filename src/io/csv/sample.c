/* Takes a sample of a table's first rows, and tests what a row holds. */
#include "io/csv/sample.h"

#include "core/array.h"
#include "io/csv/headings.h"

void sample_take(csv_sample *s, const char *content, char delimiter,
                 bool (*could_be_header)(const csv_row *r))
{
    row_scanner scanner;
    rows_open(&scanner, content, delimiter);
    scanner.any_width = s->any_width;
    s->delimiter = delimiter;
    s->count = 0;
    s->margin = MAX_COLUMNS;
    while (s->count < SAMPLE_ROWS && rows_next(&scanner, &s->rows[s->count])) {
        const csv_row *const r = &s->rows[s->count];
        if (r->commented && (s->count > 0 || !could_be_header || !could_be_header(r)))
            continue;
        int empty = 0;
        while (empty < r->width && !*row_cell(r, empty))
            empty++;
        s->margin = r->width > 1 && !r->commented ? MIN(s->margin, empty) : s->margin;
        s->count++;
    }
    s->margin %= MAX_COLUMNS;
    rows_close(&scanner);
}

void sample_free(csv_sample *s)
{
    for (int i = 0; i < SAMPLE_ROWS; i++)
        row_free(&s->rows[i]);
}

const char *sample_cell(const csv_sample *s, int index, int column)
{
    return row_cell(&s->rows[index], s->margin + column);
}

bool cell_is_cost(const char *cell)
{
    return looks_numeric(cell) || *cell == '{';
}

bool row_has_number(const csv_row *r)
{
    for (int column = 0; column < r->width; column++)
        if (cell_is_cost(row_cell(r, column)))
            return true;
    return false;
}

bool row_names_both_ends(const csv_row *r)
{
    if (r->fault || row_has_number(r))
        return false;
    bool from = false, to = false;
    for (int column = 0; column < r->width; column++) {
        from |= heading_fit(row_cell(r, column), FROM) != NO_FIT;
        to |= heading_fit(row_cell(r, column), TO) != NO_FIT;
    }
    return from && to;
}

int row_find_heading(const csv_row *header, const char *headings)
{
    for (int column = 0; column < header->width; column++)
        if (heading_is(row_cell(header, column), headings))
            return column;
    return HCST_NONE;
}

long row_next_line(const csv_row *r)
{
    long line = r->line + 1;
    for (size_t i = 0; i < r->cells.length; i++)
        line += r->cells.bytes[i] == '\n';
    return line;
}
