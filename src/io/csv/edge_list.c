/* Reads and writes edge lists. Each row holds two vertices and perhaps a cost, separated by commas,
 * tabs, blanks or the like. dialect.c works out the columns first. */
#include "io/csv/edge_list.h"

#include <math.h>
#include <string.h>

#include "core/array.h"
#include "io/csv/dialect.h"
#include "io/csv/matrix_layout.h"
#include "io/csv/rows.h"
#include "io/formats.h"
#include "io/writer.h"

#define FORMULA_STARTS "=+-@"

typedef struct {
    reader *in;
    csv_dialect dialect;
    csv_row current;
    text scratch;
    hcst_vertex vertex_count;
    long edge_count;
    long commented_edge, missing_cost; /* the first line of each kind, or 0 */
    bool point_is_decimal; /* Some cost has a point that cannot be a thousands separator. */
} edge_list_reader;

/* Returns whether a name is written with an apostrophe before it. That stops a spreadsheet from
 * running it as a formula. A name such as '=x gets one too, because the reader removes the first
 * apostrophe. */
static bool needs_apostrophe(const char *name)
{
    name += strspn(name, "'");
    return *name && strchr(FORMULA_STARTS, *name);
}

static const char *cell_of(const edge_list_reader *list, column_role role)
{
    return row_cell(&list->current, list->dialect.columns[role]);
}

/* NumPy writes the vertex 7 as 7.000000000000000000e+00. If `name` is a whole number in that form,
 * this returns it as plain digits in `scratch`. Otherwise it returns `name`. */
static const char *without_exponent(const char *name, text *scratch)
{
    hcst_decimal number;
    if (name[1] != '.' || !strstr(name, "e+") ||
        hcst_decimal_parse(name, &number, NULL) != HCST_OK || number.exponent < 0 || number.rounded)
        return name;
    text_clear(scratch);
    text_add(scratch, hcst_cost_format(number.digits, 0).text);
    for (; number.exponent > 0; number.exponent--)
        text_add(scratch, "0");
    return text_string(scratch);
}

static bool read_end(edge_list_reader *list, column_role role, hcst_vertex *id)
{
    const char *name = cell_of(list, role);
    if (!*name)
        return reader_fail(list->in, "the row has no %s vertex; complete it, or remove it",
                           role == FROM ? "first" : "second");
    name += *name == '\'' && needs_apostrophe(name);
    if (strchr(name, '&')) {
        text_clear(&list->scratch);
        text_add(&list->scratch, name);
        writer_unescape(list->scratch.bytes);
        name = list->scratch.bytes;
    } else if (!list->dialect.has_header || list->dialect.header_is_comment) {
        name = without_exponent(name, &list->scratch);
    }
    if (!reader_vertex(list->in, name, id))
        return false;
    list->vertex_count = MAX(list->vertex_count, *id + 1);
    return true;
}

/* Returns the cost in a NetworkX dictionary such as {'weight': 3} or {'weight': np.float64(3.0)},
 * or NULL if it has none. */
static const char *cost_in_dictionary(reader *in, const char *dictionary, text *scratch)
{
    text_clear(scratch);
    text_add(scratch, dictionary + 1);
    const char *cost = NULL, *taken = NULL, *other = NULL;
    int best_fit = NO_FIT;
    char *rest;
    for (char *key = strtok_r(scratch->bytes, ",}", &rest); key;
         key = strtok_r(NULL, ",}", &rest)) {
        char *value = strchr(key, ':');
        if (!value)
            continue;
        *value++ = '\0';
        key = line_trim(key, " '");
        const int fit = reader_cost_fit(in, key);
        if (fit != NO_FIT)
            other = fit > best_fit ? taken : key;
        if (fit <= best_fit)
            continue;
        best_fit = fit;
        taken = key;
        value = strchr(value, '(') ? strchr(value, '(') + 1 : value;
        value += strspn(value, " '");
        value[strcspn(value, "')")] = '\0';
        cost = value;
    }
    if (other)
        reader_say_cost_choice(in, taken, other);
    return cost;
}

static bool read_cost(edge_list_reader *list, hcst_decimal *cost)
{
    *cost = (hcst_decimal){.digits = 1};
    if (list->dialect.columns[COST] == HCST_NONE)
        return true;
    const char *word = cell_of(list, COST);
    if (*word == '{' && strchr(word, '}') &&
        !(word = cost_in_dictionary(list->in, word, &list->scratch))) {
        list->missing_cost = list->missing_cost ? list->missing_cost : list->current.line;
        return true;
    }
    list->point_is_decimal |= strchr(word, '.') && !could_be_thousands(word, '.');
    return reader_cost(list->in, word, cost);
}

/* Refuses a row with extra cells, because a delimiter may have split a name or a cost. Words after
 * the cost are allowed as a remark if the list has no header or is separated by blanks. */
static bool check_width(edge_list_reader *list)
{
    const csv_row *const r = &list->current;
    const csv_dialect *const dialect = &list->dialect;
    const char *const extra = row_cell(r, dialect->width);
    const bool is_remark = dialect->columns[COST] != HCST_NONE && !looks_numeric(extra) &&
                           (!dialect->has_header || dialect->delimiter == ANY_BLANKS);
    if (r->width <= dialect->width || is_remark)
        return true;
    if (dialect->delimiter == ',' && looks_numeric(extra) && dialect->columns[COST] != HCST_NONE)
        return reader_fail(list->in,
                           "the row has %d values, not %d, so \"%.20s,%.20s\" is ambiguous; keep "
                           "commas out of costs, and quote names that hold one",
                           r->width, dialect->width, row_cell(r, dialect->width - 1), extra);
    return reader_fail(list->in,
                       "the row has %d values, not %d; remove the rest, or quote a name that "
                       "holds the separator",
                       r->width, dialect->width);
}

/* Gives a notice if the first row of a list with no header could well be something else. */
static void say_other_readings(const edge_list_reader *list)
{
    const reader *const in = list->in;
    const char *const from = cell_of(list, FROM), *const to = cell_of(list, TO),
                      *const cost = cell_of(list, COST);
    if (in->options.header == HEADER_UNSTATED && strcmp(from, "0") == 0 && strcmp(to, "1") == 0 &&
        (*cost ? strcmp(cost, "2") == 0 : list->dialect.delimiter == ','))
        hcst_notify(in->notices,
                    "took line %ld for an edge; if it only numbers the columns, as pandas does, "
                    "give --header",
                    in->line);
    const double first = looks_numeric(from) ? strtod(from, NULL) : 0;
    const double second = looks_numeric(to) ? strtod(to, NULL) : 0;
    if (!in->options.format && (first != floor(first) || second != floor(second)) &&
        looks_numeric(to))
        hcst_notify(in->notices,
                    "took %.40s and %.40s on line %ld for vertices; if the rows are points, give "
                    "--input-format points",
                    from, to, in->line);
}

static bool read_edge(edge_list_reader *list)
{
    hcst_vertex from = HCST_NONE, to = HCST_NONE;
    hcst_decimal cost;
    if (list->current.fault)
        return reader_fail(list->in, "%s", list->current.fault);
    if (list->edge_count == 0 && !list->dialect.has_header)
        say_other_readings(list);
    return check_width(list) && read_end(list, FROM, &from) && read_end(list, TO, &to) &&
           read_cost(list, &cost) && reader_edge(list->in, from, to, cost);
}

/* Remembers the first comment that could be an edge, as "#1,#2,5" could if names start with #. */
static void note_comment(edge_list_reader *list, const char *line)
{
    const csv_row *const r = &list->current;
    const bool with_cost = list->dialect.columns[COST] != HCST_NONE;
    line += strspn(line, BLANKS);
    if (!list->commented_edge && !strchr(BLANKS, line[strspn(line, "#%/")]) && *cell_of(list, TO) &&
        (with_cost ? looks_numeric(cell_of(list, COST)) : r->width == list->dialect.width))
        list->commented_edge = r->line;
}

static bool read_rows(edge_list_reader *list, const char *content)
{
    row_scanner scanner;
    rows_open(&scanner, content, list->dialect.delimiter);
    bool read = true;
    while (read && rows_next(&scanner, &list->current)) {
        list->in->line = list->current.line;
        if (list->current.commented)
            note_comment(list, text_string(&scanner.lines.copy));
        else if (list->current.line >= list->dialect.first_line)
            list->edge_count += read = read_edge(list);
    }
    rows_close(&scanner);
    return read;
}

/* Gives a notice if both 7 and 7.0 are vertices. They were probably meant as one: pandas writes
 * whole numbers as 7.0 in a column that has had a missing value. */
static void say_similar_names(edge_list_reader *list)
{
    const hcst_builder *const builder = list->in->builder;
    for (hcst_vertex id = 0; id < list->vertex_count; id++) {
        const char *const name = hcst_builder_vertex_name(builder, id), *const point =
                                                                            strchr(name, '.');
        if (!point || strcmp(point, ".0") != 0)
            continue;
        text_clear(&list->scratch);
        text_add_bytes(&list->scratch, name, (size_t)(point - name));
        if (hcst_builder_find(builder, text_string(&list->scratch)) != HCST_NONE) {
            hcst_notify(list->in->notices, "%.80s and %.80s are two vertices, as names are text",
                        text_string(&list->scratch), name);
            return;
        }
    }
}

static void say_guesses(edge_list_reader *list)
{
    const reader *const in = list->in;
    if (list->commented_edge)
        hcst_notify(in->notices,
                    "took line %ld for a comment; if it is an edge, put its first cell in quotes",
                    list->commented_edge);
    if (list->missing_cost)
        reader_say_missing_cost(in, list->missing_cost);
    if (list->dialect.delimiter == ';' && in->point.line && !list->point_is_decimal)
        hcst_notify(in->notices,
                    "took the point in \"%s\" on line %ld for a decimal point; if it marks "
                    "thousands, leave it out",
                    in->point.text, in->point.line);
    say_similar_names(list);
}

static bool edge_list_detect(const char *content)
{
    return csv_dialect_has_edges(content, NULL);
}

static bool edge_list_read(reader *in, const char *content)
{
    edge_list_reader list = {.in = in};
    if (!csv_dialect_detect(in, content, &list.dialect))
        return false;
    const bool read = read_rows(&list, content);
    if (read && !in->options.format && !list.dialect.has_header &&
        matrix_layout_is_possible(content))
        hcst_notify(
            in->notices,
            "took the rows for edges; if they are a cost matrix, give --input-format matrix");
    if (read)
        say_guesses(&list);
    else if (list.edge_count == 0 && !list.dialect.has_header) /* It may be no edge list at all. */
        reader_check(in, hcst_fail(&in->error, in->error.status, "read as an edge list, %s",
                                   in->error.message));
    row_free(&list.current);
    text_free(&list.scratch);
    return read;
}

void edge_list_write_name(FILE *stream, const char *name)
{
    const bool quoted =
        strpbrk(name, "\",;| {") || strstr(name, NO_BREAK_SPACE) || is_comment(name);
    if (quoted)
        putc('"', stream);
    if (needs_apostrophe(name))
        putc('\'', stream);
    writer_escape(stream, name, "\"", '"');
    if (quoted)
        putc('"', stream);
}

static void edge_list_write(FILE *stream, const hcst_instance *instance)
{
    const hcst_graph *const graph = instance->graph;
    fputs(EDGE_LIST_HEADER, stream);
    for (const hcst_edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        edge_list_write_name(stream, graph->names[edge->u]);
        putc(',', stream);
        edge_list_write_name(stream, graph->names[edge->v]);
        fprintf(stream, ",%s\n", hcst_graph_cost(graph, edge->cost).text);
    }
}

const file_format edge_list_format = {
    .name = "csv",
    .title = "CSV",
    .input_title = "an edge list",
    .endings = "csv",
    .detect = edge_list_detect,
    .read = edge_list_read,
    .write = edge_list_write,
    .holds = HOLDS_NAMES,
};
