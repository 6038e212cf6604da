/* A theme says how each role looks in an export. Two roles that share a picture never differ by
 * colour alone. */
#ifndef RENDER_PICTURE_THEME_H
#define RENDER_PICTURE_THEME_H

#include "render/display_list.h"
#include "render/scene.h"

typedef struct {
    pen outline;
    colour fill, ink;
} vertex_style;

typedef struct {
    pen line;
    colour cost;
} edge_style;

typedef struct {
    const char *name;
    colour paper, ink, muted, rule, band, tag, alarm;
    edge_style edges[EDGE_ROLE_COUNT];
    vertex_style vertices[VERTEX_ROLE_COUNT];
} theme;

extern const theme light_theme, print_theme;

/* The table of themes, which starts with the default and ends with NULL. */
extern const theme *const themes[];

/* Whether dark text reads better on this colour than light text does. */
bool theme_is_light(colour paper);

/* Returns the light or the dark theme, whichever suits the background colour `paper`, with that
 * background. If `grey` is set, it uses the print theme or its negative instead. */
theme theme_on_paper(colour paper, bool grey);

/* Returns the name in a row of the table, or NULL after the last row. */
const char *theme_name(size_t index);

#endif
