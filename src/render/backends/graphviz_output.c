/* Graphviz writes SVG with one element to a line, and a <g> around each node and edge. This file
 * reads it by those lines. */
#include "render/backends/graphviz_output.h"

#include <stdlib.h>
#include <string.h>

#define ITEM "<g id=\"" GRAPHVIZ_ID
#define CLASS "class=\""

/* Appends a group's opening tag without its id. Graphviz's own class, "node" or "edge", is left out
 * for labels and decoration. Returns true for a real vertex or edge, which keeps its <title>. */
static bool add_group(text *out, const char *classes)
{
    const char *const own = classes + strcspn(classes, " \"") + 1;
    const bool aside = starts_with(own, "label ") || starts_with(own, "decor ");
    text_add(out, "<g " CLASS);
    text_add(out, aside ? own : classes);
    return !aside;
}

/* Appends a line, with the colour "transparent" changed to "none". Older Graphviz writes that
 * colour, but SVG 1.1 lacks it and some editors paint it black. */
static void add_shape(text *out, const char *line)
{
    static const char invalid[] = "stroke=\"transparent\"";
    const char *const found = starts_with(line, "<text") ? NULL : strstr(line, invalid);
    if (found) {
        text_add_bytes(out, line, (size_t)(found - line));
        text_add(out, "stroke=\"none\"");
    }
    text_add(out, found ? found + strlen(invalid) : line);
}

char *graphviz_output_background(text *out, char *svg)
{
    char *rest = strstr(svg, "<g ");
    while (rest && !starts_with(rest, ITEM)) {
        const char *const line = strsep(&rest, "\n"), *const classes = strstr(line, CLASS);
        if (classes || starts_with(line, "<polygon")) {
            text_add(out, classes ? "<g " : "");
            add_shape(out, classes ? classes : line);
            text_add(out, "\n");
        }
    }
    return rest;
}

long graphviz_output_item(text *out, char **svg)
{
    const char *line = strsep(svg, "\n");
    while (line && !(starts_with(line, ITEM) && strstr(line, CLASS)))
        line = strsep(svg, "\n");
    if (!line)
        return HCST_NONE;
    const long item = strtol(line + strlen(ITEM), NULL, 10);
    const bool titled = add_group(out, strstr(line, CLASS) + strlen(CLASS));
    while (!starts_with(line, "</g>") && (line = strsep(svg, "\n")) != NULL)
        if (titled || !starts_with(line, "<title>"))
            add_shape(out, line);
    return item;
}
