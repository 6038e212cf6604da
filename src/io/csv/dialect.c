/* Works out the dialect of an edge list from its first rows. Each delimiter is tried in turn, and
 * the one that gives a header or the most edges wins. The columns then come from the header if
 * there is one, and otherwise are taken to be from, to and cost. */
#include "io/csv/dialect.h"

#include <string.h>

#include "io/csv/rows.h"
#include "util/alloc.h"

#define SAMPLE_ROWS 64
#define HEADER_SCORE (10 * SAMPLE_ROWS)

/* If two delimiters fit equally well, the earlier wins, so a;b;1,5 is not split at its comma. */
static const char delimiters[] = {'\t', ';', ',', '|', ANY_BLANKS};

/* The first rows of the file, split at one delimiter. */
typedef struct {
    char delimiter;
    csv_row rows[SAMPLE_ROWS];
    int count;
    int margin; /* how many columns at the left are empty in every row */
} csv_sample;

/* The column that fits each role best, and how well, if a row is read as the header. */
typedef struct {
    int columns[ROLE_COUNT], fits[ROLE_COUNT];
    int second_best[ROLE_COUNT]; /* the next best column, or HCST_NONE */
} column_fits;

static column_fits fit_columns(const csv_row *r)
{
    column_fits found = {.columns = {HCST_NONE, HCST_NONE, HCST_NONE},
                         .second_best = {HCST_NONE, HCST_NONE, HCST_NONE}};
    for (column_role role = FROM; role < ROLE_COUNT; role++) {
        int second_fit = NO_FIT;
        for (int column = 0; column < r->width; column++) {
            const int fit = heading_fit(row_cell(r, column), role);
            if (fit > second_fit) {
                const bool best = fit > found.fits[role];
                found.second_best[role] = best ? found.columns[role] : column;
                second_fit = best ? found.fits[role] : fit;
                found.columns[role] = best ? column : found.columns[role];
                found.fits[role] = MAX(found.fits[role], fit);
            }
        }
    }
    return found;
}

/* Returns whether a cell is a number, or a NetworkX dictionary that may hold one. */
static bool is_cost(const char *cell)
{
    return looks_numeric(cell) || *cell == '{';
}

static bool has_number(const csv_row *r)
{
    for (int column = 0; column < r->width; column++)
        if (is_cost(row_cell(r, column)))
            return true;
    return false;
}

static bool names_both_ends(const csv_row *r)
{
    if (r->fault || has_number(r))
        return false;
    const column_fits found = fit_columns(r);
    return found.fits[FROM] && found.fits[TO];
}

/* Fills the sample. Comments are left out, except for a first one that could be the header, because
 * NumPy writes its header behind a #. */
static void take_sample(csv_sample *s, const char *content, char delimiter)
{
    row_scanner scanner;
    rows_open(&scanner, content, delimiter);
    s->delimiter = delimiter;
    s->count = 0;
    s->margin = MAX_COLUMNS;
    while (s->count < SAMPLE_ROWS && rows_next(&scanner, &s->rows[s->count])) {
        const csv_row *const r = &s->rows[s->count];
        if (r->commented && (s->count > 0 || !names_both_ends(r)))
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

/* Returns a cell of row `index`, where column 0 is the first one after the margin. */
static const char *cell_at(const csv_sample *s, int index, int column)
{
    return row_cell(&s->rows[index], s->margin + column);
}

/* Returns whether a later row has `name` in one of its first two cells, which suggests that it is a
 * vertex. */
static bool recurs(const csv_sample *s, int index, const char *name)
{
    for (int i = index + 1; i < s->count && *name; i++)
        if (strcmp(cell_at(s, i, 0), name) == 0 || strcmp(cell_at(s, i, 1), name) == 0)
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
    if (!names_both_ends(r))
        return false;
    const column_fits found = fit_columns(r);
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
 * the last of them is. */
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
        const char *const from = cell_at(s, i, 0), *const to = cell_at(s, i, 1);
        const bool split_wrongly =
            s->delimiter == ANY_BLANKS && (strpbrk(from, ",;|") || strpbrk(to, ",;|"));
        if (s->rows[i].fault || s->rows[i].commented || !*from || !*to || split_wrongly)
            continue;
        edges.any++;
        edges.with_cost += is_cost(cell_at(s, i, 2));
        edges.without_cost += s->rows[i].width == s->margin + 2;
    }
    return edges;
}

static void choose_delimiter(csv_sample *s, const char *content)
{
    char best = ANY_BLANKS;
    int best_score = 0;
    for (size_t i = 0; i < COUNT_OF(delimiters); i++) {
        take_sample(s, content, delimiters[i]);
        const edge_counts edges = count_edges(s);
        const int score = MAX(3 * edges.with_cost, 2 * edges.without_cost) + edges.any +
                          (find_header(s) == HCST_NONE ? 0 : HEADER_SCORE);
        if (score > best_score) {
            best = delimiters[i];
            best_score = score;
        }
    }
    take_sample(s, content, best);
}

/* The first `count` rows are skipped. This gives a notice for the first of them that is wide enough
 * to have been an edge. */
static void say_titles(reader *in, const csv_sample *s, int count, int least_width)
{
    for (int i = 0; i < count; i++) {
        const csv_row *const r = &s->rows[i];
        if (!r->commented && r->width >= least_width) {
            hcst_notify(in->notices, "took line %ld for a title or a header, not an edge", r->line);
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
                        "no column is named cost or weight, so each edge costs 1; rename "
                        "\"%.40s\" if it holds the costs",
                        row_cell(header, column));
            return;
        }
    }
}

/* Refuses a header in which two columns fit one role equally well. If one of two cost columns
 * merely fits better, a notice says which was taken. */
static bool check_ambiguity(reader *in, const csv_row *header, const column_fits *found)
{
    static const char *const roles[] = {"first vertex", "second vertex", "cost"};
    in->line = header->line;
    for (column_role role = FROM; role < ROLE_COUNT; role++) {
        const char *const chosen = row_cell(header, found->columns[role]);
        const char *const second = row_cell(header, found->second_best[role]);
        if (*second && heading_fit(second, role) == found->fits[role])
            return reader_fail(in,
                               "the columns \"%.40s\" and \"%.40s\" could each be the %s; "
                               "rename one",
                               chosen, second, roles[role]);
        if (*second && role == COST && !is_one_of(chosen, "cost"))
            hcst_notify(in->notices,
                        "took the costs from \"%.40s\", not \"%.40s\"; a column "
                        "named cost comes first",
                        chosen, second);
    }
    return true;
}

/* Fills in the dialect for edges that start on the line after `header`. */
static void start_below(const csv_row *header, const int *columns, csv_dialect *dialect)
{
    memcpy(dialect->columns, columns, sizeof dialect->columns);
    dialect->first_line = header->line + 1;
    for (size_t i = 0; i < header->cells.length; i++) /* A quoted heading may span lines. */
        dialect->first_line += header->cells.bytes[i] == '\n';
    dialect->width = header->width;
    dialect->has_header = true;
}

static bool use_header(reader *in, const csv_sample *s, int index, csv_dialect *dialect)
{
    const csv_row *const header = &s->rows[index];
    column_fits found = fit_columns(header);
    if (found.fits[COST] == NO_FIT && index + 1 < s->count &&
        *row_cell(header + 1, s->margin + 2) == '{')
        found.columns[COST] = s->margin + 2;
    start_below(header, found.columns, dialect);
    const bool could_be_edge = header->width == s->margin + 2 &&
                               (found.fits[FROM] == LOOSE_FIT || an_end_recurs(s, index, &found));
    say_titles(in, s, index + could_be_edge, header->width);
    if (found.columns[COST] == HCST_NONE)
        say_unused_numbers(in, s, index, &found);
    return check_ambiguity(in, header, &found);
}

/* Accepts a header such as "id,Depot,Shop,cost", in which only the cost has a known heading. The
 * ends are then the first two columns that are neither the cost nor row numbers. */
static bool use_cost_header(reader *in, const csv_sample *s, int index, csv_dialect *dialect)
{
    const csv_row *const header = &s->rows[index];
    column_fits found = fit_columns(header);
    const int cost = found.columns[COST];
    if (cost == HCST_NONE || has_number(header) || !is_cost(row_cell(header + 1, cost)) ||
        (s->delimiter == ANY_BLANKS && (cost < 2 || header[1].width != header->width)))
        return false;
    int ends = 0;
    for (int column = 0; column < header->width && ends < 2; column++)
        if (column != cost && !heading_is_index(row_cell(header, column)))
            found.columns[ends++] = column;
    if (ends < 2)
        return false;
    start_below(header, found.columns, dialect);
    hcst_notify(in->notices,
                "took the columns \"%.40s\", \"%.40s\" and \"%.40s\" as from, to and cost",
                row_cell(header, found.columns[FROM]), row_cell(header, found.columns[TO]),
                row_cell(header, cost));
    return true;
}

/* Accepts the header that pandas writes for a frame with unnamed columns: an empty cell above the
 * index, and then 0, 1 and perhaps 2. */
static bool use_numbered_header(const csv_sample *s, csv_dialect *dialect)
{
    static const char unnamed[] = "\0"
                                  "0\0"
                                  "1\0"
                                  "2";
    const csv_row *const header = s->rows;
    if (s->margin > 0 || header->width < 3 || header->cells.length > sizeof unnamed ||
        memcmp(header->cells.bytes, unnamed, header->cells.length) != 0)
        return false;
    start_below(header, (const int[]){1, 2, header->width == 4 ? 3 : HCST_NONE}, dialect);
    return true;
}

static bool ends_are_numbers(const csv_sample *s, int index)
{
    return looks_numeric(cell_at(s, index, 0)) && looks_numeric(cell_at(s, index, 1));
}

/* Returns whether row `index` is a title, in a list that has no known header. In doubt it is not,
 * so that a faulty edge gets an error instead of being skipped. */
static bool is_title(const csv_sample *s, int index, bool with_cost)
{
    const csv_row *const r = &s->rows[index];
    const char *const from = cell_at(s, index, 0), *const to = cell_at(s, index, 1);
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
    return !is_cost(cell_at(s, index, 2)) && !empty_cost;
}

/* A fourth column of numbers may be an id, a time, or the decimals of a cost such as 1,5. It is
 * refused if the delimiter is a comma, and otherwise ignored with a notice. */
static bool check_fourth_column(reader *in, const csv_sample *s, int index, csv_dialect *dialect)
{
    if (!looks_numeric(cell_at(s, index, 3)))
        return true;
    in->line = s->rows[index].line;
    if (s->delimiter == ',')
        return reader_fail(in,
                           "the cost is ambiguous, as \"%.20s,%.20s\" may be one number or two; "
                           "add a header such as from,to,cost, and keep commas out of costs",
                           cell_at(s, index, 2), cell_at(s, index, 3));
    dialect->width = MAX_COLUMNS;
    hcst_notify(in->notices,
                "there is no header; took the first three columns as from, to and cost");
    return true;
}

/* Refuses a header such as "from,cost", because the costs below it would be read as vertices. */
static bool check_second_column(reader *in, const csv_sample *s, int index)
{
    in->line = s->rows[index].line;
    if (heading_fit(cell_at(s, index, 1), COST) < PLAIN_FIT || index + 1 == s->count ||
        !looks_numeric(cell_at(s, index + 1, 1)))
        return true;
    return reader_fail(in, "the header names a cost but only one vertex; add the other's column");
}

/* Skips the titles of a list in which no row names both ends, and finds its columns. */
static bool do_without_header(reader *in, const csv_sample *s, csv_dialect *dialect)
{
    const edge_counts edges = count_edges(s);
    const bool with_cost = edges.without_cost == 0 || 2 * edges.with_cost >= edges.without_cost;
    int first = 0;
    for (; first + 1 < s->count; first++) {
        if (use_cost_header(in, s, first, dialect))
            return true;
        if (!with_cost && !check_second_column(in, s, first))
            return false;
        if (!is_title(s, first, with_cost))
            break;
    }
    if (edges.with_cost + edges.without_cost == 0)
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

static bool find_columns(reader *in, const csv_sample *s, csv_dialect *dialect)
{
    *dialect = (csv_dialect){.delimiter = s->delimiter};
    const int header = find_header(s);
    if (header != HCST_NONE)
        return use_header(in, s, header, dialect);
    if (s->count == (s->count > 0 && s->rows->commented))
        return reader_fail(in, "the file has only comments and empty rows; add the edges");
    return use_numbered_header(s, dialect) || do_without_header(in, s, dialect);
}

bool csv_dialect_detect(reader *in, const char *content, csv_dialect *dialect)
{
    csv_sample *const s = NEW(csv_sample, 1);
    choose_delimiter(s, content);
    const bool found = find_columns(in, s, dialect);
    for (size_t i = 0; i < COUNT_OF(s->rows); i++)
        row_free(&s->rows[i]);
    free(s);
    return found;
}
