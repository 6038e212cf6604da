/* Escapes names and formats coordinates for the writers of all formats. */
#include "io/writer.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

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

/* Writes a character below U+10000 as UTF-8, and returns the position after it. */
static char *put_utf8(char *out, uint32_t code)
{
    if (code >= 0x800) {
        *out++ = (char)(0xE0 | code >> 12);
        *out++ = (char)(0x80 | (code >> 6 & 0x3F));
    } else if (code >= 0x80) {
        *out++ = (char)(0xC0 | code >> 6);
    }
    *out++ = (char)(code >= 0x80 ? 0x80 | (code & 0x3F) : code);
    return out;
}

void writer_unescape(char *string)
{
    char *out = strchr(string, '&');
    if (!out)
        return;
    for (const char *in = out; *in;) {
        char *end = NULL;
        const bool numeric = in[0] == '&' && in[1] == '#' && in[2] >= '1' && in[2] <= '9';
        const unsigned long code = numeric ? strtoul(in + 2, &end, 10) : 0;
        if (numeric && *end == ';' && code <= 0xFFFF &&
            (code == '&' || utf8_is_unsafe((uint32_t)code))) {
            out = put_utf8(out, (uint32_t)code);
            in = end + 1;
        } else {
            *out++ = *in++;
        }
    }
    *out = '\0';
}

static void write_coordinate(FILE *stream, double value)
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
    write_coordinate(stream, point.x);
    putc(separator, stream);
    write_coordinate(stream, point.y);
}

bool has_position(const hcst_instance *instance, hcst_vertex v)
{
    return instance->positions && !isnan(instance->positions[v].x);
}

bool has_own_limit(const hcst_instance *instance, hcst_vertex v)
{
    return instance->limits[v] != HCST_NONE && instance->limits[v] != HCST_NO_LIMIT;
}
