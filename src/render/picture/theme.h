/* How each role looks. Colour is never the only difference between two that share a picture. */
#ifndef RENDER_PICTURE_THEME_H
#define RENDER_PICTURE_THEME_H

#include "render/display_list.h"
#include "render/scene.h"

typedef struct {
    pen outline;
    colour fill, ink;
} vertex_look;

typedef struct {
    colour paper, ink, muted, rule, band, tag, alarm;
    pen edges[EDGE_ROLE_COUNT];
    colour costs[EDGE_ROLE_COUNT];
    vertex_look vertices[VERTEX_ROLE_COUNT];
} theme;

extern const theme light_theme, dark_theme, print_theme;

#endif
