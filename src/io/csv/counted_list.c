/* Reads the edge lists of programming contests and textbooks, which open with their counts: "n m",
 * "n m k", or n and m on two lines. The m edges follow, and then perhaps k terminals. */
#include <string.h>

#include "io/csv/sample.h"
#include "io/formats.h"
#include "io/numbered_vertices.h"

enum { VERTICES, EDGES, TERMINALS, MOST_COUNTS };

typedef struct {
    row_scanner scanner;
    csv_row row;
    int64_t counts[MOST_COUNTS];
    int counts_width; /* how many of the counts are on the line `counts_line` */
    long counts_line;
    bool has_title;
} counted_list;

static bool next_row(counted_list *list)
{
    while (rows_next(&list->scanner, &list->row))
        if (!list->row.commented)
            return true;
    return false;
}

/* Returns the list's delimiter: a comma if one follows the first number, and otherwise
 * ANY_BLANKS. */
static char delimiter_of(const char *content)
{
    word_scanner words = {.lines.rest = content};
    const char *const word = words_next(&words);
    const char after = word[strspn(word, DIGITS)];
    lines_free(&words.lines);
    return after == ',' ? ',' : ANY_BLANKS;
}

/* Opens the list and reads its counts, below any titles. Returns whether there are counts. Either
 * way, end with close_list. */
static bool open_list(counted_list *list, const char *content)
{
    *list = (counted_list){0};
    const csv_row *const r = &list->row;
    rows_open(&list->scanner, content, delimiter_of(content));
    for (int titles = 0; next_row(list) && !looks_numeric(row_cell(r, 0)); titles++) {
        list->has_title = true;
        if (titles == MOST_TITLE_LINES || row_names_both_ends(r))
            return false;
    }
    list->counts_width = r->width;
    list->counts_line = r->line;
    bool whole = r->width >= 1 && r->width <= MOST_COUNTS;
    for (int i = 0; whole && i < r->width; i++)
        whole = parse_digits(row_cell(r, i), &list->counts[i]);
    return whole && (r->width > 1 || (next_row(list) && r->width == 1 &&
                                      parse_digits(row_cell(r, 0), &list->counts[EDGES])));
}

static void close_list(counted_list *list)
{
    row_free(&list->row);
    rows_close(&list->scanner);
}

static bool are_vertices(const counted_list *list)
{
    int64_t number;
    for (int i = 0; i < list->row.width; i++)
        if (!parse_digits(row_cell(&list->row, i), &number) || number > list->counts[VERTICES])
            return false;
    return true;
}

/* Returns whether the current row's two ends can be among the counted vertices, which are numbered
 * from 0 or from 1. `seen` remembers whether 0 and the last number have been used. */
static bool ends_fit(const counted_list *list, bool seen[2])
{
    for (int i = 0; i < 2; i++) {
        int64_t number;
        if (!parse_digits(row_cell(&list->row, i), &number) || number > list->counts[VERTICES])
            return false;
        seen[0] |= number == 0;
        seen[1] |= number == list->counts[VERTICES];
    }
    return !seen[0] || !seen[1];
}

/* Tells whether the rows agree with the counts. If the line of counts has as many numbers as an
 * edge has, it could itself be an edge. In that case every row must agree, and there must be
 * several edges, with blanks between the numbers. Otherwise one fault is allowed, so that the
 * reader can report it. A file that has "n m" above edges with costs, but the wrong number of
 * edges, is left to the OR-Library reader. */
static bool rows_agree(counted_list *list)
{
    const int64_t *const counts = list->counts;
    const bool is_typical = counts[EDGES] > 1 && list->scanner.delimiter == ANY_BLANKS;
    int64_t edges = 0, terminals = 0;
    int width = 0;
    bool in_range = true, seen[2] = {false, false};
    while (next_row(list)) {
        if (edges >= counts[EDGES] && counts[TERMINALS] > 0) {
            terminals += list->row.width;
            if (terminals > counts[TERMINALS] || !are_vertices(list))
                return false;
            continue;
        }
        width = edges++ ? width : list->row.width;
        in_range &= ends_fit(list, seen);
        if (width != list->row.width || width < 2 || width > 3 ||
            (width == list->counts_width && (!is_typical || !in_range || edges > counts[EDGES])))
            return false;
    }
    const bool counted =
        edges == counts[EDGES] && (terminals == 0 || terminals == counts[TERMINALS]);
    return edges > 0 &&
           (counted || (in_range && width != list->counts_width && list->counts_width != 2));
}

/* Tells whether a lone number stands m lines below "n m", as OR-Library's count of terminals does.
 * rows_agree would refuse such a file too, but only after splitting all its rows. */
static bool has_count_of_terminals(const counted_list *list)
{
    if (list->counts_width != 2 || list->scanner.delimiter != ANY_BLANKS)
        return false;
    const char *at = list->scanner.lines.rest, *end;
    for (int64_t i = 0; i < list->counts[EDGES] && (end = strchr(at, '\n')); i++)
        at = end + 1;
    at += strspn(at, BLANKS);
    const size_t digits = strspn(at, DIGITS);
    return digits > 0 && at[digits + strspn(at + digits, BLANKS)] == '\n';
}

static bool counted_list_detect(const char *content)
{
    counted_list list;
    const bool found =
        open_list(&list, content) && !has_count_of_terminals(&list) && rows_agree(&list);
    close_list(&list);
    return found;
}

typedef struct {
    reader *in;
    counted_list list;
    numbered_vertices vertices;
    int64_t edges, terminals; /* how many have been read */
    int width;                /* the number of values in an edge's row */
} counted_reader;

static bool read_row(counted_reader *file)
{
    const csv_row *const r = &file->list.row;
    if (r->fault)
        return reader_fail(file->in, "%s", r->fault);
    if (file->edges < file->list.counts[EDGES] || file->list.counts[TERMINALS] == 0) {
        file->width = file->edges++ ? file->width : r->width;
        if (r->width != file->width || r->width > 3)
            return reader_fail(file->in,
                               "the row has %d value%s; write u v, or u v cost, on every row",
                               r->width, plural(r->width));
        return numbered_edge(&file->vertices, row_cell(r, 0), row_cell(r, 1),
                             r->width == 3 ? row_cell(r, 2) : NULL, NULL);
    }
    for (int i = 0; i < r->width; i++, file->terminals++) {
        hcst_vertex id;
        if (!numbered_vertex(&file->vertices, row_cell(r, i), "terminal", &id))
            return false;
        hcst_builder_terminal(file->in->builder, id, HCST_NO_LIMIT);
    }
    return true;
}

static void say_reading(const counted_reader *file)
{
    const counted_list *const list = &file->list;
    const read_options *const options = &file->in->options;
    if ((list->counts_width == file->width || list->has_title) && !options->format &&
        options->header == HEADER_UNSTATED)
        hcst_notify(file->in->notices,
                    "took line %ld for the counts of vertices and edges; if it is an edge, give "
                    "--input-format csv",
                    list->counts_line);
    if (list->counts_width == 2 && file->width == 3 && !options->format)
        hcst_notify(file->in->notices,
                    "no terminals follow the edges; if this is OR-Library's format, it is cut off");
    if (list->counts_width == MOST_COUNTS && file->terminals == 0)
        hcst_notify(file->in->notices,
                    "no terminals follow the edges, so the third number on line %ld is ignored",
                    list->counts_line);
}

static bool read_list(counted_reader *file)
{
    reader *const in = file->in;
    counted_list *const list = &file->list;
    in->line = list->counts_line;
    bool read =
        numbered_start(&file->vertices, in, hcst_cost_format(list->counts[VERTICES], 0).text);
    while (read && next_row(list)) {
        in->line = list->row.line;
        read = read_row(file);
    }
    return read &&
           numbered_check_count(in, list->counts_line, list->counts[EDGES], file->edges, "edges") &&
           (file->terminals == 0 ||
            numbered_check_count(in, list->counts_line, list->counts[TERMINALS], file->terminals,
                                 "terminals")) &&
           numbered_finish(&file->vertices);
}

static bool counted_list_read(reader *in, const char *content)
{
    if (in->options.header == HEADER_ABSENT) /* The first line is then an edge. */
        return edge_list_format.read(in, content);
    counted_reader file = {.in = in};
    in->header_option_used = true;
    const bool opened = open_list(&file.list, content);
    in->line = file.list.row.line;
    const bool read =
        opened ? read_list(&file)
               : reader_fail(in, "expected the counts of vertices and edges, as in \"4 3\"");
    if (read)
        say_reading(&file);
    numbered_free(&file.vertices);
    close_list(&file.list);
    return read;
}

const file_format counted_list_format = {
    .name = "counted",
    .title = "a list with counts",
    .detect = counted_list_detect,
    .read = counted_list_read,
};
