/* Parses numbers, hop limits, vertices and lists of terminals, and suggests corrections for
 * mistyped words. */
#include "io/typed_values.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "io/lines.h"
#include "io/lookalike_names.h"
#include "util/alloc.h"

#define LONGEST_WORD 32

bool parse_integer(const char *string, int64_t least, int64_t most, int64_t *value)
{
    char *end;
    errno = 0;
    const long long number = strtoll(string, &end, 10);
    if (end == string || *end || errno || number < least || number > most)
        return false;
    *value = number;
    return true;
}

hcst_status parse_hops(const char *string, hcst_hops *hops, hcst_error *error)
{
    int64_t number = HCST_NO_LIMIT;
    if (strcasecmp(string, "none") != 0 && !parse_integer(string, 0, INT64_MAX, &number))
        return hcst_fail(error, HCST_BAD_INPUT,
                         "\"%.40s\" is not a hop limit; give a whole number, or none", string);
    *hops = (hcst_hops)MIN(number, HCST_NO_LIMIT);
    return HCST_OK;
}

bool display_names_identify(const hcst_graph *graph)
{
    for (hcst_vertex v = 0; graph->display_names && v < graph->vertex_count; v++)
        if (hcst_graph_find(graph, hcst_display_name(graph, v)) != v)
            return false;
    return true;
}

hcst_status parse_vertex(const hcst_graph *graph, const char *name, hcst_vertex *v,
                         hcst_error *error)
{
    *v = hcst_graph_find(graph, name);
    if (*v == HCST_NONE)
        *v = lookalike_find_other(graph, name);
    if (*v != HCST_NONE)
        return HCST_OK;
    const char *first = NULL;
    for (hcst_vertex u = 0; graph->display_names && u < graph->vertex_count; u++) {
        if (strcmp(hcst_display_name(graph, u), name) != 0)
            continue;
        if (first)
            return hcst_fail(error, HCST_BAD_INPUT,
                             "both %.80s and %.80s are labelled \"%.80s\"; give one of those names",
                             first, graph->names[u], name);
        first = graph->names[u];
    }
    return hcst_fail(error, HCST_BAD_INPUT, "the graph has no vertex \"%.80s\"", name);
}

static bool is_vertex(const hcst_graph *graph, const char *word)
{
    return hcst_graph_find(graph, word) != HCST_NONE;
}

static hcst_status mark_named(const hcst_graph *graph, const char *name, hcst_hops limit,
                              hcst_hops *limits, hcst_error *error)
{
    hcst_vertex v;
    const hcst_status status = parse_vertex(graph, name, &v, error);
    if (status == HCST_OK && (limits[v] == HCST_NONE || limit < limits[v]))
        limits[v] = limit;
    return status;
}

static bool parse_range(char *item, int64_t *first, int64_t *last)
{
    char *const dash = strchr(item, '-');
    if (!dash)
        return false;
    *dash = '\0';
    const bool is_range = parse_integer(item, 0, INT64_MAX - 1, first) &&
                          parse_integer(dash + 1, 0, INT64_MAX - 1, last);
    *dash = '-';
    return is_range;
}

/* Marks as terminals the vertices that `item` stands for: one name, a range such as 10-20, or
 * "all". A vertex that is marked twice keeps the lower limit. */
static hcst_status mark_group(const hcst_graph *graph, char *item, hcst_hops limit,
                              hcst_hops *limits, hcst_error *error)
{
    const bool named = is_vertex(graph, item);
    if (!named && strcasecmp(item, "all") == 0) {
        for (hcst_vertex v = 0; v < graph->vertex_count; v++)
            limits[v] = limits[v] == HCST_NONE ? limit : MIN(limits[v], limit);
        return HCST_OK;
    }
    int64_t first, last;
    if (named || !parse_range(item, &first, &last))
        return mark_named(graph, item, limit, limits, error);
    if (first > last)
        return hcst_fail(error, HCST_BAD_INPUT, "the range %s runs backward; put its low end first",
                         item);
    hcst_status status = HCST_OK;
    for (int64_t number = first; number <= last && status == HCST_OK; number++) {
        char name[24];
        snprintf(name, sizeof name, "%" PRId64, number);
        status = mark_named(graph, name, limit, limits, error);
    }
    return status;
}

static hcst_status mark_item(const hcst_graph *graph, char *item, hcst_hops *limits,
                             hcst_error *error)
{
    if (!is_vertex(graph, item))
        item = line_trim(item, " ");
    hcst_hops limit = HCST_NO_LIMIT;
    char *const colon = strrchr(item, ':');
    if (colon && !is_vertex(graph, item)) {
        *colon = '\0';
        const hcst_status status = parse_hops(colon + 1, &limit, error);
        if (status != HCST_OK)
            return status;
    }
    return mark_group(graph, item, limit, limits, error);
}

/* Marks the item "name" or "name":3 that starts at the quote `*rest`, and moves past it. */
static hcst_status mark_quoted(const hcst_graph *graph, char **rest, hcst_hops *limits,
                               hcst_error *error)
{
    char *const name = *rest, *const after = line_unquote(name);
    if (!after)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "a quote is not closed; write \"\" for one in a name");
    *rest = after;
    const char *const tail = line_trim(line_next_item(rest, ','), " ");
    hcst_hops limit = HCST_NO_LIMIT;
    if (*tail && *tail != ':')
        return hcst_fail(error, HCST_BAD_INPUT,
                         "\"%.40s\" follows a quoted name; put a comma first", tail);
    const hcst_status status = *tail ? parse_hops(tail + 1, &limit, error) : HCST_OK;
    return status == HCST_OK ? mark_named(graph, name, limit, limits, error) : status;
}

/* Returns whether the item at `at` opens with a quote that is not just part of a vertex's name. */
static bool is_quoted(const hcst_graph *graph, const char *at)
{
    if (at[strspn(at, " ")] != '"')
        return false;
    char *const item = must(strndup(at, strcspn(at, ",")));
    const bool named = is_vertex(graph, item);
    free(item);
    return !named;
}

static hcst_status mark_list(const hcst_graph *graph, char *list, hcst_hops *limits,
                             hcst_error *error)
{
    if (is_vertex(graph, list))
        return mark_item(graph, list, limits, error);
    hcst_status status = HCST_OK;
    while (status == HCST_OK && *(list += strspn(list, ","))) {
        if (is_quoted(graph, list)) {
            list += strspn(list, " ");
            status = mark_quoted(graph, &list, limits, error);
        } else {
            status = mark_item(graph, line_next_item(&list, ','), limits, error);
        }
    }
    return status;
}

hcst_status parse_terminals(hcst_instance *instance, const char *list, hcst_error *error)
{
    const hcst_graph *const graph = instance->graph;
    hcst_hops *const limits = NEW(hcst_hops, graph->vertex_count);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        limits[v] = HCST_NONE;
    char *const items = must(strdup(list));
    const hcst_status status = mark_list(graph, items, limits, error);
    if (status == HCST_OK)
        memcpy(instance->limits, limits, (size_t)graph->vertex_count * sizeof *limits);
    free(items);
    free(limits);
    return status;
}

hcst_status overrides_apply(const instance_overrides *overrides, hcst_instance *instance,
                            hcst_error *error)
{
    const char *const hops = overrides->hops, *const root = overrides->root;
    const char *faulty = NULL;
    if (hops && parse_hops(hops, &instance->hops, error) != HCST_OK)
        faulty = "--hops";
    else if (root && parse_vertex(instance->graph, root, &instance->root, error) != HCST_OK)
        faulty = "--root";
    else if (overrides->terminals &&
             parse_terminals(instance, overrides->terminals, error) != HCST_OK)
        faulty = "--terminals";
    return faulty ? hcst_fail(error, HCST_BAD_INPUT, "%s: %s", faulty, error->message) : HCST_OK;
}

void overrides_say_clash(const instance_overrides *overrides, const hcst_instance *instance,
                         const hcst_notices *notices)
{
    const hcst_graph *const graph = instance->graph;
    const bool listed = overrides->terminals && strcasecmp(overrides->terminals, "all") != 0;
    for (hcst_vertex v = 0; graph->display_names && v < graph->vertex_count; v++) {
        const bool chosen = (listed && instance->limits[v] != HCST_NONE) ||
                            (overrides->root && v == instance->root);
        const hcst_vertex other =
            chosen ? hcst_graph_displayed_as(graph, graph->names[v]) : HCST_NONE;
        if (other != HCST_NONE) {
            hcst_notify(
                notices,
                "%.80s is one vertex's name and also the label of vertex %.80s; in options, "
                "a name comes before a label",
                graph->names[v], graph->names[other]);
            return;
        }
    }
}

static bool same_letter(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Returns the restricted Damerau-Levenshtein distance, ignoring case: how many insertions,
 * deletions, substitutions and swaps of neighbours turn `a` into `b`. */
static size_t edit_distance(const char *a, const char *b)
{
    const size_t rows = strnlen(a, LONGEST_WORD), columns = strnlen(b, LONGEST_WORD);
    size_t d[LONGEST_WORD + 1][LONGEST_WORD + 1] = {{0}};
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            d[i][j] = MAX(i, j);
            if (i == 0 || j == 0)
                continue;
            d[i][j] = MIN(MIN(d[i - 1][j], d[i][j - 1]) + 1,
                          d[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                d[i][j] = MIN(d[i][j], d[i - 2][j - 2] + 1);
        }
    }
    return d[rows][columns];
}

void suggestion_consider(suggestion *s, const char *known)
{
    const size_t length = strlen(s->typed);
    const bool is_prefix = length >= 3 && strncasecmp(s->typed, known, length) == 0;
    const size_t edits = edit_distance(s->typed, known),
                 distance = is_prefix ? MIN(edits, 1) : edits;
    if (distance <= (length + 2) / 3 && (!s->nearest || distance < s->distance)) {
        s->nearest = known;
        s->distance = distance;
    }
}
