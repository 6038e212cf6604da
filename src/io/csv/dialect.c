/* Works out the dialect of an edge list from its first rows. Each delimiter is tried in turn, and
 * the one that gives a header or the most edges wins. The columns then come from the header if
 * there is one, and otherwise are taken to be from, to and cost. */
#include "io/csv/dialect.h"

#include <string.h>

#include "core/array.h"
#include "io/csv/columns.h"

#define HEADER_SCORE (10 * SAMPLE_ROWS)

/* Returns whether a later row has `name` in one of its first two cells, which suggests that it is a
 * vertex. */
static bool recurs(const csv_sample *s, int index, const char *name)
{
    for (int i = index + 1; i < s->count && *name; i++)
        if (strcmp(sample_cell(s, i, 0), name) == 0 || strcmp(sample_cell(s, i, 1), name) == 0)
            return true;
    return false;
}

static bool an_end_recurs(const csv_sample *s, int index, const column_fits *found)
{
    return recurs(s, index, row_cell(&s->rows[index], found->columns[FROM])) ||
           recurs(s, index, row_cell(&s->rows[index], found->columns[TO]));
}

/* Returns whether row `index` is a header. Naming both ends is not enough, because "Roads from here
 * to there" is a title and "v1 v2" may be an edge. The weaker the headings are, the more the rows
 * around them have to agree. */
static bool is_header(const csv_sample *s, int index)
{
    const csv_row *const r = &s->rows[index];
    if (!row_names_both_ends(r))
        return false;
    const column_fits found = columns_fit(r, NULL);
    const int named = found.fits[COST] ? 3 : 2;
    const bool matches_next = index + 1 < s->count && s->rows[index + 1].width == r->width;
    if (r->commented)
        return matches_next && (named == 3 || r->width == 2);
    if (s->delimiter == ANY_BLANKS && r->width > named && !matches_next)
        return false;
    if (named == 3 || (index == 0 && found.fits[FROM] >= PLAIN_FIT && found.fits[TO] >= PLAIN_FIT))
        return true;
    if (index > 0 && found.fits[FROM] == LOOSE_FIT && s->rows[index - 1].width == r->width)
        return false;
    return !an_end_recurs(s, index, &found);
}

/* Returns the index of the header, or HCST_NONE. If several rows in succession could be the header,
 * it returns the last of them. */
static int find_header(const csv_sample *s)
{
    int header = HCST_NONE;
    for (int i = 0; i < s->count && (header == HCST_NONE || i == header + 1); i++)
        if (is_header(s, i))
            header = i;
    return header;
}

/* How many rows look like edges: those with a cost, those with only two cells, and all of them. */
typedef struct {
    int with_cost, without_cost, any;
} edge_counts;

static edge_counts count_edges(const csv_sample *s)
{
    edge_counts edges = {0};
    for (int i = 0; i < s->count; i++) {
        const char *const from = sample_cell(s, i, 0), *const to = sample_cell(s, i, 1);
        const bool split_wrongly =
            s->delimiter == ANY_BLANKS && (strpbrk(from, ",;|") || strpbrk(to, ",;|"));
        if (s->rows[i].fault || s->rows[i].commented || !*from || !*to || split_wrongly)
            continue;
        edges.any++;
        edges.with_cost += cell_is_cost(sample_cell(s, i, 2));
        edges.without_cost += s->rows[i].width == s->margin + 2;
    }
    return edges;
}

static void choose_delimiter(csv_sample *s, const char *content)
{
    char best = ANY_BLANKS;
    int best_score = 0;
    for (const char *delimiter = DELIMITERS; *delimiter; delimiter++) {
        sample_take(s, content, *delimiter, row_names_both_ends);
        const edge_counts edges = count_edges(s);
        const int score = MAX(3 * edges.with_cost, 2 * edges.without_cost) + edges.any +
                          (find_header(s) == HCST_NONE ? 0 : HEADER_SCORE);
        if (score > best_score) {
            best = *delimiter;
            best_score = score;
        }
    }
    sample_take(s, content, best, row_names_both_ends);
}

/* The caller skips the first `count` rows as titles. This gives a notice for the first such row
 * that is wide enough to have been an edge. */
static void say_titles(reader *in, const csv_sample *s, int count, int least_width)
{
    for (int i = 0; i < count; i++) {
        const csv_row *const r = &s->rows[i];
        if (!r->commented && r->width >= least_width) {
            hcst_notify(in->notices,
                        "took line %ld for a title or a header; if it is an edge, give --no-header",
                        r->line);
            return;
        }
    }
}

/* Gives a notice if the header names no cost column although some other column holds numbers. */
static void say_unused_numbers(reader *in, const csv_sample *s, int index, const column_fits *found)
{
    const csv_row *const header = &s->rows[index];
    for (int column = 0; column < header->width && index + 1 < s->count; column++) {
        if (column != found->columns[FROM] && column != found->columns[TO] &&
            !heading_is_index(row_cell(header, column)) &&
            looks_numeric(row_cell(header + 1, column))) {
            hcst_notify(in->notices,
                        "no column is named cost or weight, so each edge costs 1; if "
                        "\"%.40s\" holds the costs, name it with --cost",
                        row_cell(header, column));
            return;
        }
    }
}

/* Fills in the dialect for edges that start on the line after `header`. */
static void start_below(reader *in, const csv_row *header, const int *columns, csv_dialect *dialect)
{
    memcpy(dialect->columns, columns, sizeof dialect->columns);
    dialect->first_line = row_next_line(header);
    dialect->header_is_comment = header->commented;
    reader_cost_fit(in, row_cell(header, columns[COST])); /* This notes that --cost was found. */
    dialect->width = header->width;
    dialect->has_header = true;
}

static bool use_header(reader *in, const csv_sample *s, int index, csv_dialect *dialect)
{
    const csv_row *const header = &s->rows[index];
    column_fits found = columns_fit(header, in->options.cost);
    if (found.fits[COST] == NO_FIT && index + 1 < s->count &&
        *row_cell(header + 1, s->margin + 2) == '{')
        found.columns[COST] = s->margin + 2;
    start_below(in, header, found.columns, dialect);
    const bool could_be_edge = header->width == s->margin + 2 &&
                               (found.fits[FROM] == LOOSE_FIT || an_end_recurs(s, index, &found));
    say_titles(in, s, index + (could_be_edge && in->options.header == HEADER_UNSTATED),
               header->width);
    if (found.columns[COST] == HCST_NONE)
        say_unused_numbers(in, s, index, &found);
    return columns_check(in, header, &found);
}

static void say_columns(const reader *in, const csv_row *header, const int *columns)
{
    hcst_notify(
        in->notices,
        "took the columns \"%.40s\", \"%.40s\" and \"%.40s\" as from, to and cost; to choose "
        "others, give them those names",
        row_cell(header, columns[FROM]), row_cell(header, columns[TO]),
        row_cell(header, columns[COST]));
}

/* Returns whether row `index` has a known heading for the cost, with a number below it. */
static bool is_cost_header(const csv_sample *s, int index, int cost)
{
    const csv_row *const header = &s->rows[index];
    return cost != HCST_NONE && index + 1 < s->count && !row_has_number(header) &&
           cell_is_cost(row_cell(header + 1, cost)) &&
           (s->delimiter != ANY_BLANKS || (cost >= 2 && header[1].width == header->width));
}

/* Accepts a header such as "id,Depot,Shop,cost", in which only the cost has a known heading. */
static bool use_cost_header(reader *in, const csv_sample *s, int index, csv_dialect *dialect)
{
    const csv_row *const header = &s->rows[index];
    column_fits found = columns_fit(header, in->options.cost);
    if (!is_cost_header(s, index, found.columns[COST]) ||
        !columns_find_ends(s, index, found.columns))
        return false;
    start_below(in, header, found.columns, dialect);
    say_columns(in, header, found.columns);
    return true;
}

/* With --header, the first row of two cells or more is the header, whatever it holds. If no heading
 * names the cost, the cost is taken from the column after the two ends. */
static bool use_stated_header(reader *in, const csv_sample *s, csv_dialect *dialect)
{
    int index = 0;
    while (index + 1 < s->count && s->rows[index].width < s->margin + 2)
        index++;
    const csv_row *const header = &s->rows[index];
    column_fits found = columns_fit(header, in->options.cost);
    in->line = header->line;
    if (!columns_find_ends(s, index, found.columns))
        return reader_fail(in, "the header has no two columns for the ends; name them from and to");
    if (found.columns[COST] == HCST_NONE && found.columns[TO] + 1 < header->width)
        found.columns[COST] = found.columns[TO] + 1;
    start_below(in, header, found.columns, dialect);
    if (header->width > found.columns[FROM] + 3 ||
        (found.columns[FROM] > s->margin && *row_cell(header, s->margin)))
        say_columns(in, header, found.columns);
    return true;
}

/* Returns whether the first row is the header that pandas writes for a frame with unnamed columns:
 * an empty cell above the index, and then 0, 1 and perhaps 2. */
static bool has_numbered_header(const csv_sample *s)
{
    static const char unnamed[] = "\0"
                                  "0\0"
                                  "1\0"
                                  "2";
    const csv_row *const header = s->rows;
    return s->margin == 0 && header->width >= 3 && header->cells.length <= sizeof unnamed &&
           memcmp(header->cells.bytes, unnamed, header->cells.length) == 0;
}

static bool ends_are_numbers(const csv_sample *s, int index)
{
    return looks_numeric(sample_cell(s, index, 0)) && looks_numeric(sample_cell(s, index, 1));
}

/* Returns whether row `index` is a title, in a list that has no known header. If in doubt it
 * returns false, so that a faulty edge gets an error instead of being skipped. */
static bool is_title(const csv_sample *s, int index, bool with_cost)
{
    const csv_row *const r = &s->rows[index];
    const char *const from = sample_cell(s, index, 0), *const to = sample_cell(s, index, 1);
    if (r->commented)
        return true;
    if (r->fault || looks_numeric(from) || recurs(s, index, from))
        return false;
    if (!*to && r->width <= s->margin + 1)
        return true;
    const bool numbers_follow = s->count - index > 2 && ends_are_numbers(s, s->count - 1) &&
                                ends_are_numbers(s, index + 1) && !looks_numeric(to);
    if (!looks_numeric(to) && recurs(s, index, to))
        return false;
    if (!with_cost)
        return r->width > s->margin + 2 || numbers_follow;
    const bool empty_cost = r->width == s->margin + 2 && r->count > r->width;
    return !cell_is_cost(sample_cell(s, index, 2)) && !empty_cost;
}

static bool refuse_header(reader *in, const csv_row *header)
{
    in->line = header->line;
    return reader_fail(
        in,
        "cannot tell which of \"%.20s\", \"%.20s\", \"%.20s\"%s are the two ends and the "
        "cost; name them from, to and cost, or give --cost NAME",
        row_cell(header, 0), row_cell(header, 1), row_cell(header, 2),
        header->width > 3 ? " and the rest" : "");
}

/* Returns whether the sample is a header of three columns or more, above rows that have numbers. */
static bool is_plain_table(const csv_sample *s)
{
    const csv_row *const last = &s->rows[s->count - 1];
    return s->delimiter != ANY_BLANKS && s->rows->width > 2 && s->rows->width == last->width &&
           !row_has_number(s->rows) && row_has_number(last);
}

/* A fourth column of numbers may be an id, a time, or the decimals of a cost such as 1,5. It is
 * refused if the delimiter is a comma, and otherwise ignored with a notice. */
static bool check_fourth_column(reader *in, const csv_sample *s, int index, csv_dialect *dialect)
{
    if (!looks_numeric(sample_cell(s, index, 3)))
        return true;
    in->line = s->rows[index].line;
    if (s->delimiter == ',' && index > 0 && s->rows[index - 1].width == s->rows[index].width)
        return refuse_header(in, &s->rows[index - 1]);
    if (s->delimiter == ',')
        return reader_fail(in,
                           "the cost is ambiguous, as \"%.20s,%.20s\" may be one number or two; "
                           "add a header such as from,to,cost, and keep commas out of costs",
                           sample_cell(s, index, 2), sample_cell(s, index, 3));
    dialect->width = MAX_COLUMNS;
    hcst_notify(
        in->notices,
        "took the first three columns as from, to and cost; for others, name them in a header, "
        "and for a matrix give --input-format matrix");
    return true;
}

/* Refuses a header such as "from,cost", because the costs below it would be read as vertices. */
static bool check_second_column(reader *in, const csv_sample *s, int index)
{
    in->line = s->rows[index].line;
    if (heading_fit(sample_cell(s, index, 1), COST) < PLAIN_FIT || index + 1 == s->count ||
        !looks_numeric(sample_cell(s, index + 1, 1)))
        return true;
    return reader_fail(in, "the header names a cost but only one vertex; add the other's column");
}

/* Skips the titles of a list in which no row names both ends, and finds its columns. */
static bool do_without_header(reader *in, const csv_sample *s, csv_dialect *dialect)
{
    const edge_counts edges = count_edges(s);
    const bool with_cost = edges.without_cost == 0 || 2 * edges.with_cost >= edges.without_cost;
    if (edges.with_cost + edges.without_cost == 0 && is_plain_table(s) && !in->options.cost &&
        columns_fit(s->rows, NULL).columns[COST] == HCST_NONE)
        return refuse_header(in, s->rows);
    const bool has_titles = in->options.header != HEADER_ABSENT;
    int first = 0;
    for (; has_titles && first + 1 < s->count; first++) {
        if (use_cost_header(in, s, first, dialect))
            return true;
        if (!with_cost && !check_second_column(in, s, first))
            return false;
        if (!is_title(s, first, with_cost))
            break;
    }
    if (!has_titles || edges.with_cost + edges.without_cost == 0)
        first = s->rows->commented && s->count > 1;
    say_titles(in, s, first, 1);
    *dialect = (csv_dialect){
        .delimiter = s->delimiter,
        .first_line = s->rows[first].line,
        .columns = {s->margin, s->margin + 1, with_cost ? s->margin + 2 : HCST_NONE},
        .width = s->margin + (with_cost ? 3 : 2),
    };
    return !with_cost || check_fourth_column(in, s, first, dialect);
}

static bool has_only_comments(const csv_sample *s)
{
    return s->count == (s->count > 0 && s->rows->commented);
}

static bool find_columns(reader *in, const csv_sample *s, csv_dialect *dialect)
{
    const header_option stated = in->options.header;
    *dialect = (csv_dialect){.delimiter = s->delimiter};
    const int header = stated == HEADER_ABSENT ? HCST_NONE : find_header(s);
    if (header != HCST_NONE)
        return use_header(in, s, header, dialect);
    if (has_only_comments(s))
        return reader_fail(in, "the file has only comments and empty rows; add the edges");
    if (stated == HEADER_PRESENT || (stated == HEADER_UNSTATED && has_numbered_header(s)))
        return use_stated_header(in, s, dialect);
    return do_without_header(in, s, dialect);
}

bool csv_dialect_detect(reader *in, const char *content, csv_dialect *dialect)
{
    csv_sample s = {0};
    choose_delimiter(&s, content);
    const bool found = find_columns(in, &s, dialect);
    sample_free(&s);
    in->header_option_used = true;
    return found;
}

bool csv_dialect_has_edges(const char *content, const char *cost_name)
{
    csv_sample s = {0};
    choose_delimiter(&s, content);
    const edge_counts edges = count_edges(&s);
    bool found = has_only_comments(&s) || find_header(&s) != HCST_NONE || has_numbered_header(&s) ||
                 is_plain_table(&s) || 3 * (edges.with_cost + edges.without_cost) >= s.count;
    for (int i = 0; i < s.count; i++)
        found |= is_cost_header(&s, i, columns_fit(&s.rows[i], cost_name).columns[COST]);
    sample_free(&s);
    return found;
}
