/* Provides a UTF-8 string that grows as needed, and safe ways to put users' text into one. */
#ifndef UTIL_TEXT_H
#define UTIL_TEXT_H

#include <hcst/trace.h>
#include <stdarg.h>
#include <string.h>

/* A zeroed struct is the empty string. */
typedef struct {
    char *bytes;
    size_t length, capacity;
    bool ascii; /* write arrows as "->" */
} text;

void text_free(text *t);
void text_clear(text *t);
const char *text_string(const text *t); /* never NULL */

/* Returns the string, which the caller must free, and leaves `t` empty. */
char *text_take(text *t);

void text_add(text *t, const char *string);
void text_add_bytes(text *t, const char *bytes, size_t count);
HCST_PRINTF(2) void text_addf(text *t, const char *format, ...);
void text_vaddf(text *t, const char *format, va_list arguments);

/* Adds item(0), item(1) and so on until one is NULL. `last_separator` goes before the last item and
 * `separator` between the others, so ", " and " or " give "a, b or c". */
void text_add_list(text *t, const char *(*item)(size_t index), const char *separator,
                   const char *last_separator);

/* Adds `string` with its control characters and broken UTF-8 written as escapes such as \x1b, so
 * that it is safe to print on a terminal. */
void text_add_visible(text *t, const char *string);

/* Adds `string` as a JSON string, in quotes and using only ASCII characters. */
void text_add_json(text *t, const char *string);

/* Adds a path as "r→1→2", leaving out the middle of a long one. The names are not escaped. */
void text_add_path(text *t, const hcst_graph *graph, const hcst_path *path);

/* Reads one character and moves `*at` past it. A byte that is not valid UTF-8 gives UTF8_BROKEN. */
#define UTF8_BROKEN UINT32_C(0xFFFFFFFF)
uint32_t utf8_next(const char **at);

/* Returns whether a character is unsafe to print as it is. Those are the control characters, the
 * marks that break or reorder a line, and U+FFFE and U+FFFF, which XML forbids. */
bool utf8_is_unsafe(uint32_t code);

static inline bool starts_with(const char *string, const char *prefix)
{
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

/* Returns the ending of a noun that follows `count`: "" for 1, and otherwise "s". */
static inline const char *plural(int64_t count)
{
    return count == 1 ? "" : "s";
}

#endif
