/* Reads a table of points, with columns for x and y or for latitude and longitude, and joins each
 * point to every other. */
#include "io/csv/headings.h"
#include "io/csv/sample.h"
#include "io/formats.h"
#include "io/numbered_vertices.h"
#include "io/points.h"
#include "util/alloc.h"

#define ID_HEADINGS "id node nodeid vertex point no nr index"
#define LABEL_HEADINGS "name label city town place site station"

/* The columns that hold the parts of a point. A column that the table lacks is HCST_NONE. */
typedef struct {
    char delimiter;
    long first_line;
    int x, y, name, label, width;
    bool on_globe;
    bool could_be_edges;
} point_columns;

/* Finds the columns of the coordinates, and returns whether the row names both. */
static bool find_coordinates(const csv_row *r, point_columns *columns)
{
    columns->x = row_find_heading(r, LONGITUDE_HEADINGS);
    columns->y = row_find_heading(r, LATITUDE_HEADINGS);
    columns->on_globe = columns->x != HCST_NONE && columns->y != HCST_NONE;
    if (!columns->on_globe) {
        columns->x = row_find_heading(r, X_HEADINGS);
        columns->y = row_find_heading(r, Y_HEADINGS);
    }
    return columns->x != HCST_NONE && columns->y != HCST_NONE && !r->fault && !row_has_number(r);
}

static bool names_coordinates(const csv_row *r)
{
    return find_coordinates(r, &(point_columns){0});
}

/* Finds the column that names the points. It is the id column, or else the label column. Failing
 * both, it is the first column, if that holds text or has no heading (as with the index that pandas
 * writes). */
static void find_names(const csv_row *header, const csv_row *first, int margin,
                       point_columns *columns)
{
    columns->name = row_find_heading(header, ID_HEADINGS);
    columns->label = row_find_heading(header, LABEL_HEADINGS);
    if (columns->name == HCST_NONE)
        columns->name = columns->label;
    if (columns->name == HCST_NONE && *row_cell(first, margin) &&
        (!*row_cell(header, margin) || !looks_numeric(row_cell(first, margin))))
        columns->name = margin;
}

static bool has_point_below(const csv_sample *s, int index, const point_columns *columns)
{
    for (const csv_row *r = &s->rows[index + 1]; r < s->rows + s->count; r++)
        if (looks_numeric(row_cell(r, columns->x)) && looks_numeric(row_cell(r, columns->y)))
            return true;
    return false;
}

/* Returns whether row `index` is a header with a point below it. `*is_edge_list` is set if it also
 * names the ends of an edge, or has a cost as "x,y,cost" does. */
static bool use_header(const csv_sample *s, int index, point_columns *columns, bool *is_edge_list)
{
    const csv_row *const header = &s->rows[index], *const first = header + 1;
    if (!find_coordinates(header, columns) || !has_point_below(s, index, columns) ||
        (s->delimiter == ANY_BLANKS && first->width < header->width))
        return false;
    find_names(header, first, s->margin, columns);
    columns->delimiter = s->delimiter;
    columns->first_line = row_next_line(header);
    columns->width = header->width;
    columns->could_be_edges = !columns->on_globe && columns->name == HCST_NONE;
    *is_edge_list = row_names_both_ends(header);
    for (int column = 0; column < header->width; column++)
        *is_edge_list |= columns->could_be_edges && heading_fit(row_cell(header, column), COST);
    return true;
}

static bool find_header(const char *content, point_columns *columns, bool *is_edge_list)
{
    csv_sample s = {0};
    bool found = false;
    for (const char *delimiter = DELIMITERS; *delimiter && !found; delimiter++) {
        sample_take(&s, content, *delimiter, names_coordinates);
        for (int i = 0; i <= MOST_TITLE_LINES && i + 1 < s.count && !found; i++)
            found = use_header(&s, i, columns, is_edge_list);
    }
    sample_free(&s);
    return found;
}

/* With no known header, a row is "x y" or "name x y". `skipped` is 1 if the user has said that the
 * first row is a header, and otherwise 0. */
static bool do_without_header(const char *content, int skipped, point_columns *columns)
{
    csv_sample s = {0};
    bool found = false;
    for (const char *delimiter = DELIMITERS; *delimiter && !found; delimiter++) {
        sample_take(&s, content, *delimiter, NULL);
        const csv_row *const first = &s.rows[skipped];
        const int width = first->width;
        found = s.count > skipped && (width == s.margin + 2 || width == s.margin + 3) &&
                looks_numeric(row_cell(first, width - 2));
        *columns = (point_columns){.delimiter = *delimiter,
                                   .first_line = first->line,
                                   .x = width - 2,
                                   .y = width - 1,
                                   .label = HCST_NONE,
                                   .width = width,
                                   .name = width == s.margin + 3 ? s.margin : HCST_NONE};
    }
    sample_free(&s);
    return found;
}

static bool point_table_detect(const char *content)
{
    point_columns columns;
    bool is_edge_list;
    return find_header(content, &columns, &is_edge_list) && !is_edge_list;
}

/* Reads the point that is number `index` in the table, counting from 0. */
static bool read_point(reader *in, const point_columns *columns, const csv_row *r,
                       hcst_vertex index, hcst_point *point)
{
    const char *const name = row_cell(r, columns->name);
    hcst_vertex id;
    if (r->fault)
        return reader_fail(in, "%s", r->fault);
    if (r->width > columns->width)
        return reader_fail(in,
                           "the row has %d values, not %d; remove the rest, or quote a cell that "
                           "holds the separator",
                           r->width, columns->width);
    if (!(columns->name == HCST_NONE ? numbered_add(in, index, &id) : reader_vertex(in, name, &id)))
        return false;
    if (id != index)
        return reader_fail(in, "\"%.80s\" has two rows; remove or rename one", name);
    hcst_builder_display_name(in->builder, id, row_cell(r, columns->label));
    return reader_coordinate(in, row_cell(r, columns->x), &point->x) &&
           reader_coordinate(in, row_cell(r, columns->y), &point->y) &&
           (!columns->on_globe || points_check_degrees(in, *point));
}

static bool read_points(reader *in, const char *content, const point_columns *columns)
{
    hcst_point *const points = NEW(hcst_point, MAX_POINTS);
    hcst_vertex count = 0;
    row_scanner scanner;
    csv_row r = {0};
    rows_open(&scanner, content, columns->delimiter);
    bool read = true;
    while (read && rows_next(&scanner, &r)) {
        if (r.commented || r.line < columns->first_line)
            continue;
        in->line = r.line;
        read =
            points_check_count(in, count + 1) && read_point(in, columns, &r, count, &points[count]);
        count++;
    }
    read = read && points_join(in, points, count,
                               columns->on_globe ? METRIC_GREAT_CIRCLE : METRIC_EUCLIDEAN);
    rows_close(&scanner);
    row_free(&r);
    free(points);
    return read;
}

static bool point_table_read(reader *in, const char *content)
{
    const header_option stated = in->options.header;
    point_columns columns;
    bool is_edge_list;
    in->header_option_used = true;
    if ((stated == HEADER_ABSENT || !find_header(content, &columns, &is_edge_list)) &&
        !do_without_header(content, stated == HEADER_PRESENT, &columns))
        return reader_fail(in,
                           "cannot tell which columns are the coordinates; name them x and y, or "
                           "latitude and longitude");
    if (columns.name == HCST_NONE)
        hcst_notify(in->notices, "the points have no names, so they count from 0%s",
                    columns.could_be_edges && !in->options.format
                        ? "; if the rows are edges, give --input-format csv"
                        : "");
    return read_points(in, content, &columns);
}

const file_format point_table_format = {
    .name = "points",
    .title = "a table of points",
    .detect = point_table_detect,
    .read = point_table_read,
};
