/* Escapes names and formats coordinates for the writers of all formats. */
#include "io/writer.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/array.h"
#include "util/text.h"

void writer_escape(FILE *stream, const char *string, const char *special, char escape)
{
    while (*string) {
        const char *start = string;
        const uint32_t code = utf8_next(&string);
        if (utf8_is_unsafe(code) || (code == '&' && *string == '#')) {
            fprintf(stream, "&#%" PRIu32 ";", code);
            continue;
        }
        if (strchr(special, *start))
            putc(escape, stream);
        while (start < string)
            putc(*start++, stream);
    }
}

/* Writes a character as UTF-8, and returns the position after it. */
static char *put_utf8(char *out, uint32_t code)
{
    static const uint32_t leads[] = {0, 0xC0, 0xE0, 0xF0};
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(leads[more] | code >> 6 * more);
    while (more-- > 0)
        *out++ = (char)(0x80 | (code >> 6 * more & 0x3F));
    return out;
}

/* Returns the character that the reference at `at` stands for, and sets `*end` past it. Returns 0
 * if there is no reference. With `own_only`, only those that writer_escape makes count. */
static uint32_t reference_at(const char *at, bool own_only, const char **end)
{
    static const char *const entities[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&apos;"};
    for (size_t i = 0; !own_only && i < COUNT_OF(entities); i++) {
        if (strncmp(at, entities[i], strlen(entities[i])) == 0) {
            *end = at + strlen(entities[i]);
            return (uint32_t) "&<>\"'"[i];
        }
    }
    if (at[1] != '#' || (own_only && (at[2] < '1' || at[2] > '9')))
        return 0;
    char *after;
    const bool hex = at[2] == 'x';
    const unsigned long code = strtoul(at + 2 + hex, &after, hex ? 16 : 10);
    if (*after != ';' || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF))
        return 0;
    *end = after + 1;
    return !own_only || code == '&' || utf8_is_unsafe((uint32_t)code) ? (uint32_t)code : 0;
}

static void unescape(char *string, bool own_only)
{
    char *out = strchr(string, '&');
    if (!out)
        return;
    for (const char *in = out, *end; *in; in = end) {
        const uint32_t code = *in == '&' ? reference_at(in, own_only, &end) : 0;
        if (code) {
            out = put_utf8(out, code);
        } else {
            *out++ = *in;
            end = in + 1;
        }
    }
    *out = '\0';
}

void writer_unescape(char *string)
{
    unescape(string, true);
}

void writer_unescape_all(char *string)
{
    unescape(string, false);
}

void writer_coordinate(FILE *stream, double value)
{
    char digits[32];
    for (int precision = 15; precision <= 17; precision++) {
        snprintf(digits, sizeof digits, "%.*g", precision, value);
        if (strtod(digits, NULL) == value)
            break;
    }
    fputs(digits, stream);
}

void writer_point(FILE *stream, hcst_point point, char separator)
{
    writer_coordinate(stream, point.x);
    putc(separator, stream);
    writer_coordinate(stream, point.y);
}

bool has_display_name(const hcst_graph *graph, hcst_vertex v)
{
    return hcst_display_name(graph, v) != graph->names[v];
}

bool has_position(const hcst_instance *instance, hcst_vertex v)
{
    return instance->positions && !isnan(instance->positions[v].x);
}

bool has_own_limit(const hcst_instance *instance, hcst_vertex v)
{
    return instance->limits[v] != HCST_NONE && instance->limits[v] != HCST_NO_LIMIT;
}
