/* Reads the Steiner format of Beasley's OR-Library. A file holds the numbers of vertices and edges,
 * "u v cost" for each edge, the number of terminals, and then the terminals. Line breaks carry no
 * meaning. */
#include <inttypes.h>

#include "core/array.h"
#include "io/formats.h"
#include "io/lines.h"
#include "io/numbered_vertices.h"

/* The measurements that distinguish this format from an edge list whose vertices are numbers. */
typedef struct {
    int64_t vertices, edges, terminals; /* as declared, or -1 if that word is no count */
    int64_t word_count;
    int64_t widths[2]; /* how many words each of the first two lines has */
    bool ragged;       /* Some line differs in width from the first. */
} orlib_shape;

static void note_width(orlib_shape *shape, int64_t width)
{
    if (!shape->widths[0])
        shape->widths[0] = width;
    else if (!shape->widths[1])
        shape->widths[1] = width;
    shape->ragged |= width != shape->widths[0];
}

static int64_t as_count(const char *word)
{
    int64_t count;
    return parse_digits(word, &count) ? count : -1;
}

/* Measures the file, but stops early once it is clear whether it is in this format. */
static orlib_shape measure(word_scanner *source)
{
    orlib_shape shape = {.vertices = -1, .edges = -1, .terminals = -1};
    int64_t width = 0;
    long line = 0;
    for (const char *word; *(word = words_next(source)); shape.word_count++, width++) {
        if (source->lines.number != line && width > 0) {
            note_width(&shape, width);
            width = 0;
        }
        line = source->lines.number;
        if (shape.word_count == 0)
            shape.vertices = as_count(word);
        else if (shape.word_count == 1)
            shape.edges = as_count(word);
        else if ((shape.word_count - 2) / 3 == shape.edges && shape.word_count % 3 == 2)
            shape.terminals = as_count(word);
        if (shape.word_count > 1 && (shape.vertices < 0 || shape.edges < 0 || *word == '{'))
            return (orlib_shape){.vertices = -1};
        if (shape.widths[1] && !source->titles && shape.widths[0] == 2 && shape.widths[1] == 3)
            return shape;
    }
    note_width(&shape, width);
    return shape;
}

static bool orlib_detect(const char *content)
{
    word_scanner source = {.lines.rest = content};
    const orlib_shape shape = measure(&source);
    lines_free(&source.lines);
    if (shape.vertices < 0 || shape.edges < 0)
        return false;
    const int64_t width = shape.widths[0];
    const bool is_table = !shape.ragged && (width == 2 || width == 3);
    if (shape.terminals >= 0 && shape.word_count - 3 - 3 * shape.edges == shape.terminals)
        return !is_table || shape.edges == 0;
    if (source.titles > 0 || (shape.word_count == 2 && shape.vertices <= 2))
        return false;
    /* The counts are wrong, but lines like these are more likely a faulty file than an edge
     * list. */
    return width != 3 && width != shape.widths[1];
}

typedef struct {
    reader *in;
    word_scanner source;
    numbered_vertices vertices;
} orlib_reader;

static const char *take_word(orlib_reader *file)
{
    const char *const word = words_next(&file->source);
    if (*word)
        file->in->line = file->source.lines.number;
    return word;
}

static bool cut_off(const orlib_reader *file, int64_t found, int64_t declared, const char *things)
{
    return reader_fail(file->in,
                       "the file ends after %" PRId64 " of the %" PRId64
                       " %s that it claims; it is cut off, or the count is wrong",
                       found, declared, things);
}

static bool read_edges(orlib_reader *file, int64_t declared)
{
    for (int64_t done = 0; done < declared; done++) {
        hcst_vertex ends[2];
        hcst_decimal cost;
        for (int i = 0; i < 3; i++) {
            const char *const word = take_word(file);
            if (!*word)
                return cut_off(file, done, declared, "edges");
            if (i < 2 ? !numbered_vertex(&file->vertices, word, "vertex", &ends[i])
                      : !reader_cost(file->in, word, &cost))
                return false;
        }
        if (!reader_edge(file->in, ends[0], ends[1], cost))
            return false;
    }
    return true;
}

static bool read_terminals(orlib_reader *file)
{
    const char *const count = take_word(file);
    int64_t declared;
    if (!*count)
        return reader_fail(file->in, "the file ends before the number of terminals; it is cut "
                                     "off, or drop its first line to make it an edge list");
    if (!numbered_read_count(file->in, count, "terminals", HCST_MAX_VERTICES, &declared))
        return false;
    for (int64_t done = 0; done < declared; done++) {
        const char *const word = take_word(file);
        hcst_vertex id;
        if (!*word)
            return cut_off(file, done, declared, "terminals");
        if (!numbered_vertex(&file->vertices, word, "terminal", &id))
            return false;
        hcst_builder_terminal(file->in->builder, id, HCST_NO_LIMIT);
    }
    const char *const extra = take_word(file);
    return !*extra || reader_fail(file->in,
                                  "\"%.40s\" follows the last of %" PRId64
                                  " terminals; mend the count of edges or of terminals",
                                  extra, declared);
}

static int count_words(char *line)
{
    int count = 0;
    while (count < 4 && *line_next_word(&line))
        count++;
    return count;
}

/* Improves the error after a failed read. A missing cost or a wrong count shifts all later words,
 * so the reader fails only at some later number. Most files have one edge on each line, and then
 * the first line with a different number of words shows where the fault really is. */
static void find_earlier_fault(reader *in, const char *content, int64_t declared)
{
    line_scanner lines = {.rest = content};
    int64_t edges = -1; /* The first line holds the counts and is no edge. */
    int width = 0;      /* of the first line with an unexpected number of words */
    for (char *line; width == 0 && (line = lines_next(&lines));) {
        const int found = is_comment(line) ? 0 : count_words(line);
        if (found == (edges < 0 ? 2 : 3))
            edges++;
        else
            width = found;
    }
    const bool missing_cost = edges >= 0 && edges < declared && width == 2;
    const bool wrong_count = edges > 0 && edges != declared && width == 1;
    if (missing_cost && lines.number <= in->error.line) {
        in->line = lines.number;
        reader_fail(in, "the edge has no cost; write u v cost");
    } else if (wrong_count && in->error.line >= lines.number - MAX(edges - declared, 0)) {
        in->line = lines.number;
        reader_fail(in,
                    "the edges end here after %" PRId64 ", but the file claims %" PRId64
                    "; it is cut off, or the count is wrong",
                    edges, declared);
    }
    lines_free(&lines);
}

static bool orlib_read(reader *in, const char *content)
{
    orlib_reader file = {.in = in, .source.lines.rest = content};
    int64_t edges;
    bool read = numbered_start(&file.vertices, in, take_word(&file)) &&
                numbered_read_count(in, take_word(&file), "edges", HCST_MAX_EDGES, &edges);
    if (read && !(read_edges(&file, edges) && read_terminals(&file))) {
        find_earlier_fault(in, content, edges);
        read = false;
    }
    read = read && numbered_finish(&file.vertices);
    numbered_free(&file.vertices);
    lines_free(&file.source.lines);
    return read;
}

const file_format orlib_format = {
    .name = "orlib",
    .title = "OR-Library",
    .detect = orlib_detect,
    .read = orlib_read,
};
