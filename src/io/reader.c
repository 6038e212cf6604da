/* Adds vertices and edges for the readers of all formats, and parses their costs and
 * coordinates. */
#include "io/reader.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "io/csv/headings.h"
#include "io/lines.h"
#include "io/typed_values.h"

#define MAX_COORDINATE 1e15 /* Larger coordinates could overflow a drawing's arithmetic. */

bool reader_fail(reader *in, const char *format, ...)
{
    in->error = (hcst_error){.status = HCST_BAD_INPUT, .line = in->line};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(in->error.message, sizeof in->error.message, format, arguments);
    va_end(arguments);
    return false;
}

bool reader_check(reader *in, hcst_status status)
{
    if (status == HCST_BAD_INPUT)
        in->error.line = in->line;
    return status == HCST_OK;
}

bool reader_vertex(reader *in, const char *name, hcst_vertex *id)
{
    return reader_check(in, hcst_builder_vertex(in->builder, name, id, &in->error));
}

bool reader_edge(reader *in, hcst_vertex a, hcst_vertex b, hcst_decimal cost)
{
    return reader_check(in, hcst_builder_edge(in->builder, a, b, cost, &in->error));
}

bool could_be_thousands(const char *word, char mark)
{
    word += *word == '+';
    const size_t whole = strspn(word, DIGITS);
    return whole >= 1 && whole <= 3 && *word != '0' && word[whole] == mark &&
           strspn(word + whole + 1, DIGITS) == 3 && !word[whole + 4];
}

static void note_first(const reader *in, first_occurrence *first, const char *word)
{
    if (first->line)
        return;
    first->line = in->line;
    snprintf(first->text, sizeof first->text, "%s", word);
}

static bool read_comma_cost(reader *in, const char *word, hcst_decimal *cost)
{
    char pointed[128];
    const char *const comma = strchr(word, ',');
    if (!looks_numeric(word) || strlen(word) >= sizeof pointed)
        return reader_check(in, hcst_decimal_parse(word, cost, &in->error));
    if (strchr(word, '.') || strchr(comma + 1, ','))
        return reader_fail(in, "the cost \"%.40s\" has thousands separators; leave them out", word);
    snprintf(pointed, sizeof pointed, "%.*s.%s", (int)(comma - word), word, comma + 1);
    note_first(in, could_be_thousands(word, ',') ? &in->ambiguous_comma : &in->comma, word);
    return reader_check(in, hcst_decimal_parse(pointed, cost, &in->error));
}

bool reader_cost(reader *in, const char *word, hcst_decimal *cost)
{
    if (strchr(word, ',') ? !read_comma_cost(in, word, cost)
                          : !reader_check(in, hcst_decimal_parse(word, cost, &in->error)))
        return false;
    if (strchr(word, '.'))
        note_first(in, &in->point, word);
    if (!in->point.line || !in->comma.line)
        return true;
    const first_occurrence *const other = strchr(word, '.') ? &in->comma : &in->point;
    return reader_fail(in,
                       "the cost \"%.40s\" is ambiguous, as line %ld has \"%s\"; use one decimal "
                       "mark, and no thousands separators",
                       word, other->line, other->text);
}

bool reader_check_commas(reader *in)
{
    if (!in->ambiguous_comma.line || in->comma.line)
        return true;
    in->line = in->ambiguous_comma.line;
    const char *const word = in->ambiguous_comma.text, *const comma = strchr(word, ',');
    const int whole = (int)(comma - word);
    return reader_fail(in,
                       "the cost \"%s\" is ambiguous, as its comma may mark thousands or "
                       "decimals; write %.*s%s or %.*s.%s",
                       word, whole, word, comma + 1, whole, word, comma + 1);
}

int reader_cost_fit(reader *in, const char *name)
{
    const int fit = heading_cost_fit(name, in->options.cost);
    in->cost_option_used |= fit != NO_FIT;
    return fit;
}

void reader_say_cost_choice(reader *in, const char *taken, const char *other)
{
    if (in->cost_choice_said || in->options.cost || is_one_of(taken, "cost"))
        return;
    if (other)
        hcst_notify(in->notices,
                    "took the costs from \"%.40s\", not \"%.40s\"; --cost NAME chooses another",
                    taken, other);
    else if (heading_fit(taken, COST) < PLAIN_FIT)
        hcst_notify(in->notices, "took the costs from \"%.40s\"; --cost NAME chooses another",
                    taken);
    else
        return;
    in->cost_choice_said = true;
}

void reader_say_missing_cost(const reader *in, long line)
{
    hcst_notify(in->notices, "an edge with no %.40s costs 1 (first on line %ld)",
                in->options.cost ? in->options.cost : "cost, weight or length", line);
}

bool numbers_differ(const char *a, const char *b)
{
    return looks_numeric(a) && looks_numeric(b) && strtod(a, NULL) != strtod(b, NULL);
}

/* Reads the coordinate at `*at`, and moves past it. */
static bool take_coordinate(const char **at, double *value)
{
    const char *const start = *at;
    char *end;
    *value = strtod(start, &end);
    *at = end;
    return end > start && fabs(*value) <= MAX_COORDINATE;
}

bool reader_coordinate(reader *in, const char *word, double *value)
{
    char pointed[128];
    const char *at = word, *const comma = strchr(word, ',');
    if (comma && strlen(word) < sizeof pointed) {
        snprintf(pointed, sizeof pointed, "%.*s.%s", (int)(comma - word), word, comma + 1);
        at = pointed;
    }
    if (take_coordinate(&at, value) && !at[strspn(at, BLANKS)])
        return true;
    return reader_fail(in, "\"%.40s\" is not a coordinate; give a number up to 1e15", word);
}

bool parse_position(const char *string, hcst_point *point)
{
    const char *at = string + strspn(string, BLANKS "([");
    if (!take_coordinate(&at, &point->x) || !strspn(at, BLANKS ","))
        return false;
    at += strspn(at, BLANKS ",");
    return take_coordinate(&at, &point->y) && strchr(BLANKS ",!)]", *at);
}

bool reader_root(reader *in, const char *name)
{
    const hcst_vertex root = hcst_builder_find(in->builder, name);
    if (root == HCST_NONE)
        return reader_fail(in, "the root \"%.80s\" is not a vertex; name one that is", name);
    hcst_builder_root(in->builder, root);
    return true;
}

bool reader_hops(reader *in, const char *word)
{
    hcst_hops hops;
    if (!reader_check(in, parse_hops(word, &hops, &in->error)))
        return false;
    hcst_builder_hops(in->builder, hops);
    return true;
}
