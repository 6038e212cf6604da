#include "render/formats/svg.h"

#include <string.h>

#include "render/formats/pinned.h"

void text_add_xml(text *t, const char *string)
{
    for (; *string; string++) {
        if (*string == '&')
            text_add(t, "&amp;");
        else if (*string == '<' || *string == '>')
            text_add(t, *string == '<' ? "&lt;" : "&gt;");
        else
            text_add_bytes(t, string, 1);
    }
}

static bool starts(const char *string, const char *prefix)
{
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

static void add_opening(text *out, const drawing *d)
{
    const long width = lrint(d->size.x), height = lrint(d->size.y);
    text_addf(out,
              "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%ldpt\" height=\"%ldpt\" "
              "viewBox=\"0 0 %ld %ld\" role=\"img\">\n<title>",
              width, height, width, height);
    text_add_xml(out, drawing_string(d, d->title));
    text_add(out, "</title>\n<desc>");
    text_add_xml(out, drawing_string(d, d->description));
    text_add(out, "</desc>\n");
}

/* Drops the serial number, and the word "node" or "edge" from what is not a part of the graph.
 * Returns whether it is, and so deserves its title. */
static bool add_group(text *out, const char *line)
{
    const char *classes = strstr(line, "class=\"");
    classes = classes ? classes + strlen("class=\"") : "\">";
    const char *const own = classes + strcspn(classes, " \"") + 1;
    const bool aside = starts(own, "label ") || starts(own, "decor ");
    text_add(out, "<g class=\"");
    text_add(out, aside ? own : classes);
    text_add(out, starts(classes, "graph") ? "\n" : "");
    return !aside && !starts(classes, "graph");
}

/* Older Graphviz writes a colour that SVG 1.1 lacks, and that some editors paint black. */
static void add_shape(text *out, const char *line)
{
    static const char invalid[] = "stroke=\"transparent\"";
    const char *const found = starts(line, "<text") ? NULL : strstr(line, invalid);
    if (found) {
        text_add_bytes(out, line, (size_t)(found - line));
        text_add(out, "stroke=\"none\"");
    }
    text_add(out, found ? found + strlen(invalid) : line);
}

hcst_status svg_render(const drawing *d, text *out, hcst_error *error)
{
    text raw = {0};
    const hcst_status status = pinned_render(d, "svg", 0, &raw, error);
    char *const first_group = status == HCST_OK ? strstr(raw.bytes, "<g ") : NULL;
    add_opening(out, d);
    bool titled = false;
    char *rest = first_group;
    for (const char *line; (line = strsep(&rest, "\n")) != NULL;) {
        if (starts(line, "<g ")) {
            text_add(out, out->bytes[out->length - 1] == '\n' ? "" : "\n");
            titled = add_group(out, line);
        } else if (starts(line, "</")) {
            text_addf(out, "%s\n", line);
        } else if (!starts(line, "<!--") && (titled || !starts(line, "<title>"))) {
            add_shape(out, line);
        }
    }
    text_free(&raw);
    return status;
}
