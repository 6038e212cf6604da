/* Estimates the width of text from a small table, so that no font has to be loaded. */
#include "render/picture/text_metrics.h"

#include <string.h>

#define LINE_HEIGHT 1.15
#define BOLD_WIDTH 1.13

/* Returns a width in ems. It is about that of DejaVu Sans, which stands in where Helvetica is
 * missing. */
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

vec text_metrics_size(const char *string, font f)
{
    double width = 0;
    while (*string)
        width += next_width(&string, f);
    return (vec){width, LINE_HEIGHT * f.size};
}

/* Returns the end of the longest prefix that fits. The prefix has at least one character. */
static const char *fitting_end(const char *string, font f, double width)
{
    const char *end = string;
    for (const char *at = string; *at; end = at) {
        width -= next_width(&at, f);
        if (width < 0 && end > string)
            break;
    }
    return end;
}

void text_metrics_shorten(text *out, const char *string, font f, double width)
{
    text visible = {0};
    text_add_visible(&visible, string);
    const char *const start = text_string(&visible);
    const bool whole = !*fitting_end(start, f, width);
    text_add_bytes(out, start,
                   (size_t)(fitting_end(start, f, whole ? width : width - f.size) - start));
    text_add(out, whole ? "" : "…");
    text_free(&visible);
}

/* A line may break at a space, but not inside "terminal 24" or "U = 2". */
static bool may_break(const char *at)
{
    return *at == ' ' && !(at[1] && strchr("0123456789=", at[1]));
}

const char *text_metrics_wrap(text *out, const char *string, font f, double width)
{
    const char *end = fitting_end(string, f, width), *space = end;
    while (*end && space > string && !may_break(space))
        space--;
    if (space > string)
        end = space;
    text_add_bytes(out, string, (size_t)(end - string));
    return end + strspn(end, " ");
}
