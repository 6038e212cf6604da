#include "render/picture/text_metrics.h"

#include <string.h>

#define LINE_HEIGHT 1.15
#define BOLD_WIDTH 1.13

/* In ems, and about that of DejaVu Sans, which stands in where Helvetica is missing. */
static double glyph_width(uint32_t code)
{
    if (code >= 0x80)
        return code < 0x250 ? 0.76 : code < 0x2E80 ? 0.9 : 1.1;
    if (strchr(" ',./:;IJ\\ijl|", (int)code))
        return 0.33;
    if (strchr("!()-[]frt", (int)code))
        return 0.41;
    if (strchr("?Lcsz", (int)code))
        return 0.55;
    if (strchr("aekovxy", (int)code))
        return 0.615;
    if (strchr("%@MWm", (int)code))
        return 1;
    if (strchr("#&+<=>^w~", (int)code))
        return 0.84;
    return code >= 'A' && code <= 'Z' ? 0.77 : 0.64;
}

static double next_width(const char **at, font f)
{
    return glyph_width(utf8_next(at)) * f.size * (f.bold ? BOLD_WIDTH : 1);
}

vec words_size(const char *words, font f)
{
    double width = 0;
    while (*words)
        width += next_width(&words, f);
    return (vec){width, LINE_HEIGHT * f.size};
}

/* The end of the longest beginning that fits, which is at least one character. */
static const char *fitting_end(const char *words, font f, double width)
{
    const char *end = words;
    for (const char *at = words; *at; end = at) {
        width -= next_width(&at, f);
        if (width < 0 && end > words)
            break;
    }
    return end;
}

void words_shorten(text *out, const char *words, font f, double width)
{
    const bool whole = !*fitting_end(words, f, width);
    const char *const end = fitting_end(words, f, whole ? width : width - f.size);
    text_add_bytes(out, words, (size_t)(end - words));
    text_add(out, whole ? "" : "…");
}

/* Not inside "terminal 24" or "U = 2". */
static bool may_break(const char *at)
{
    return *at == ' ' && !(at[1] && strchr("0123456789=", at[1]));
}

const char *words_wrap(text *out, const char *words, font f, double width)
{
    const char *end = fitting_end(words, f, width), *space = end;
    while (*end && space > words && !may_break(space))
        space--;
    if (space > words)
        end = space;
    text_add_bytes(out, words, (size_t)(end - words));
    return end + strspn(end, " ");
}
