/* Reads finished trees that are given as edges: an edge list, a PACE solution, or the text that
 * `hopviz solve` prints. */
#include <string.h>

#include "io/csv/dialect.h"
#include "io/csv/rows.h"
#include "io/trace/trace_reader.h"
#include "util/alloc.h"

#define ARROW " -- "
#define GAP "  "                            /* before an edge, and before its cost */
#define LONGEST_PRINTED (4 * HCST_MAX_NAME) /* An escaped byte is printed as up to four. */

/* Records how solve prints `name`, if it has a control character and so is printed with escapes. */
static void note_escaped(trace_reader *r, hcst_vertex v, const char *name, text *printed)
{
    text_clear(printed);
    text_add_visible(printed, name);
    if (strcmp(text_string(printed), name) == 0 ||
        names_find(&r->escaped, text_string(printed)) != HCST_NONE)
        return;
    const hcst_vertex id = names_add(&r->escaped, text_string(printed));
    check_alloc(id != HCST_NONE);
    r->escaped_vertices[id] = v;
}

static void list_escaped(trace_reader *r)
{
    text printed = {0};
    r->escaped_vertices = NEW(hcst_vertex, 2 * (size_t)r->graph->vertex_count);
    for (hcst_vertex v = 0; v < r->graph->vertex_count; v++) {
        note_escaped(r, v, r->graph->names[v], &printed);
        note_escaped(r, v, hcst_display_name(r->graph, v), &printed);
    }
    text_free(&printed);
}

/* Returns the name of the vertex that solve prints as `word`, or NULL. */
static const char *printed_name(const trace_reader *r, const char *word)
{
    const hcst_vertex v = hcst_graph_find(r->graph, word), id = names_find(&r->escaped, word);
    if (v == HCST_NONE && id == HCST_NONE)
        return NULL;
    return r->graph->names[v != HCST_NONE ? v : r->escaped_vertices[id]];
}

/* Returns the name that `word` stands for, with or without the blanks around it. If it is no
 * vertex, this returns it trimmed. */
static const char *name_in(const trace_reader *r, char *word)
{
    if (!printed_name(r, word))
        word = line_trim(word, BLANKS);
    const char *const name = printed_name(r, word);
    return name ? name : word;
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
    return trace_reader_cost(r, cost, &tree->cost) && trace_reader_set_root(r, name_in(r, root)) &&
           trace_reader_set_hops(r, hops ? hops : "none");
}

/* Returns where the first name of "a -- b" ends. That is at `arrow`, the first " -- " in the line,
 * unless the name itself contains " -- ". */
static char *end_of_first_name(const trace_reader *r, char *line, char *arrow)
{
    for (char *at = arrow; at && at - line <= (ptrdiff_t)LONGEST_PRINTED;
         at = strstr(at + 1, ARROW)) {
        *at = '\0';
        const bool found = printed_name(r, line) != NULL;
        *at = ' ';
        if (found)
            return at;
    }
    return arrow;
}

/* Reads an edge as solve prints it, such as "  a b -- c d  5". The names may hold spaces. */
static bool read_printed_edge(trace_reader *r, char *line, char *arrow)
{
    if (strncmp(line, GAP, strlen(GAP)) == 0 && arrow >= line + strlen(GAP))
        line += strlen(GAP);
    arrow = end_of_first_name(r, line, arrow);
    *arrow = '\0';
    char *const rest = arrow + strlen(ARROW), *const start = line_trim(rest, BLANKS);
    char *const space = printed_name(r, start) ? NULL : strrchr(start, ' ');
    if (space)
        *(space[-1] == ' ' ? space - 1 : space) = '\0';
    return trace_reader_add_edge(r, current_tree(r), name_in(r, line), name_in(r, rest),
                                 space ? space + 1 : NULL);
}

/* Reads a line that solve printed, or the VALUE line of a PACE solution. Any other line is added to
 * `table`, which is read as an edge list afterwards. */
static bool read_line(trace_reader *r, char *line, text *table)
{
    char *const arrow = strstr(line, ARROW) ? strstr(line, ARROW) : strstr(line, " -> ");
    if (!is_comment(line) && strstr(line, ": cost ") && strstr(line, ", root "))
        return read_heading(r, line);
    /* A name may start with #. solve indents its edges, so an indented edge is never a comment. */
    if (arrow && (!is_comment(line) || *line == ' '))
        return read_printed_edge(r, line, arrow);
    const size_t kept = table->length;
    text_add(table, line);
    const char *const key = line_next_word(&line), *const value = line_next_word(&line);
    if (r->external->step_count > 0 || !is_one_of(key, "value") || printed_name(r, key) ||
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
    list_escaped(r);
    bool read = true;
    for (char *line; read && (line = lines_next(&lines));) {
        r->in.line = lines.number;
        read = read_line(r, line, &table);
        text_add(&table, "\n");
    }
    lines_free(&lines);
    names_free(&r->escaped);
    free(r->escaped_vertices);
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
