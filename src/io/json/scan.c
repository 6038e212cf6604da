/* Walks the outer object of a JSON file and its lists, and lets Jansson parse each value. */
#include "io/json/scan.h"

#include <string.h>

#include "io/lines.h"
#include "util/alloc.h"

static const char *end_of_string(const char *quote)
{
    const char *at = quote + 1;
    while (*at && *at != '"' && *at != '\n')
        at += at[0] == '\\' && at[1] ? 2 : 1;
    return at + (*at == '"');
}

/* Returns the length of the number at `at`, or 0 if there is none. */
static size_t number_length(const char *at)
{
    const size_t sign = *at == '-';
    if (strncmp(at, "NaN", 3) == 0)
        return 3;
    if (strncmp(at + sign, "Infinity", 8) == 0)
        return sign + 8;
    return sign || (*at >= '0' && *at <= '9') ? strspn(at, DIGITS "+-.eE") : 0;
}

void json_quote_numbers(const char *content, text *quoted)
{
    for (const char *at = content, *end; *at; at = end) {
        if ((at == content || at[-1] == '\n') && is_comment(at)) {
            end = at + strcspn(at, "\n");
            continue;
        }
        const size_t digits = number_length(at);
        end = digits ? at + digits : *at == '"' ? end_of_string(at) : at + 1;
        if (digits)
            text_add(quoted, "\"");
        text_add_bytes(quoted, at, (size_t)(end - at));
        if (digits)
            text_add(quoted, "\"");
    }
}

typedef struct {
    reader *in; /* `in->line` is the line that `at` is on. */
    const char *at, *end;
    json_visitor *visit;
    void *context;
} json_scanner;

static void advance(json_scanner *s, size_t count)
{
    for (; count > 0; count--, s->at++)
        s->in->line += s->at[0] == '\n' && s->at[1];
}

static bool take_sign(json_scanner *s, char sign)
{
    advance(s, strspn(s->at, BLANKS "\n"));
    const bool found = *s->at == sign;
    s->at += found;
    return found;
}

static bool expected(json_scanner *s, const char *what)
{
    if (!*s->at)
        return reader_fail(s->in, "the file ends where %s should be; it is cut off", what);
    return reader_fail(s->in, "expected %s in the JSON; mend it", what);
}

/* Parses the value at the scanner, and sets `*length` to its length in bytes. Returns NULL after an
 * error. */
static json_t *parse_value(json_scanner *s, size_t *length)
{
    advance(s, strspn(s->at, BLANKS "\n"));
    json_error_t fault;
    json_t *const value = json_loadb(s->at, (size_t)(s->end - s->at),
                                     JSON_DECODE_ANY | JSON_DISABLE_EOF_CHECK, &fault);
    *length = MIN((size_t)MAX(fault.position, 0), (size_t)(s->end - s->at));
    if (value)
        return value;
    check_alloc(json_error_code(&fault) != json_error_out_of_memory);
    advance(s, *length);
    if (json_error_code(&fault) == json_error_premature_end_of_input || !*s->at)
        reader_fail(s->in, "the file ends inside a value; it is cut off");
    else
        reader_fail(s->in, "this is not valid JSON: %s", fault.text);
    return NULL;
}

static bool visit_value(json_scanner *s, const char *key, bool is_item)
{
    size_t length;
    json_t *const value = parse_value(s, &length);
    const bool read = value && s->visit(s->context, key, value, is_item);
    json_decref(value);
    if (read)
        advance(s, length);
    return read;
}

static bool read_member(json_scanner *s, const char *key)
{
    if (!take_sign(s, ':'))
        return expected(s, "a colon");
    if (!take_sign(s, '['))
        return visit_value(s, key, false);
    if (take_sign(s, ']'))
        return true;
    do {
        if (!visit_value(s, key, true))
            return false;
    } while (take_sign(s, ','));
    return take_sign(s, ']') || expected(s, "a comma or ]");
}

static bool read_object(json_scanner *s)
{
    if (!take_sign(s, '{'))
        return expected(s, "{");
    do {
        size_t length;
        json_t *const key = parse_value(s, &length);
        if (!key)
            return false;
        advance(s, length);
        const bool read =
            json_is_string(key) ? read_member(s, json_string_value(key)) : expected(s, "a key");
        json_decref(key);
        if (!read)
            return false;
    } while (take_sign(s, ','));
    if (!take_sign(s, '}'))
        return expected(s, "a comma or }");
    advance(s, strspn(s->at, BLANKS "\n"));
    return !*s->at ||
           reader_fail(s->in, "there is more after the closing }; keep one graph a file");
}

bool json_scan_object(reader *in, const char *content, json_visitor *visit, void *context)
{
    text quoted = {0};
    json_quote_numbers(content, &quoted);
    const char *const start = text_string(&quoted);
    in->line = 1;
    const bool read =
        read_object(&(json_scanner){in, start, start + quoted.length, visit, context});
    text_free(&quoted);
    return read;
}
