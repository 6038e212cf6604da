/* Turns the vertex numbers of a file into vertices, and checks them against the declared count. */
#include "io/numbered_vertices.h"

#include <inttypes.h>
#include <stdio.h>

#include "io/lines.h"
#include "util/alloc.h"

bool numbered_read_count(reader *in, const char *word, const char *things, int64_t most,
                         int64_t *count)
{
    if (!parse_digits(word, count))
        return reader_fail(in, "\"%.40s\" is not a number of %s; give a whole number", word,
                           things);
    if (*count > most)
        return reader_fail(in, "the file claims %.40s %s, over the limit of %" PRId64, word, things,
                           most);
    return true;
}

bool numbered_start(numbered_vertices *vertices, reader *in, const char *word)
{
    *vertices = (numbered_vertices){.in = in};
    if (!numbered_read_count(in, word, "vertices", HCST_MAX_VERTICES, &vertices->count))
        return false;
    vertices->id_plus_one = NEW(hcst_vertex, vertices->count + 1);
    return true;
}

void numbered_free(numbered_vertices *vertices)
{
    free(vertices->id_plus_one);
}

bool numbered_add(reader *in, int64_t number, hcst_vertex *id)
{
    char name[24];
    snprintf(name, sizeof name, "%" PRId64, number);
    return reader_vertex(in, name, id);
}

static bool add(numbered_vertices *vertices, int64_t number)
{
    hcst_vertex id;
    if (!numbered_add(vertices->in, number, &id))
        return false;
    vertices->id_plus_one[number] = id + 1;
    return true;
}

/* Adds a vertex at its first use. A file may use the number 0 or the number `count`, but not
 * both. */
static bool add_first_use(numbered_vertices *vertices, int64_t number, const char *role)
{
    if (number == 0)
        vertices->zero_line = vertices->in->line;
    if (number == vertices->count)
        vertices->last_line = vertices->in->line;
    if (!vertices->zero_line || !vertices->last_line)
        return add(vertices, number);
    return reader_fail(vertices->in,
                       "%s %" PRId64 " is out of range, as line %ld uses %" PRId64
                       "; number the %" PRId64 " vertices from 1 or from 0",
                       role, number, number ? vertices->zero_line : vertices->last_line,
                       vertices->count - number, vertices->count);
}

bool numbered_vertex(numbered_vertices *vertices, const char *word, const char *role,
                     hcst_vertex *id)
{
    int64_t number;
    if (!*word)
        return reader_fail(vertices->in, "a %s is missing; complete the line", role);
    if (!parse_digits(word, &number) || number > vertices->count || vertices->count == 0)
        return reader_fail(vertices->in,
                           "%s \"%.40s\" is not one of the %" PRId64
                           " numbered vertices; mend it, or the count",
                           role, word, vertices->count);
    if (!vertices->id_plus_one[number] && !add_first_use(vertices, number, role))
        return false;
    *id = vertices->id_plus_one[number] - 1;
    return true;
}

bool numbered_edge(numbered_vertices *vertices, const char *from, const char *to, const char *cost,
                   pending_edges *list)
{
    reader *const in = vertices->in;
    hcst_vertex u = HCST_NONE, v = HCST_NONE;
    hcst_decimal value = {.digits = 1};
    if (!numbered_vertex(vertices, from, "vertex", &u) ||
        !numbered_vertex(vertices, to, "vertex", &v) || (cost && !reader_cost(in, cost, &value)))
        return false;
    return list ? pending_edges_add(list, in, u, v, value, 0) : reader_edge(in, u, v, value);
}

bool numbered_check_count(reader *in, long line, int64_t declared, int64_t found,
                          const char *things)
{
    if (declared == found)
        return true;
    in->line = line;
    return reader_fail(
        in, "the file claims %" PRId64 " %s but has %" PRId64 "; %s", declared, things, found,
        found < declared ? "it is cut off, or the count is wrong" : "mend the count, or the list");
}

bool numbered_finish(numbered_vertices *vertices)
{
    const int64_t first = vertices->zero_line ? 0 : 1;
    for (int64_t number = first; number < first + vertices->count; number++)
        if (!vertices->id_plus_one[number] && !add(vertices, number))
            return false;
    return true;
}
