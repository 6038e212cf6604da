/* Says how each role of a scene looks in the terminal. No two roles differ by colour alone. */
#ifndef TUI_DRAW_CELL_THEME_H
#define TUI_DRAW_CELL_THEME_H

#include "render/scene.h"
#include "tui/draw/canvas.h"

#define LONGEST_NAME 14 /* columns of a name in the graph and in tables */

typedef struct {
    line_style line;
    const char *sign;        /* before the edge's cost */
    const char *mark;        /* after it */
    const char *sample;      /* in the legend */
    uint32_t level, upright; /* the box-drawing characters for a horizontal and a vertical line */
} edge_look;

extern const edge_look edge_looks[EDGE_ROLE_COUNT];
extern const style vertex_looks[VERTEX_ROLE_COUNT];

/* Returns how a vertex looks. With `dims_tree`, two trees are compared, and what they share is
 * dimmed. */
style cell_theme_vertex(const scene *s, hcst_vertex v, bool dims_tree);

/* Returns the character that draws a horizontal line of this role on this screen. */
uint32_t cell_theme_level(const screen *s, edge_role role);

/* Writes one entry of a legend, if the row has room for all of it. */
void cell_theme_legend(screen_pen *row, style look, const char *sample, const char *meaning);

/* The first writes a vertex as <root>, [terminal] or (Steiner). The second returns the columns
 * that this takes. */
void pen_vertex(screen_pen *p, style look, const hcst_instance *instance, hcst_vertex v);
int cell_theme_vertex_width(const screen *s, const hcst_instance *instance, hcst_vertex v);

/* Returns one character for a vertex that has no room for its name. */
const char *cell_theme_symbol(const scene *picture, hcst_vertex v);

/* Appends an edge's cost, between the `sign` and the `mark` of its role's edge_look. */
void cell_theme_add_cost(text *t, const hcst_graph *graph, hcst_edge_id e, edge_role role);

/* Appends a hop label as a superscript, or after ^ in ASCII. */
void cell_theme_add_label(text *t, hcst_hops label);

#endif
