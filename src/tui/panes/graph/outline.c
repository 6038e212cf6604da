/* Shows the tree as an indented outline, which scrolls and folds. */
#include "tui/model/tree_outline.h"

#include "tui/panes/graph/graph.h"
#include "util/alloc.h"

#define DETAILS_WIDTH 28

static void draw_details(screen_pen *p, const graph_input *in, outline_row row)
{
    const hcst_graph *const graph = in->shown->problem->graph;
    const hcst_mark mark = in->track->state.marks[row.vertex];
    if (mark.parent != HCST_NONE) {
        const hcst_edge_id e = hcst_graph_edge(graph, mark.parent, row.vertex);
        const edge_role role = in->track->scene.edge_roles[e];
        const edge_look *const look = &edge_looks[role];
        text cost = {0};
        cell_theme_add_cost(&cost, graph, e, role);
        const style colour = *look->sign || *look->mark ? look->line.style : PLAIN;
        pen_put(p, PLAIN, "  ");
        pen_printf(p, e == in->graph->difference ? colour | REVERSE : colour, "cost %s",
                   text_string(&cost));
        text_free(&cost);
    } else if (row.vertex != in->shown->problem->root) {
        pen_put(p, PLAIN, " open");
    }
    const hcst_hops depth = facts_depth(&in->track->state, row.vertex);
    if (depth != HCST_NONE)
        pen_printf(p, FAINT, "  hop %d", depth);
    if (depth != mark.label)
        pen_printf(p, FAINT, "  label %d", mark.label);
    if (mark.itr != HCST_NONE)
        pen_printf(p, FAINT, "  itr %d", mark.itr);
    if (in->graph->folded[row.vertex] && row.size > 1)
        pen_printf(p, BOLD, "  ▸ %d more", row.size - 1);
}

/* `continues` says, for each depth, whether more siblings follow further down. */
static void draw_row(screen_pen *p, const graph_input *in, outline_row row, const bool *continues)
{
    const style look = vertex_looks[in->track->scene.vertex_roles[row.vertex]];
    p->target = (target){TARGET_VERTEX, row.vertex};
    pen_field(p, ORANGE | BOLD, row.vertex == in->track->scene.focus ? "▶" : "", 1);
    const int32_t most_levels = MAX((pen_room(p) - DETAILS_WIDTH) / 2, 2);
    const int32_t first = 1 + MAX(row.depth - most_levels, 0);
    for (int32_t depth = first; depth <= row.depth; depth++) {
        if (depth == row.depth)
            pen_put(p, BLUE, row.last ? "└─" : "├─");
        else
            pen_put(p, BLUE, depth == first && first > 1 ? "… " : continues[depth] ? "│ " : "  ");
    }
    pen_vertex(p, row.vertex == in->shown->selected ? look | REVERSE : look, in->shown->problem,
               row.vertex);
    draw_details(p, in, row);
}

void outline_rows(listing *l, const graph_input *in)
{
    const shown_step *const shown = in->shown;
    const tree_outline tree = outline_of(&in->track->state);
    bool *const continues = NEW(bool, tree.count);
    const hcst_step *const step = hcst_state_step(&in->track->state);
    hcst_vertex live = shown->selected != HCST_NONE ? shown->selected : step->vertex;
    if (live == step->vertex && step->kind == HCST_STEP_FIND && !step->rule.by_turns &&
        step->path.count > 0)
        live = step->path.vertices[0]; /* the terminal itself has no row yet */
    if (in->graph->difference != HCST_NONE) {
        const hcst_edge edge = shown->problem->graph->edges[in->graph->difference];
        live = in->track->state.marks[edge.u].parent == edge.v ? edge.u : edge.v;
    }
    for (int32_t i = 0; i < tree.count; i = outline_next(&tree, i, in->graph->folded)) {
        const outline_row row = tree.rows[i];
        continues[row.depth] = !row.last;
        if (listing_row(l, row.vertex == live))
            draw_row(&l->pen, in, row, continues);
    }
    free(continues);
    free(tree.rows);
}
