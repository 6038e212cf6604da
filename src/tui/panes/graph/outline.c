/* The tree as an outline, which scrolls and folds. */
#include "tui/model/outline.h"

#include "tui/panes/panes.h"
#include "util/alloc.h"

#define DETAILS_WIDTH 28

typedef struct {
    const session *session;
    const track *track;
    tree_outline tree;
    bool *continues; /* by depth: more siblings follow further down */
} outliner;

static void draw_details(screen_pen *p, const outliner *o, outline_row row)
{
    const hcst_graph *const graph = o->session->problem->graph;
    const hcst_mark mark = o->track->state.marks[row.vertex];
    if (mark.parent != HCST_NONE) {
        const hcst_edge_id e = hcst_graph_edge(graph, mark.parent, row.vertex);
        const edge_look *const look = cell_theme_edge(o->track->scene.edge_roles[e]);
        pen_printf(p, *look->sign ? look->line.style : PLAIN, "  cost %s%s", look->sign,
                   hcst_graph_cost(graph, graph->edges[e].cost).text);
    } else if (row.vertex != o->session->problem->root) {
        pen_put(p, PLAIN, " open");
    }
    pen_printf(p, FAINT, "  hop %d", mark.label);
    if (mark.itr != HCST_NONE)
        pen_printf(p, FAINT, "  itr %d", mark.itr);
    if (o->session->folded[row.vertex] && row.size > 1)
        pen_printf(p, BOLD, "  ▸ %d more", row.size - 1);
}

static void draw_row(screen_pen *p, const outliner *o, outline_row row)
{
    const style look = cell_theme_vertex(o->track->scene.vertex_roles[row.vertex]);
    p->target = (target){TARGET_VERTEX, row.vertex};
    pen_field(p, ORANGE | BOLD, row.vertex == o->track->scene.focus ? "▶" : "", 1);
    const int32_t most_levels = MAX((pen_room(p) - DETAILS_WIDTH) / 2, 2);
    const int32_t first = 1 + MAX(row.depth - most_levels, 0);
    for (int32_t depth = first; depth <= row.depth; depth++) {
        if (depth == row.depth)
            pen_put(p, BLUE, row.last ? "└─" : "├─");
        else
            pen_put(p, BLUE,
                    depth == first && first > 1 ? "… "
                    : o->continues[depth]       ? "│ "
                                                : "  ");
    }
    pen_vertex(p, row.vertex == o->session->selected ? look | REVERSE : look, o->session->problem,
               row.vertex);
    draw_details(p, o, row);
}

static void list_rows(listing *l, const outliner *o)
{
    const session *const s = o->session;
    const hcst_step *const step = hcst_state_step(&o->track->state);
    hcst_vertex live = s->selected != HCST_NONE ? s->selected : step->vertex;
    if (live == step->vertex && step->kind == HCST_STEP_FIND && !step->rule.by_turns &&
        step->path.count > 0)
        live = step->path.vertices[0]; /* the terminal itself has no row yet */
    for (int32_t i = 0; i < o->tree.count; i = outline_next(&o->tree, i, s->folded)) {
        const outline_row row = o->tree.rows[i];
        o->continues[row.depth] = !row.last;
        if (listing_row(l, row.vertex == live))
            draw_row(&l->pen, o, row);
    }
}

void outline_draw(screen *out, session *s, track *t)
{
    outliner o = {.session = s, .track = t, .tree = outline_of(&t->state)};
    o.continues = NEW(bool, o.tree.count);
    listing l = listing_for_counting(out, t->area.width);
    list_rows(&l, &o);
    l = listing_for_drawing(&l, t->area, &t->outline_scroll);
    list_rows(&l, &o);
    listing_finish(&l);
    free(o.continues);
    free(o.tree.rows);
}
