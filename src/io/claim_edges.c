/* A finished tree as a list of edges: bare, as CSV, as a PACE solution or as solve prints it. */
#include <string.h>

#include "io/alloc.h"
#include "io/claim_reader.h"
#include "io/lines.h"

#define MOST_FIELDS 3

typedef struct {
    char *fields[MOST_FIELDS];
    int count; /* may be more than are kept */
} row;

static bool is_vertex(const claim_reader *r, const char *name)
{
    return hcst_graph_vertex(r->graph, name) != HCST_NONE;
}

static char *trim(char *field)
{
    field += strspn(field, BLANKS);
    for (size_t length = strlen(field); length > 0 && strchr(BLANKS, field[length - 1]); length--)
        field[length - 1] = '\0';
    return field;
}

/* Cuts off a field, which may be in quotes with "" for a quote, and moves `*at` past it. */
static char *next_field(char **at, const char *separators)
{
    char *const field = *at + strspn(*at, BLANKS), *end = field, *rest = field;
    if (*field == '"')
        for (rest++; *rest && (*rest != '"' || *++rest == '"'); rest++)
            *end++ = *rest;
    const bool quoted = rest > field;
    rest += strcspn(rest, separators);
    *at = rest + (*rest != '\0');
    *(quoted ? end : rest) = '\0';
    return quoted ? field : trim(field);
}

static void add_field(row *cells, char *field)
{
    if (cells->count < MOST_FIELDS)
        cells->fields[cells->count] = field;
    cells->count++;
}

/* "a b -- c d  5": the names may hold spaces. */
static row split_at_link(const claim_reader *r, char *line, char *link)
{
    *link = '\0';
    char *const rest = trim(link + strlen(" -- "));
    char *const space = is_vertex(r, rest) ? NULL : strrchr(rest, ' ');
    if (space)
        *space = '\0';
    return (row){{trim(line), trim(rest), space ? space + 1 : NULL}, space ? 3 : 2};
}

/* A comma after a blank is taken to be a decimal one. */
static const char *separators_in(const claim_reader *r, const char *line)
{
    if (strchr(line, ';'))
        return ";";
    if (strchr(line, '\t'))
        return "\t";
    const size_t length = strcspn(line, ",");
    char *const first = must(strndup(line, length));
    const bool commas =
        line[length] && (*line == '"' ? line[length - 1] == '"'
                                      : is_vertex(r, trim(first)) || !strchr(trim(first), ' '));
    free(first);
    return commas ? "," : BLANKS;
}

static row split(const claim_reader *r, char *line)
{
    char *const link = strstr(line, " -- ") ? strstr(line, " -- ") : strstr(line, " -> ");
    if (link)
        return split_at_link(r, line, link);
    const char *const separators = separators_in(r, line);
    row cells = {0};
    while (*line) {
        char *const field = next_field(&line, separators);
        if (*field == '#' && !is_vertex(r, field))
            break;
        if (*field)
            add_field(&cells, field);
    }
    return cells;
}

static claimed_step *current_tree(claim_reader *r)
{
    claim *const c = r->claim;
    return c->step_count > 0 ? &c->steps[c->step_count - 1] : claim_add_step(r, HCST_STEP_MOVE);
}

/* The text between `key` and the next ", ", for the caller to free; or NULL. */
static char *value_after(const char *line, const char *key)
{
    const char *start = strstr(line, key);
    if (!start)
        return NULL;
    start += strlen(key);
    const char *const end = strstr(start, ", ");
    return must(strndup(start, end ? (size_t)(end - start) : strlen(start)));
}

/* "NRBI: cost 30, 6 edges, depth 5, root r, H = 5" */
static bool read_heading(claim_reader *r, const char *line)
{
    claimed_step *const tree = claim_add_step(r, HCST_STEP_MOVE);
    tree->text = must(strndup(line, strcspn(line, ":")));
    char *const cost = value_after(line, ": cost "), *const root = value_after(line, ", root ");
    char *const hops = value_after(line, ", H = ");
    const bool read = claim_read_cost(r, cost, &tree->cost) && claim_set_root(r, root) &&
                      claim_set_hops(r, hops ? hops : "none");
    free(cost);
    free(root);
    free(hops);
    return read;
}

static bool is_column_heading(const claim_reader *r, const row *cells)
{
    for (int i = 0; i < MIN(cells->count, MOST_FIELDS); i++)
        if (looks_numeric(cells->fields[i]))
            return false;
    return r->claim->step_count == 0 && (cells->count == 1 || !is_vertex(r, cells->fields[0]) ||
                                         !is_vertex(r, cells->fields[1]));
}

static bool read_line(claim_reader *r, char *line)
{
    line = trim(line);
    if (strstr(line, ": cost ") && strstr(line, ", root "))
        return read_heading(r, line);
    const bool commented = is_comment(line);
    const row cells = split(r, line);
    if (cells.count == 0 || (commented && !is_vertex(r, cells.fields[0])))
        return true;
    if (cells.count == 2 && is_one_of(cells.fields[0], "value") && !is_vertex(r, cells.fields[0]) &&
        looks_numeric(cells.fields[1])) {
        r->claim->form = CLAIM_PACE_TREE;
        return claim_read_cost(r, cells.fields[1], &claim_add_step(r, HCST_STEP_MOVE)->cost);
    }
    if (is_column_heading(r, &cells)) {
        if (is_vertex(r, cells.fields[0]) || (cells.count > 1 && is_vertex(r, cells.fields[1])))
            hcst_notify(r->in.notices, "took line %ld for a heading", r->in.line);
        return true;
    }
    if (cells.count < 2 || cells.count > MOST_FIELDS)
        return reader_fail(&r->in, "this is neither JSON nor an edge; write two vertices, and "
                                   "perhaps a cost");
    return claim_add_edge(r, current_tree(r), cells.fields[0], cells.fields[1], cells.fields[2]);
}

static bool names_a_vertex(const claimed_step *tree)
{
    for (size_t i = 0; i < tree->edge_count; i++)
        if (tree->edges[i].from != HCST_NONE || tree->edges[i].to != HCST_NONE)
            return true;
    return tree->edge_count == 0;
}

bool claim_read_edges(claim_reader *r, const char *content)
{
    r->claim->form = CLAIM_TREES;
    lines walk = {.rest = content};
    bool read = true;
    for (char *line; read && (line = lines_next(&walk));) {
        r->in.line = walk.number;
        read = read_line(r, line);
    }
    lines_free(&walk);
    r->in.line = 0;
    if (read && (r->claim->step_count == 0 || !names_a_vertex(&r->claim->steps[0])))
        return reader_fail(&r->in, "this holds no trace and no tree of the graph; give JSON Lines, "
                                   "solve's JSON, an edge list or a PACE solution");
    return read;
}
