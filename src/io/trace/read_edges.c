/* Reads finished trees that are given as edges: an edge list, a PACE solution, or the text that
 * `hopviz solve` prints. */
#include <string.h>

#include "io/csv/dialect.h"
#include "io/csv/rows.h"
#include "io/trace/trace_reader.h"
#include "util/alloc.h"

static bool is_vertex(const trace_reader *r, const char *name)
{
    return hcst_graph_vertex(r->graph, name) != HCST_NONE;
}

static external_step *current_tree(trace_reader *r)
{
    external_trace *const external = r->external;
    return external->step_count > 0 ? &external->steps[external->step_count - 1]
                                    : trace_reader_add_step(r, HCST_STEP_MOVE);
}

/* Ends `line` at its last `key`, and returns what followed that; or NULL if there is none. */
static char *cut_tail(char *line, const char *key)
{
    char *last = NULL;
    for (char *at = strstr(line, key); at; at = strstr(at + 1, key))
        last = at;
    if (!last)
        return NULL;
    *last = '\0';
    return last + strlen(key);
}

/* Reads the line that solve prints above a tree, such as "Best found: cost 30, 6 edges, depth 5,
 * root r, H = 5; not proved: ...". It is taken apart from the right, because the root's name may
 * hold commas. */
static bool read_heading(trace_reader *r, char *line)
{
    external_step *const tree = trace_reader_add_step(r, HCST_STEP_MOVE);
    tree->text = must(strndup(line, strcspn(line, ":")));
    char *const root = strstr(line, ", root ") + strlen(", root ");
    char *const cost = strstr(line, ": cost ") + strlen(": cost ");
    line_trim(root, BLANKS);
    cut_tail(root, "; not proved: ");
    const char *const hops = cut_tail(root, ", no hop limit") ? NULL : cut_tail(root, ", H = ");
    cost[strcspn(cost, ",")] = '\0';
    return trace_reader_cost(r, cost, &tree->cost) && trace_reader_set_root(r, root) &&
           trace_reader_set_hops(r, hops ? hops : "none");
}

/* Reads an edge as solve prints it, such as "a b -- c d  5". The names may hold spaces. */
static bool read_printed_edge(trace_reader *r, char *line, char *arrow)
{
    *arrow = '\0';
    char *const rest = line_trim(arrow + strlen(" -- "), BLANKS);
    char *const space = is_vertex(r, rest) ? NULL : strrchr(rest, ' ');
    if (space)
        *space = '\0';
    return trace_reader_add_edge(r, current_tree(r), line_trim(line, BLANKS),
                                 line_trim(rest, BLANKS), space ? space + 1 : NULL);
}

/* Reads a line that solve printed, or the VALUE line of a PACE solution. Any other line is added to
 * `table`, which is read as an edge list afterwards. */
static bool read_line(trace_reader *r, char *line, text *table)
{
    char *const arrow = strstr(line, " -- ") ? strstr(line, " -- ") : strstr(line, " -> ");
    if (!is_comment(line) && strstr(line, ": cost ") && strstr(line, ", root "))
        return read_heading(r, line);
    /* A name may start with #. solve indents its edges, so an indented one is never a comment. */
    if (arrow && (!is_comment(line) || *line == ' '))
        return read_printed_edge(r, line, arrow);
    const size_t kept = table->length;
    text_add(table, line);
    const char *const key = line_next_word(&line), *const value = line_next_word(&line);
    if (r->external->step_count > 0 || !is_one_of(key, "value") || is_vertex(r, key) ||
        !looks_numeric(value))
        return true;
    table->length = kept;
    r->external->form = EXTERNAL_PACE_TREE;
    return trace_reader_cost(r, value, &current_tree(r)->cost);
}

static bool read_row(trace_reader *r, const csv_row *cells, const csv_dialect *dialect)
{
    const char *const from = row_cell(cells, dialect->columns[FROM]);
    const char *const to = row_cell(cells, dialect->columns[TO]);
    const char *const cost = row_cell(cells, dialect->columns[COST]);
    if (cells->fault)
        return reader_fail(&r->in, "%s", cells->fault);
    if (!*from || !*to || cells->width > dialect->width)
        return reader_fail(&r->in, "this is neither JSON nor an edge; write two vertices on each "
                                   "line, and a cost on all or none");
    /* A cost need not be stated, so NetworkX's {'weight': 3} is passed over. */
    return trace_reader_add_edge(r, current_tree(r), from, to, *cost && *cost != '{' ? cost : NULL);
}

static bool read_edge_list(trace_reader *r, const char *content)
{
    csv_dialect dialect;
    if (!csv_dialect_detect(&r->in, content, &dialect))
        return false;
    row_scanner table;
    rows_open(&table, content, dialect.delimiter);
    csv_row cells = {0};
    bool read = true;
    while (read && rows_next(&table, &cells)) {
        r->in.line = cells.line;
        if (!cells.commented && cells.line >= dialect.first_line)
            read = read_row(r, &cells, &dialect);
    }
    row_free(&cells);
    rows_close(&table);
    return read;
}

static bool names_a_vertex(const external_step *tree)
{
    for (size_t i = 0; i < tree->edge_count; i++)
        if (tree->edges[i].from != HCST_NONE || tree->edges[i].to != HCST_NONE)
            return true;
    return tree->edge_count == 0;
}

bool trace_reader_edges(trace_reader *r, const char *content)
{
    r->external->form = EXTERNAL_TREES;
    line_scanner lines = {.rest = content};
    text table = {0};
    bool read = true;
    for (char *line; read && (line = lines_next(&lines));) {
        r->in.line = lines.number;
        read = read_line(r, line, &table);
        text_add(&table, "\n");
    }
    lines_free(&lines);
    r->in.line = 0;
    read = read &&
           (!*lines_skip_comments(text_string(&table)) || read_edge_list(r, text_string(&table)));
    text_free(&table);
    r->in.line = 0;
    if (read && (r->external->step_count == 0 || !names_a_vertex(&r->external->steps[0])))
        return reader_fail(&r->in, "this holds no trace and no tree of the graph; give JSON Lines, "
                                   "solve's JSON, an edge list or a PACE solution");
    return read;
}
