/* Adds vertices and edges for the readers of all formats, and parses their costs and
 * coordinates. */
#include "io/reader.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "io/lines.h"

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

bool looks_numeric(const char *word)
{
    word += *word == '-' || *word == '+';
    const char *const digit = word + (*word == '.' || *word == ',');
    if (*digit >= '0' && *digit <= '9')
        return !word[strspn(word, DIGITS ".,eE+-")];
    return is_one_of(word, "nan inf infinity");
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

bool reader_coordinate(reader *in, const char *word, double *value)
{
    char *end;
    *value = strtod(word, &end);
    if (end > word && !end[strspn(end, BLANKS)] && fabs(*value) <= MAX_COORDINATE)
        return true;
    return reader_fail(in, "\"%.40s\" is not a coordinate; give x and y as numbers up to 1e15",
                       word);
}
