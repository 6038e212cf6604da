/* Reads and writes STP, the format of SteinLib, PACE and the DIMACS challenge. A file is made of
 * sections, and each line starts with a keyword. */
#include <string.h>
#include <strings.h>

#include "io/formats.h"
#include "io/lines.h"
#include "io/numbered_vertices.h"
#include "io/pending_edges.h"
#include "io/points.h"
#include "io/writer.h"
#include "util/alloc.h"

#define MAGIC "33D32945"

typedef enum { OUTSIDE, COMMENT, PROBLEM, COORDINATES, SKIPPED } stp_section;
typedef enum { EDGES, ARCS, TERMINALS, PROFITABLE, COUNT_KINDS } stp_count_kind;

/* How many lines of one kind the file declares, and how many it has. */
typedef struct {
    int64_t declared, found;
    long line; /* where the count is declared, or 0 if it is not */
} stp_count;

typedef struct {
    reader *in;
    char *rest; /* what is left of the current line */
    stp_section section;
    long section_line;
    numbered_vertices vertices;
    pending_edges arcs;
    stp_count counts[COUNT_KINDS];
    hcst_point *points; /* by builder id, NAN until given; NULL if there are too many to join */
    long coordinates_line, third_dimension_line;
    long nodes_line, root_line, hops_line;
    bool prizes, prized_root, budget, ended;
} stp_reader;

static const struct {
    const char *things;
    int64_t most;
} count_limits[COUNT_KINDS] = {
    [EDGES] = {"edges", HCST_MAX_EDGES},
    [ARCS] = {"arcs", (int64_t)2 * HCST_MAX_EDGES},
    [TERMINALS] = {"terminals", HCST_MAX_VERTICES},
    [PROFITABLE] = {"profitable vertices", HCST_MAX_VERTICES},
};

static bool stp_detect(const char *content)
{
    line_scanner lines = {.rest = content};
    bool found = false;
    char *line;
    for (int others = 0; !found && others <= MOST_TITLE_LINES && (line = lines_next(&lines));) {
        const char *const word = is_comment(line) ? "" : line_next_word(&line);
        found = is_one_of(word, MAGIC) ||
                (is_one_of(word, "section") &&
                 is_one_of(line_next_word(&line), "comment comments graph terminals"));
        others += *word != '\0';
    }
    lines_free(&lines);
    return found;
}

static bool take_vertex(stp_reader *file, const char *role, hcst_vertex *id)
{
    return numbered_vertex(&file->vertices, line_next_word(&file->rest), role, id);
}

/* Refuses a second line for something that a file may give only once. `*line` remembers the line
 * that gave it first. */
static bool first_time(stp_reader *file, long *line, const char *what)
{
    if (*line && *line != file->in->line)
        return reader_fail(file->in, "line %ld has given the %s already; remove one of the two",
                           *line, what);
    *line = file->in->line;
    return true;
}

static bool read_edge(stp_reader *file, stp_count_kind kind)
{
    const char *const from = line_next_word(&file->rest), *const to = line_next_word(&file->rest);
    file->counts[kind].found++;
    return numbered_edge(&file->vertices, from, to, line_next_word(&file->rest),
                         kind == ARCS ? &file->arcs : NULL);
}

static bool read_terminal(stp_reader *file, stp_count_kind kind)
{
    hcst_vertex id;
    file->counts[kind].found++;
    if (!take_vertex(file, "terminal", &id))
        return false;
    hcst_builder_terminal(file->in->builder, id, HCST_NO_LIMIT);
    return true;
}

/* The prize follows the vertex, and is ignored. */
static bool read_prized_terminal(stp_reader *file, stp_count_kind kind)
{
    file->prizes = true;
    const bool read = read_terminal(file, kind);
    line_next_word(&file->rest);
    return read;
}

static bool read_count(stp_reader *file, stp_count_kind kind)
{
    stp_count *const count = &file->counts[kind];
    return first_time(file, &count->line, "count") &&
           numbered_read_count(file->in, line_next_word(&file->rest), count_limits[kind].things,
                               count_limits[kind].most, &count->declared);
}

/* A keyword that adds or counts edges, arcs or terminals. Files differ in which section holds which
 * keyword, so each is accepted in any section that states the problem. */
static const struct {
    const char *word;
    bool (*read)(stp_reader *file, stp_count_kind kind);
    stp_count_kind kind;
} counted_keywords[] = {
    {"E", read_edge, EDGES},
    {"A", read_edge, ARCS},
    {"T", read_terminal, TERMINALS},
    {"TP", read_prized_terminal, TERMINALS},
    {"PV", read_prized_terminal, PROFITABLE},
    {"Edges", read_count, EDGES},
    {"Arcs", read_count, ARCS},
    {"Terminals", read_count, TERMINALS},
    {"ProfitableVertices", read_count, PROFITABLE},
};

static bool read_root(stp_reader *file)
{
    hcst_vertex id;
    if (!first_time(file, &file->root_line, "root") || !take_vertex(file, "root", &id))
        return false;
    hcst_builder_root(file->in->builder, id);
    return true;
}

static bool read_statement(stp_reader *file, const char *word)
{
    for (size_t i = 0; i < COUNT_OF(counted_keywords); i++)
        if (strcasecmp(word, counted_keywords[i].word) == 0)
            return counted_keywords[i].read(file, counted_keywords[i].kind);
    file->prized_root |= is_one_of(word, "rootp");
    if (is_one_of(word, "root rootp"))
        return read_root(file);
    if (is_one_of(word, "hoplimit"))
        return first_time(file, &file->hops_line, "hop limit") &&
               reader_hops(file->in, line_next_word(&file->rest));
    if (!is_one_of(word, "nodes budget obstacles"))
        return reader_fail(file->in,
                           "\"%.40s\" is not a keyword of this section; mend or remove it", word);
    line_next_word(&file->rest);
    file->budget |= is_one_of(word, "budget");
    return !is_one_of(word, "nodes") || first_time(file, &file->nodes_line, "count");
}

static bool read_problem_line(stp_reader *file, const char *word)
{
    if (!read_statement(file, word))
        return false;
    const char *const extra = line_next_word(&file->rest);
    return !*extra ||
           reader_fail(file->in, "\"%.40s\" is one value too many for %s; remove it", extra, word);
}

/* Reads a line "DD v x y". Each further D adds a coordinate, which is ignored. */
static bool read_coordinates(stp_reader *file, const char *word)
{
    if (strspn(word, "Dd") < 2)
        return true;
    hcst_vertex id;
    hcst_point point;
    if (!take_vertex(file, "vertex", &id))
        return false;
    if (!reader_coordinate(file->in, line_next_word(&file->rest), &point.x) ||
        !reader_coordinate(file->in, line_next_word(&file->rest), &point.y))
        return false;
    hcst_builder_position(file->in->builder, id, point);
    if (file->points)
        file->points[id] = point;
    file->coordinates_line = file->section_line;
    if (strspn(word, "Dd") > 2 && !file->third_dimension_line)
        file->third_dimension_line = file->in->line;
    return true;
}

static void read_comment(stp_reader *file, const char *word)
{
    char *value = file->rest + strspn(file->rest, BLANKS);
    if (*value == '"' && strchr(++value, '"'))
        *strrchr(value, '"') = '\0';
    writer_unescape(value);
    if (*value && is_one_of(word, "name"))
        hcst_builder_name(file->in->builder, value);
    if (*value && is_one_of(word, "remark"))
        hcst_builder_title(file->in->builder, value);
}

static bool open_section(stp_reader *file)
{
    const char *const name = line_next_word(&file->rest);
    file->section_line = file->in->line;
    file->section = is_one_of(name, "comment comments")                     ? COMMENT
                    : is_one_of(name, "graph terminals profitablevertices") ? PROBLEM
                    : is_one_of(name, "coordinates")                        ? COORDINATES
                                                                            : SKIPPED;
    if (is_one_of(name, "maximumdegrees nodeweights presolve"))
        hcst_notify(file->in->notices, "the section %s is ignored", name);
    return true;
}

static bool read_outside(stp_reader *file, const char *word)
{
    if (is_one_of(word, "section"))
        return open_section(file);
    file->ended = is_one_of(word, "eof");
    if (file->ended || !file->section_line) /* Any text may come before the first section. */
        return true;
    return reader_fail(file->in, "\"%.40s\" is outside any section; expected SECTION or EOF", word);
}

static bool read_line(stp_reader *file, const char *word)
{
    if (file->section == OUTSIDE)
        return read_outside(file, word);
    if (word[1] && is_one_of(word, "section eof"))
        return reader_fail(file->in, "the section of line %ld has no END; add one",
                           file->section_line);
    if (word[1] && is_one_of(word, "end"))
        file->section = OUTSIDE;
    if (file->section == COMMENT)
        read_comment(file, word);
    if (file->section == COORDINATES)
        return read_coordinates(file, word);
    return file->section != PROBLEM || read_problem_line(file, word);
}

/* Finds the Nodes line before the rest is read, wherever it stands, because vertex numbers are
 * checked against it. */
static bool start_vertices(stp_reader *file, const char *content)
{
    line_scanner lines = {.rest = content};
    char *line;
    while ((line = lines_next(&lines)) && !is_one_of(line_next_word(&line), "nodes"))
        ;
    file->in->line = file->nodes_line = lines.number;
    const bool started =
        line ? numbered_start(&file->vertices, file->in, line_next_word(&line))
             : reader_fail(file->in,
                           "the file ends with no Nodes line; it is cut off, or needs one");
    lines_free(&lines);
    if (started && file->vertices.count <= MAX_POINTS)
        file->points = points_new(file->vertices.count);
    return started;
}

static bool read_lines(stp_reader *file, const char *content)
{
    line_scanner lines = {.rest = content};
    bool read = true;
    while (read && !file->ended && (file->rest = lines_next(&lines))) {
        file->in->line = lines.number;
        const char *const word = is_comment(file->rest) ? "" : line_next_word(&file->rest);
        read = !*word || read_line(file, word);
    }
    lines_free(&lines);
    if (!read || file->ended)
        return read;
    return reader_fail(file->in, "the file ends with no %s; it is cut off, or needs that line",
                       file->section == OUTSIDE ? "EOF" : "END");
}

/* Checks each declared count against the lines found. Files differ on whether Edges includes the
 * arcs and whether Terminals includes a RootP, so both ways are accepted. */
static bool check_counts(stp_reader *file)
{
    stp_count *const terminals = &file->counts[TERMINALS];
    terminals->found += file->prized_root && terminals->found < terminals->declared;
    if (!file->counts[ARCS].line && file->counts[EDGES].found < file->counts[EDGES].declared)
        file->counts[EDGES].found += file->counts[ARCS].found;
    for (int kind = 0; kind < COUNT_KINDS; kind++) {
        const stp_count count = file->counts[kind];
        if (count.line && !numbered_check_count(file->in, count.line, count.declared, count.found,
                                                count_limits[kind].things))
            return false;
    }
    return true;
}

/* If a file has coordinates and never mentions edges, every pair of its points is joined. A file
 * that says "Edges 0" gets no edges. */
static bool join_points(stp_reader *file)
{
    reader *const in = file->in;
    const stp_count edges = file->counts[EDGES], arcs = file->counts[ARCS];
    if (!file->coordinates_line || edges.line || edges.found || arcs.line || arcs.found)
        return true;
    in->line = file->third_dimension_line;
    if (in->line)
        return reader_fail(in, "there are no edges, and only points in the plane can be joined; "
                               "list the edges");
    in->line = file->coordinates_line;
    return points_check_count(in, file->vertices.count) &&
           points_join(in, file->points, (hcst_vertex)file->vertices.count, METRIC_EUCLIDEAN);
}

static bool stp_read(reader *in, const char *content)
{
    stp_reader file = {.in = in, .arcs.directed = true};
    const bool read = start_vertices(&file, content) && read_lines(&file, content) &&
                      check_counts(&file) && pending_edges_finish(&file.arcs, in) &&
                      numbered_finish(&file.vertices) && join_points(&file);
    if (file.prizes)
        hcst_notify(in->notices, "prizes%s are ignored; each vertex with a prize is a terminal",
                    file.budget ? " and the budget" : "");
    else if (file.budget)
        hcst_notify(in->notices, "the budget is ignored");
    numbered_free(&file.vertices);
    pending_edges_free(&file.arcs);
    free(file.points);
    return read;
}

static void write_remark(FILE *stream, const char *keyword, const char *value)
{
    if (!value || !*value)
        return;
    fprintf(stream, "%s \"", keyword);
    writer_escape(stream, value, "", 0);
    fputs("\"\n", stream);
}

static void write_graph(FILE *stream, const hcst_instance *instance)
{
    const hcst_graph *const graph = instance->graph;
    fprintf(stream, "SECTION Graph\nNodes %d\nEdges %d\n", graph->vertex_count, graph->edge_count);
    if (instance->root != HCST_NONE)
        fprintf(stream, "Root %d\n", instance->root + 1);
    if (instance->hops != HCST_NONE && instance->hops != HCST_NO_LIMIT)
        fprintf(stream, "HopLimit %d\n", instance->hops);
    for (const hcst_edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++)
        fprintf(stream, "E %d %d %s\n", edge->u + 1, edge->v + 1,
                hcst_graph_cost(graph, edge->cost).text);
    fputs("END\n\n", stream);
}

/* The root is listed as a terminal too, for programs that ignore the Root line. */
static void write_terminals(FILE *stream, const hcst_instance *instance)
{
    fprintf(stream, "SECTION Terminals\nTerminals %d\n",
            hcst_terminal_count(instance) + (instance->root != HCST_NONE));
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++)
        if (hcst_is_terminal(instance, v) || v == instance->root)
            fprintf(stream, "T %d\n", v + 1);
    fputs("END\n\n", stream);
}

static void write_coordinates(FILE *stream, const hcst_instance *instance)
{
    bool opened = false;
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        if (!has_position(instance, v))
            continue;
        fprintf(stream, "%sDD %d ", opened ? "" : "SECTION Coordinates\n", v + 1);
        writer_point(stream, instance->positions[v], ' ');
        putc('\n', stream);
        opened = true;
    }
    if (opened)
        fputs("END\n\n", stream);
}

static void stp_write(FILE *stream, const hcst_instance *instance)
{
    fputs(MAGIC " STP File, STP Format Version 1.0\n\nSECTION Comment\n", stream);
    write_remark(stream, "Name", instance->name);
    write_remark(stream, "Remark", instance->title);
    fputs("END\n\n", stream);
    write_graph(stream, instance);
    write_terminals(stream, instance);
    write_coordinates(stream, instance);
    fputs("EOF\n", stream);
}

const file_format stp_format = {
    .name = "stp",
    .title = "STP",
    .endings = "stp gr",
    .detect = stp_detect,
    .read = stp_read,
    .write = stp_write,
    .holds = HOLDS_TERMINALS | HOLDS_ROOT | HOLDS_HOPS | HOLDS_POSITIONS | HOLDS_ISOLATED_VERTICES |
             HOLDS_TITLE,
};
