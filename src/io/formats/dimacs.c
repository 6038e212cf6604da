/* Reads the graphs of the DIMACS challenges on shortest paths ("p sp n m", then "a u v cost") and
 * on colouring ("p edge n m", then "e u v"). A line that starts with c is a comment. */
#include "io/formats.h"
#include "io/lines.h"
#include "io/numbered_vertices.h"

typedef struct {
    reader *in;
    line_scanner lines;
    numbered_vertices vertices;
    pending_edges arcs;
    int64_t declared, found;
    long problem_line, first_without_cost;
    bool some_have_cost;
} dimacs_reader;

/* Moves to the problem line. Returns what follows its "p sp" or "p edge", or NULL if there is none.
 */
static char *find_problem(line_scanner *lines)
{
    char *line;
    for (int titles = 0; titles <= MOST_TITLE_LINES && (line = lines_next_content(lines));) {
        const char *const kind = line_next_word(&line);
        if (is_one_of(kind, "p") && is_one_of(line_next_word(&line), "sp edge edges col"))
            return line;
        titles += !is_one_of(kind, "c");
    }
    return NULL;
}

static bool dimacs_detect(const char *content)
{
    line_scanner lines = {.rest = content};
    char *counts = find_problem(&lines);
    const bool found = counts && *line_next_word(&counts) && *line_next_word(&counts);
    lines_free(&lines);
    return found;
}

static bool read_problem(dimacs_reader *file)
{
    char *counts = find_problem(&file->lines);
    if (!counts)
        return reader_fail(file->in, "there is no line \"p sp n m\" or \"p edge n m\"; add one");
    file->in->line = file->problem_line = file->lines.number;
    return numbered_start(&file->vertices, file->in, line_next_word(&counts)) &&
           numbered_read_count(file->in, line_next_word(&counts), "edges",
                               (int64_t)2 * HCST_MAX_EDGES, &file->declared);
}

/* A line "n v weight" describes a vertex, and is ignored. */
static bool read_line(dimacs_reader *file, char *line)
{
    const char *const kind = line_next_word(&line);
    if (is_one_of(kind, "c n"))
        return true;
    if (!is_one_of(kind, "a e"))
        return reader_fail(file->in, "\"%.40s\" starts no line of DIMACS; use e, a or c", kind);
    const char *const from = line_next_word(&line), *const to = line_next_word(&line);
    const char *const cost = line_next_word(&line), *const extra = line_next_word(&line);
    if (*extra)
        return reader_fail(file->in, "\"%.40s\" is one value too many; remove it", extra);
    const bool is_arc = is_one_of(kind, "a");
    file->found++;
    file->some_have_cost |= *cost != '\0';
    if (!*cost && !file->first_without_cost)
        file->first_without_cost = file->in->line;
    return numbered_edge(&file->vertices, from, to, *cost || is_arc ? cost : NULL,
                         is_arc ? &file->arcs : NULL);
}

static bool dimacs_read(reader *in, const char *content)
{
    dimacs_reader file = {.in = in, .lines.rest = content, .arcs.directed = true};
    bool read = read_problem(&file);
    for (char *line; read && (line = lines_next_content(&file.lines));) {
        in->line = file.lines.number;
        read = read_line(&file, line);
    }
    read = read &&
           numbered_check_count(in, file.problem_line, file.declared, file.found, "edges") &&
           pending_edges_finish(&file.arcs, in) && numbered_finish(&file.vertices);
    if (file.first_without_cost && file.some_have_cost)
        reader_say_missing_cost(in, file.first_without_cost);
    pending_edges_free(&file.arcs);
    numbered_free(&file.vertices);
    lines_free(&file.lines);
    return read;
}

const file_format dimacs_format = {
    .name = "dimacs",
    .title = "DIMACS",
    .detect = dimacs_detect,
    .read = dimacs_read,
};
