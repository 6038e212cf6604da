/* Parses DOT by recursive descent, and defines DOT's entry in the table of file formats.
 *
 * libcgraph's parser is not used. It keeps no line number for an attribute, refuses cost=1e3, and
 * renames a vertex that starts with %. It also takes 250 bytes for each edge and crashes when
 * memory runs out, which happens well within our limits. tests/unit/test_dot.c checks that the two
 * parsers agree. */
#include <string.h>

#include "core/names.h"
#include "io/dot/builder.h"
#include "io/dot/write.h"
#include "io/formats.h"
#include "util/alloc.h"

#define MAX_NESTING 100
#define BRACE_WITHIN 2048 /* Detection looks this many bytes ahead for the opening brace. */

/* The attributes of a graph or a subgraph, and the defaults inside it. */
typedef struct {
    dot_attributes graph, vertex, edge;
    int depth;
} dot_scope;

/* One side of an edge operator. Its vertices are the parser's members[first] to members[end -
 * 1]. */
typedef struct {
    size_t first, end;
    long line;
} dot_operand;

typedef struct {
    dot_builder dot;
    dot_scanner scanner;
    dot_token token;       /* the next token, not yet consumed */
    hcst_vertex *members;  /* the vertices that the open statements have named */
    dot_operand *operands; /* the operands of the open statements */
    size_t member_count, member_capacity, operand_count, operand_capacity;
    name_set subgraphs;
    bool reopened; /* The notice about a reopened subgraph has been given. */
} dot_parser;

static bool read_body(dot_parser *p, dot_scope *inside);

static dot_token advance(dot_parser *p)
{
    const dot_token taken = p->token;
    p->token = dot_scan(&p->scanner);
    return taken;
}

static bool at_sign(const dot_parser *p, char sign)
{
    return p->token.kind == DOT_SIGN && *p->token.start == sign;
}

static bool take_sign(dot_parser *p, char sign)
{
    const bool found = at_sign(p, sign);
    if (found)
        advance(p);
    return found;
}

static bool take_keyword(dot_parser *p, const char *keyword)
{
    const bool found = dot_token_is(p->token, keyword);
    if (found)
        advance(p);
    return found;
}

static bool at_name(const dot_parser *p)
{
    return dot_token_is_name(p->token);
}

static bool expected(dot_parser *p, const char *what)
{
    reader *const in = p->dot.in;
    in->line = p->token.line;
    if (p->token.kind == DOT_END)
        return reader_fail(in, "the file ends where %s should be; it is cut off", what);
    if (p->token.kind == DOT_UNCLOSED)
        return reader_fail(in, "the %s that starts here never ends; close it",
                           *p->token.start == '/' ? "comment" : "string");
    return reader_fail(in, "expected %s, not \"%.40s\"; mend it, or put the text in quotes", what,
                       dot_token_text(p->token, &p->dot.buffer));
}

static bool read_value(dot_parser *p, dot_token key, dot_attributes *attributes)
{
    if (!take_sign(p, '='))
        return expected(p, "= and a value");
    if (!at_name(p))
        return expected(p, "a value");
    dot_attributes_set(&p->dot, attributes, key, advance(p));
    return true;
}

/* Reads any number of lists of the form [key=value, ...]. */
static bool read_attributes(dot_parser *p, dot_attributes *attributes)
{
    while (take_sign(p, '[')) {
        while (!take_sign(p, ']')) {
            if (!at_name(p))
                return expected(p, "an attribute or ]");
            if (!read_value(p, advance(p), attributes))
                return false;
            if (!take_sign(p, ','))
                take_sign(p, ';');
        }
    }
    return true;
}

/* Reads a list of vertices such as "a, b:port, c". Ports are ignored. */
static bool read_vertices(dot_parser *p, const dot_scope *inside)
{
    do {
        hcst_vertex id;
        if (!at_name(p))
            return expected(p, "a vertex");
        if (!dot_builder_vertex(&p->dot, advance(p), &inside->vertex, &id))
            return false;
        RESERVE(p->members, p->member_capacity, p->member_count + 1);
        p->members[p->member_count++] = id;
        for (; take_sign(p, ':'); advance(p))
            if (!at_name(p))
                return expected(p, "a port");
    } while (take_sign(p, ','));
    return true;
}

static void name_subgraph(dot_parser *p)
{
    const dot_token token = advance(p);
    const char *const name = dot_token_text(token, &p->dot.buffer);
    if (names_find(&p->subgraphs, name) == HCST_NONE) {
        check_alloc(names_add(&p->subgraphs, name) != HCST_NONE);
    } else if (!p->reopened) {
        hcst_notify(p->dot.in->notices,
                    "line %ld opens the subgraph %.80s again; read it as a new one", token.line,
                    name);
        p->reopened = true;
    }
}

static bool read_subgraph(dot_parser *p, const dot_scope *outside)
{
    if (take_keyword(p, "subgraph") && at_name(p))
        name_subgraph(p);
    dot_scope inside = *outside;
    p->dot.in->line = p->token.line;
    if (++inside.depth > MAX_NESTING)
        return reader_fail(p->dot.in, "subgraphs nest over the limit of %d deep; flatten them",
                           MAX_NESTING);
    return read_body(p, &inside);
}

static int compare_ids(const void *a, const void *b)
{
    return COMPARE(*(const hcst_vertex *)a, *(const hcst_vertex *)b);
}

/* Removes repeats from the members from `first` on. An edge to a subgraph joins each of its
 * vertices once, however often the subgraph names it. */
static void drop_repeated_members(dot_parser *p, size_t first)
{
    if (p->member_count == first)
        return;
    qsort(p->members + first, p->member_count - first, sizeof *p->members, compare_ids);
    size_t kept = first + 1;
    for (size_t i = kept; i < p->member_count; i++)
        if (p->members[i] != p->members[kept - 1])
            p->members[kept++] = p->members[i];
    p->member_count = kept;
}

static bool at_subgraph(const dot_parser *p)
{
    return at_sign(p, '{') || dot_token_is(p->token, "subgraph");
}

static bool read_operand(dot_parser *p, const dot_scope *inside, bool after_edge_op)
{
    dot_operand side = {.first = p->member_count, .line = p->token.line};
    const bool is_subgraph = at_subgraph(p);
    if (!(is_subgraph ? read_subgraph : read_vertices)(p, inside))
        return false;
    if (is_subgraph && (after_edge_op || p->token.kind == DOT_EDGE_OP))
        drop_repeated_members(p, side.first);
    side.end = p->member_count;
    RESERVE(p->operands, p->operand_capacity, p->operand_count + 1);
    p->operands[p->operand_count++] = side;
    return true;
}

static bool take_edge_op(dot_parser *p)
{
    const bool directed = p->dot.pending.directed;
    p->dot.in->line = p->token.line;
    if ((advance(p).start[1] == '>') == directed)
        return true;
    return reader_fail(p->dot.in, directed ? "-- in a digraph; start the file with graph"
                                           : "-> is a directed arc, in a graph; write --");
}

static bool join(dot_parser *p, dot_operand from, dot_operand to, dot_cost cost)
{
    p->dot.in->line = from.line;
    for (size_t a = from.first; a < from.end; a++)
        for (size_t b = to.first; b < to.end; b++)
            if (!dot_builder_edge(&p->dot, p->members[a], p->members[b], cost))
                return false;
    return true;
}

/* Reads a statement that describes vertices, is a subgraph, or joins any of those by edges, as in
 * "a -- b -- {c d}". */
static bool read_chain(dot_parser *p, const dot_scope *inside)
{
    const size_t first = p->operand_count;
    const bool starts_with_subgraph = at_subgraph(p);
    dot_attributes own = {0};
    bool read = read_operand(p, inside, false);
    while (read && p->token.kind == DOT_EDGE_OP)
        read = take_edge_op(p) && read_operand(p, inside, true);
    if (!read || !read_attributes(p, &own))
        return false;
    const dot_operand *const sides = p->operands + first;
    const size_t count = p->operand_count - first;
    p->operand_count = first;
    if (count == 1) {
        for (size_t i = sides->first; read && i < sides->end && !starts_with_subgraph; i++)
            read = dot_builder_describe(&p->dot, p->members[i], &own, true);
        return read;
    }
    dot_cost cost;
    p->dot.in->line = sides->line;
    read = dot_builder_find_cost(&p->dot, &own, &inside->edge, &cost);
    for (size_t i = 1; read && i < count; i++)
        read = join(p, sides[i - 1], sides[i], cost);
    return read;
}

static bool read_statement(dot_parser *p, dot_scope *inside)
{
    dot_attributes *const defaults = take_keyword(p, "graph")  ? &inside->graph
                                     : take_keyword(p, "node") ? &inside->vertex
                                     : take_keyword(p, "edge") ? &inside->edge
                                                               : NULL;
    if (defaults)
        return at_sign(p, '[') ? read_attributes(p, defaults) : expected(p, "[ after the keyword");
    if (at_subgraph(p))
        return read_chain(p, inside);
    if (!at_name(p))
        return expected(p, "a statement or }");
    dot_scanner ahead = p->scanner;
    if (*dot_scan(&ahead).start == '=')
        return read_value(p, advance(p), &inside->graph);
    return read_chain(p, inside);
}

static bool read_body(dot_parser *p, dot_scope *inside)
{
    if (!take_sign(p, '{'))
        return expected(p, "{");
    while (!take_sign(p, '}')) {
        if (!take_sign(p, ';') && !read_statement(p, inside))
            return false;
        if (inside->depth == 0)
            p->member_count = 0;
    }
    return true;
}

static bool read_graph(dot_parser *p)
{
    reader *const in = p->dot.in;
    p->dot.strict = take_keyword(p, "strict");
    p->dot.pending.directed = take_keyword(p, "digraph");
    if (!p->dot.pending.directed && !take_keyword(p, "graph"))
        return expected(p, "graph");
    const char *const name = at_name(p) ? dot_token_text(advance(p), &p->dot.buffer) : "";
    if (*name && strcmp(name, "untitled") != 0) /* The view calls a new graph that. */
        hcst_builder_name(in->builder, name);
    dot_scope top = {0};
    if (!read_body(p, &top))
        return false;
    take_sign(p, ';');
    in->line = p->token.line;
    if (p->token.kind != DOT_END)
        return reader_fail(in, "there is more after the graph's closing }; keep one graph a file");
    return dot_builder_finish(&p->dot, &top.graph);
}

static bool dot_read(reader *in, const char *content)
{
    dot_parser p = {.dot.in = in, .scanner = {content, 1}};
    advance(&p);
    const bool read = read_graph(&p);
    dot_builder_free(&p.dot);
    free(p.members);
    free(p.operands);
    names_free(&p.subgraphs);
    return read;
}

/* The word "graph" alone is not enough, because an edge list may have the title "Graph of roads".
 * An opening brace must follow, unless the file is cut off before it. The brace of NetworkX's
 * {'weight': 3} does not count. */
static bool dot_detect(const char *content)
{
    dot_parser p = {.scanner = {content, 1}};
    advance(&p);
    if (p.token.kind == DOT_UNCLOSED)
        return *p.token.start == '/';
    take_keyword(&p, "strict");
    if (!take_keyword(&p, "graph") && !take_keyword(&p, "digraph"))
        return false;
    if (at_name(&p))
        advance(&p);
    const char *const rest = p.token.start;
    const char *const brace = memchr(rest, '{', strnlen(rest, BRACE_WITHIN));
    if (at_sign(&p, '['))
        return false; /* That is how GML starts. */
    return brace ? brace[1] != '\'' : p.token.kind == DOT_END || p.token.kind == DOT_UNCLOSED;
}

const file_format dot_format = {
    .name = "dot",
    .title = "DOT",
    .endings = "dot gv",
    .detect = dot_detect,
    .read = dot_read,
    .write = dot_write,
    .holds = HOLDS_EVERYTHING,
};
