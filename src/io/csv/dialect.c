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
    row rows[SAMPLE_ROWS];
    int count;
    int margin; /* how many columns at the left are empty in every row */
} sample;

/* The column that fits each role best, and how well, if a row is read as the header. */
typedef struct {
    int columns[ROLE_COUNT], fits[ROLE_COUNT];
    int rivals[ROLE_COUNT]; /* the next best column, or HCST_NONE */
} naming;

static naming name_columns(const row *r)
{
    naming found = {.columns = {HCST_NONE, HCST_NONE, HCST_NONE},
                    .rivals = {HCST_NONE, HCST_NONE, HCST_NONE}};
    for (column_role role = FROM; role < ROLE_COUNT; role++) {
        int rival_fit = NO_FIT;
        for (int column = 0; column < r->width; column++) {
            const int fit = heading_fit(row_cell(r, column), role);
            if (fit > rival_fit) {
                const bool best = fit > found.fits[role];
                found.rivals[role] = best ? found.columns[role] : column;
                rival_fit = best ? found.fits[role] : fit;
                found.columns[role] = best ? column : found.columns[role];
                found.fits[role] = MAX(found.fits[role], fit);
            }
        }
    }
    return found;
}

/* Returns whether a cell is a number, or a NetworkX dictionary that may hold one. */
static bool is_price(const char *cell)
{
    return looks_numeric(cell) || *cell == '{';
}

static bool has_number(const row *r)
{
    for (int column = 0; column < r->width; column++)
        if (is_price(row_cell(r, column)))
            return true;
    return false;
}

static bool names_both_ends(const row *r)
{
    if (r->fault || has_number(r))
        return false;
    const naming found = name_columns(r);
    return found.fits[FROM] && found.fits[TO];
}

/* Fills the sample. Comments are left out, except for a first one that could be the header, because
 * NumPy writes its header behind a #. */
static void take_sample(sample *s, const char *content, char delimiter)
{
    rows table;
    rows_open(&table, content, delimiter);
    s->delimiter = delimiter;
    s->count = 0;
    s->margin = MAX_COLUMNS;
    while (s->count < SAMPLE_ROWS && rows_next(&table, &s->rows[s->count])) {
        const row *const r = &s->rows[s->count];
        if (r->commented && (s->count > 0 || !names_both_ends(r)))
            continue;
        int empty = 0;
        while (empty < r->width && !*row_cell(r, empty))
            empty++;
        s->margin = r->width > 1 && !r->commented ? MIN(s->margin, empty) : s->margin;
        s->count++;
    }
    s->margin %= MAX_COLUMNS;
    rows_close(&table);
}

/* Returns a cell of row `index`, where column 0 is the first one after the margin. */
static const char *cell_at(const sample *s, int index, int column)
{
    return row_cell(&s->rows[index], s->margin + column);
}

/* Returns whether a later row has `name` in one of its first two cells, which suggests that it is a
 * vertex. */
static bool recurs(const sample *s, int index, const char *name)
{
    for (int i = index + 1; i < s->count && *name; i++)
        if (strcmp(cell_at(s, i, 0), name) == 0 || strcmp(cell_at(s, i, 1), name) == 0)
            return true;
    return false;
}

static bool an_end_recurs(const sample *s, int index, const naming *found)
{
    return recurs(s, index, row_cell(&s->rows[index], found->columns[FROM])) ||
           recurs(s, index, row_cell(&s->rows[index], found->columns[TO]));
}

/* Returns whether row `index` is a header. Naming both ends is not enough, because "Roads from here
 * to there" is a title and "v1 v2" may be an edge. The weaker the headings are, the more the rows
 * around them have to agree. */
static bool is_header(const sample *s, int index)
{
    const row *const r = &s->rows[index];
    if (!names_both_ends(r))
        return false;
    const naming found = name_columns(r);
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
static int find_header(const sample *s)
{
    int header = HCST_NONE;
    for (int i = 0; i < s->count && (header == HCST_NONE || i == header + 1); i++)
        if (is_header(s, i))
            header = i;
    return header;
}

/* How many rows look like edges: those with a cost, those with only two cells, and all of them. */
typedef struct {
    int priced, bare, any;
} census;

static census take_census(const sample *s)
{
    census edges = {0};
    for (int i = 0; i < s->count; i++) {
        const char *const from = cell_at(s, i, 0), *const to = cell_at(s, i, 1);
        const bool split_wrongly =
            s->delimiter == ANY_BLANKS && (strpbrk(from, ",;|") || strpbrk(to, ",;|"));
        if (s->rows[i].fault || s->rows[i].commented || !*from || !*to || split_wrongly)
            continue;
        edges.any++;
        edges.priced += is_price(cell_at(s, i, 2));
        edges.bare += s->rows[i].width == s->margin + 2;
    }
    return edges;
}

static void choose_delimiter(sample *s, const char *content)
{
    char best = ANY_BLANKS;
    int best_score = 0;
    for (size_t i = 0; i < COUNT_OF(delimiters); i++) {
        take_sample(s, content, delimiters[i]);
        const census edges = take_census(s);
        const int score = MAX(3 * edges.priced, 2 * edges.bare) + edges.any +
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
static void say_titles(reader *in, const sample *s, int count, int least_width)
{
    for (int i = 0; i < count; i++) {
        const row *const r = &s->rows[i];
        if (!r->commented && r->width >= least_width) {
            hcst_notify(in->notices, "took line %ld for a title or a header, not an edge", r->line);
            return;
        }
    }
}

/* Gives a notice if the header names no cost column although some other column holds numbers. */
static void say_unused_numbers(reader *in, const sample *s, int index, const naming *found)
{
    const row *const header = &s->rows[index];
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
static bool check_rivals(reader *in, const row *header, const naming *found)
{
    static const char *const roles[] = {"first vertex", "second vertex", "cost"};
    in->line = header->line;
    for (column_role role = FROM; role < ROLE_COUNT; role++) {
        const char *const chosen = row_cell(header, found->columns[role]);
        const char *const rival = row_cell(header, found->rivals[role]);
        if (*rival && heading_fit(rival, role) == found->fits[role])
            return reader_fail(in,
                               "the columns \"%.40s\" and \"%.40s\" could each be the %s; "
                               "rename one",
                               chosen, rival, roles[role]);
        if (*rival && role == COST && !is_one_of(chosen, "cost"))
            hcst_notify(in->notices,
                        "took the costs from \"%.40s\", not \"%.40s\"; a column "
                        "named cost comes first",
                        chosen, rival);
    }
    return true;
}

/* Fills in the dialect for edges that start on the line after `header`. */
static void lay_out_below(const row *header, const int *columns, table_layout *layout)
{
    memcpy(layout->columns, columns, sizeof layout->columns);
    layout->first_line = header->line + 1;
    for (size_t i = 0; i < header->cells.length; i++) /* A quoted heading may span lines. */
        layout->first_line += header->cells.bytes[i] == '\n';
    layout->width = header->width;
    layout->has_header = true;
}

static bool use_header(reader *in, const sample *s, int index, table_layout *layout)
{
    const row *const header = &s->rows[index];
    naming found = name_columns(header);
    if (found.fits[COST] == NO_FIT && index + 1 < s->count &&
        *row_cell(header + 1, s->margin + 2) == '{')
        found.columns[COST] = s->margin + 2;
    lay_out_below(header, found.columns, layout);
    const bool could_be_edge = header->width == s->margin + 2 &&
                               (found.fits[FROM] == LOOSE_FIT || an_end_recurs(s, index, &found));
    say_titles(in, s, index + could_be_edge, header->width);
    if (found.columns[COST] == HCST_NONE)
        say_unused_numbers(in, s, index, &found);
    return check_rivals(in, header, &found);
}

/* Accepts a header such as "id,Depot,Shop,cost", in which only the cost has a known heading. The
 * ends are then the first two columns that are neither the cost nor row numbers. */
static bool use_cost_header(reader *in, const sample *s, int index, table_layout *layout)
{
    const row *const header = &s->rows[index];
    naming found = name_columns(header);
    const int cost = found.columns[COST];
    if (cost == HCST_NONE || has_number(header) || !is_price(row_cell(header + 1, cost)) ||
        (s->delimiter == ANY_BLANKS && (cost < 2 || header[1].width != header->width)))
        return false;
    int ends = 0;
    for (int column = 0; column < header->width && ends < 2; column++)
        if (column != cost && !heading_is_index(row_cell(header, column)))
            found.columns[ends++] = column;
    if (ends < 2)
        return false;
    lay_out_below(header, found.columns, layout);
    hcst_notify(in->notices,
                "took the columns \"%.40s\", \"%.40s\" and \"%.40s\" as from, to and cost",
                row_cell(header, found.columns[FROM]), row_cell(header, found.columns[TO]),
                row_cell(header, cost));
    return true;
}

/* Accepts the header that pandas writes for a frame with unnamed columns: an empty cell above the
 * index, and then 0, 1 and perhaps 2. */
static bool use_numbered_header(const sample *s, table_layout *layout)
{
    static const char unnamed[] = "\0"
                                  "0\0"
                                  "1\0"
                                  "2";
    const row *const header = s->rows;
    if (s->margin > 0 || header->width < 3 || header->cells.length > sizeof unnamed ||
        memcmp(header->cells.bytes, unnamed, header->cells.length) != 0)
        return false;
    lay_out_below(header, (const int[]){1, 2, header->width == 4 ? 3 : HCST_NONE}, layout);
    return true;
}

static bool ends_are_numbers(const sample *s, int index)
{
    return looks_numeric(cell_at(s, index, 0)) && looks_numeric(cell_at(s, index, 1));
}

/* Returns whether row `index` is a title, in a list that has no known header. In doubt it is not,
 * so that a faulty edge gets an error instead of being skipped. */
static bool is_title(const sample *s, int index, bool priced)
{
    const row *const r = &s->rows[index];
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
    if (!priced)
        return r->width > s->margin + 2 || numbers_follow;
    const bool empty_cost = r->width == s->margin + 2 && r->count > r->width;
    return !is_price(cell_at(s, index, 2)) && !empty_cost;
}

/* A fourth column of numbers may be an id, a time, or the decimals of a cost such as 1,5. It is
 * refused if the delimiter is a comma, and otherwise ignored with a notice. */
static bool check_fourth_column(reader *in, const sample *s, int index, table_layout *layout)
{
    if (!looks_numeric(cell_at(s, index, 3)))
        return true;
    in->line = s->rows[index].line;
    if (s->delimiter == ',')
        return reader_fail(in,
                           "the cost is ambiguous, as \"%.20s,%.20s\" may be one number or two; "
                           "add a header such as from,to,cost, and keep commas out of costs",
                           cell_at(s, index, 2), cell_at(s, index, 3));
    layout->width = MAX_COLUMNS;
    hcst_notify(in->notices,
                "there is no header; took the first three columns as from, to and cost");
    return true;
}

/* Refuses a header such as "from,cost", because the costs below it would be read as vertices. */
static bool check_second_column(reader *in, const sample *s, int index)
{
    in->line = s->rows[index].line;
    if (heading_fit(cell_at(s, index, 1), COST) < PLAIN_FIT || index + 1 == s->count ||
        !looks_numeric(cell_at(s, index + 1, 1)))
        return true;
    return reader_fail(in, "the header names a cost but only one vertex; add the other's column");
}

/* Skips the titles of a list in which no row names both ends, and finds its columns. */
static bool do_without_header(reader *in, const sample *s, table_layout *layout)
{
    const census edges = take_census(s);
    const bool priced = edges.bare == 0 || 2 * edges.priced >= edges.bare;
    int first = 0;
    for (; first + 1 < s->count; first++) {
        if (use_cost_header(in, s, first, layout))
            return true;
        if (!priced && !check_second_column(in, s, first))
            return false;
        if (!is_title(s, first, priced))
            break;
    }
    if (edges.priced + edges.bare == 0)
        first = s->rows->commented && s->count > 1;
    say_titles(in, s, first, 1);
    *layout = (table_layout){
        .delimiter = s->delimiter,
        .first_line = s->rows[first].line,
        .columns = {s->margin, s->margin + 1, priced ? s->margin + 2 : HCST_NONE},
        .width = s->margin + (priced ? 3 : 2),
    };
    return !priced || check_fourth_column(in, s, first, layout);
}

static bool find_layout(reader *in, const sample *s, table_layout *layout)
{
    *layout = (table_layout){.delimiter = s->delimiter};
    const int header = find_header(s);
    if (header != HCST_NONE)
        return use_header(in, s, header, layout);
    if (s->count == (s->count > 0 && s->rows->commented))
        return reader_fail(in, "the file has only comments and empty rows; add the edges");
    return use_numbered_header(s, layout) || do_without_header(in, s, layout);
}

bool table_find_layout(reader *in, const char *content, table_layout *layout)
{
    sample *const s = NEW(sample, 1);
    choose_delimiter(s, content);
    const bool found = find_layout(in, s, layout);
    for (size_t i = 0; i < COUNT_OF(s->rows); i++)
        row_free(&s->rows[i]);
    free(s);
    return found;
}
