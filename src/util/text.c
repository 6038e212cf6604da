/* Builds strings that grow as needed, decodes UTF-8, and escapes text for terminals and JSON. */
#include "util/text.h"

#include <jansson.h>
#include <stdio.h>
#include <string.h>

#include "util/alloc.h"

#define LONGEST_PATH 8 /* A path of up to this many vertices is written in full. */
#define PATH_ENDS 3    /* A longer one keeps this many at each end. */

void text_free(text *t)
{
    free(t->bytes);
    *t = (text){.ascii = t->ascii};
}

void text_clear(text *t)
{
    t->length = 0;
}

const char *text_string(const text *t)
{
    return t->length > 0 ? t->bytes : "";
}

char *text_take(text *t)
{
    text_add(t, "");
    char *const string = t->bytes;
    *t = (text){.ascii = t->ascii};
    return string;
}

/* Lengthens the string by `count` bytes for the caller to fill, and returns the first of them. */
static char *extend(text *t, size_t count)
{
    RESERVE(t->bytes, t->capacity, t->length + count + 1);
    char *const start = (char *)must(t->bytes) + t->length;
    t->length += count;
    start[count] = '\0';
    return start;
}

void text_add_bytes(text *t, const char *bytes, size_t count)
{
    memcpy(extend(t, count), bytes, count);
}

void text_add(text *t, const char *string)
{
    text_add_bytes(t, string, strlen(string));
}

void text_vaddf(text *t, const char *format, va_list arguments)
{
    va_list measured;
    va_copy(measured, arguments);
    const int length = vsnprintf(NULL, 0, format, measured);
    va_end(measured);
    if (length > 0)
        vsnprintf(extend(t, (size_t)length), (size_t)length + 1, format, arguments);
}

void text_addf(text *t, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(t, format, arguments);
    va_end(arguments);
}

void text_add_list(text *t, const char *(*item)(size_t index), const char *separator,
                   const char *last_separator)
{
    for (size_t i = 0; item(i); i++)
        text_addf(t, "%s%s", i == 0 ? "" : item(i + 1) ? separator : last_separator, item(i));
}

uint32_t utf8_next(const char **at)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *const bytes = (const unsigned char *)(*at)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4)
        return UTF8_BROKEN;
    const int more = bytes[0] >= 0xF0 ? 3 : bytes[0] >= 0xE0 ? 2 : 1;
    uint32_t code = bytes[0] & (0x3FU >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return UTF8_BROKEN;
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    if (code < least[more] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF))
        return UTF8_BROKEN;
    *at += more;
    return code;
}

bool utf8_is_unsafe(uint32_t code)
{
    return code < 0x20 || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069) || code == 0xFFFE || code == 0xFFFF;
}

void text_add_visible(text *t, const char *string)
{
    while (*string) {
        const char *const start = string;
        const uint32_t code = utf8_next(&string);
        if (code == UTF8_BROKEN)
            text_addf(t, "\\x%02x", (unsigned char)*start);
        else if (utf8_is_unsafe(code))
            text_addf(t, code < 0x100 ? "\\x%02x" : "\\u%04x", code);
        else
            text_add_bytes(t, start, (size_t)(string - start));
    }
}

void text_add_json(text *t, const char *string)
{
    json_t *value = json_string(string);
    if (!value) { /* The string is not UTF-8, which can happen with a file's name. */
        text escaped = {0};
        text_add_visible(&escaped, string);
        value = json_string(text_string(&escaped));
        text_free(&escaped);
    }
    char *const dumped = must(json_dumps(value, JSON_ENCODE_ANY | JSON_ENSURE_ASCII));
    for (const char *at = dumped; *at; at++) {
        if (*at == 0x7F) /* DEL is the one control character that Jansson does not escape. */
            text_add(t, "\\u007F");
        else
            text_add_bytes(t, at, 1);
    }
    free(dumped);
    json_decref(value);
}

void text_add_path(text *t, const hcst_graph *graph, const hcst_path *path)
{
    for (int32_t i = 0; i < path->count; i++) {
        if (i > 0)
            text_add(t, t->ascii ? "->" : "→");
        if (path->count > LONGEST_PATH && i == PATH_ENDS) {
            text_add(t, t->ascii ? "..." : "…");
            i = path->count - PATH_ENDS - 1;
        } else {
            text_add(t, hcst_display_name(graph, path->vertices[i]));
        }
    }
}
