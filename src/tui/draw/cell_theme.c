/* Holds the terminal's line styles, colours and symbols for vertices and edges. */
#include "tui/draw/cell_theme.h"

#include <stdio.h>

#include "core/array.h"
#include "core/bracketed_name.h"

const edge_look edge_looks[EDGE_ROLE_COUNT] = {
    [EDGE_UNUSED] = {{FAINT, EDGE_UNUSED, 1, 2, false, '.'}, "", "", "⠂⠂", U'┈', U'┊'},
    [EDGE_FORBIDDEN] = {{RED, EDGE_FORBIDDEN, 3, 5, false, 'x'}, "✗", "", "⠒✗", U'┄', U'┆'},
    [EDGE_RIVAL] = {{PURPLE, EDGE_RIVAL, 1, 1, false, ':'}, "", "", "⠒⠒", U'╌', U'╎'},
    [EDGE_MISSING] = {{PURPLE, EDGE_MISSING, 1, 2, false, ','}, "", "°", "⠂°", U'┈', U'┊'},
    [EDGE_DROPPED] = {{RED, EDGE_DROPPED, 1, 1, false, '~'}, "-", "", "⠒-", U'┄', U'┆'},
    [EDGE_TREE] = {{BLUE, EDGE_TREE, 1, 1, true, 0}, "", "", "⠶⠶", U'─', U'│'},
    [EDGE_DIFFERENT] =
        {{PURPLE | BOLD, EDGE_DIFFERENT, 1, 1, true, '*'}, "", "*", "⠶*", U'═', U'│'},
    [EDGE_OFFERED] = {{ORANGE | BOLD, EDGE_OFFERED, 4, 6, true, '='}, "", "", "⠶⠆", U'╍', U'╏'},
    [EDGE_ADDED] = {{GREEN | BOLD, EDGE_ADDED, 1, 1, true, '#'}, "+", "", "⠶+", U'━', U'┃'},
};

const style vertex_looks[VERTEX_ROLE_COUNT] = {
    [VERTEX_UNUSED] = FAINT,
    [VERTEX_WAITING] = BOLD,
    [VERTEX_OPEN] = BOLD | UNDERLINE,
    [VERTEX_IN_TREE] = BLUE | BOLD,
    [VERTEX_OFFERED] = ORANGE | BOLD,
    [VERTEX_ADDED] = GREEN | BOLD,
    [VERTEX_DROPPED] = RED | UNDERLINE,
};

style cell_theme_vertex(const scene *s, hcst_vertex v, bool dims_tree)
{
    if (!dims_tree || s->vertex_roles[v] != VERTEX_IN_TREE || s->marks[v].parent == HCST_NONE)
        return vertex_looks[s->vertex_roles[v]];
    const hcst_edge_id e = hcst_graph_edge(s->instance->graph, s->marks[v].parent, v);
    return e != HCST_NONE && s->edge_roles[e] == EDGE_DIFFERENT ? PURPLE | BOLD : PLAIN;
}

uint32_t cell_theme_level(const screen *s, edge_role role)
{
    const char ascii = edge_looks[role].line.ascii;
    return !s->ascii ? edge_looks[role].level : ascii ? (uint32_t)ascii : '-';
}

void cell_theme_legend(screen_pen *row, style look, const char *sample, const char *meaning)
{
    const int width = screen_measure(row->screen, sample) + screen_measure(row->screen, meaning);
    if (width + (*sample != '\0') > pen_room(row))
        return;
    pen_put(row, look, sample);
    pen_printf(row, FAINT, *sample ? " %s" : "%s", meaning);
    row->x += 2;
}

void pen_vertex(screen_pen *p, style look, const hcst_instance *instance, hcst_vertex v)
{
    const char *const brackets = brackets_for(instance, v);
    const target before = p->target;
    p->target = (target){TARGET_VERTEX, v};
    pen_glyph(p, look, (uint32_t)brackets[0]);
    pen_name(p, look, hcst_display_name(instance->graph, v), LONGEST_NAME);
    pen_glyph(p, look, (uint32_t)brackets[1]);
    p->target = before;
}

int cell_theme_vertex_width(const screen *s, const hcst_instance *instance, hcst_vertex v)
{
    const int width = screen_measure(s, hcst_display_name(instance->graph, v));
    return 2 + MIN(width, LONGEST_NAME);
}

const char *cell_theme_symbol(const scene *picture, hcst_vertex v)
{
    const vertex_role role = picture->vertex_roles[v];
    if (v == picture->instance->root)
        return "◉";
    if (hcst_is_terminal(picture->instance, v))
        return role == VERTEX_IN_TREE || role == VERTEX_ADDED ? "■" : "□";
    return role == VERTEX_UNUSED ? "·" : "•";
}

void cell_theme_add_cost(text *t, const hcst_graph *graph, hcst_edge_id e, edge_role role)
{
    text_addf(t, "%s%s%s", edge_looks[role].sign, hcst_graph_cost(graph, graph->edges[e].cost).text,
              edge_looks[role].mark);
}

void cell_theme_add_label(text *t, hcst_hops label)
{
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    char digits[16];
    snprintf(digits, sizeof digits, "%d", MAX(label, 0));
    if (t->ascii)
        text_addf(t, "^%s", digits);
    for (const char *digit = digits; *digit && !t->ascii; digit++)
        text_add(t, raised[*digit - '0']);
}
