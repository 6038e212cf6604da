/* Lists, below each half of a comparison, the edges that only its tree has, with their costs. */
#include "tui/draw/flow.h"
#include "tui/model/versus.h"
#include "tui/panes/graph/graph.h"
#include "util/alloc.h"

/* Adds the edges to the flow. Returns the row that has the edge `picked`, or 0. */
static int list_edges(flow *f, screen *out, const scene *s, const own_edges *edges,
                      hcst_edge_id picked)
{
    int picked_row = 0;
    for (const own_edge *e = edges->items; e < edges->items + edges->count; e++) {
        const hcst_graph *const graph = s->instance->graph;
        const hcst_cost_text cost = hcst_graph_cost(graph, graph->edges[e->edge].cost);
        const int names = cell_theme_vertex_width(out, s->instance, e->parent) +
                          cell_theme_vertex_width(out, s->instance, e->child);
        const bool shown = flow_add(f, names + screen_measure(out, cost.text) + 3);
        picked_row = e->edge == picked ? f->rows - 1 : picked_row;
        if (!shown)
            continue;
        const style look = e->edge == picked ? PURPLE | BOLD | REVERSE : PURPLE;
        const int start = f->pen.x;
        pen_vertex(&f->pen, look, s->instance, e->parent);
        pen_glyph(&f->pen, look, cell_theme_level(out, EDGE_DIFFERENT));
        pen_put(&f->pen, look | BOLD, cost.text);
        pen_glyph(&f->pen, look, cell_theme_level(out, EDGE_DIFFERENT));
        pen_vertex(&f->pen, look, s->instance, e->child);
        for (int x = start; x < f->pen.x && rect_holds(f->pen.clip, x, f->pen.y); x++)
            screen_cell_at(out, x, f->pen.y)->target = (target){TARGET_DIFFERENCE, e->edge};
    }
    return picked_row;
}

int differences_height(screen *out, const shown_step *shown, int width, int most)
{
    const hcst_trace *const traces[] = {shown->main.state.trace, shown->other.state.trace};
    int rows = 1;
    for (int side = 0; side < 2; side++) {
        const own_edges edges = versus_own_result_edges(traces[side], traces[1 - side]);
        flow f = flow_counting(width - 1);
        list_edges(&f, out, &shown->main.scene, &edges, HCST_NONE);
        rows = MAX(rows, f.rows);
        free(edges.items);
    }
    return MIN(rows + 1, most);
}

void differences_draw(screen *out, const graph_input *in)
{
    const scene *const s = &in->track->scene;
    const own_edges edges = versus_own_edges(s);
    screen_pen rule = pen_at(out, in->area, 0, 0), title = pen_at(out, in->area, 1, 0);
    pen_fill(&rule, FAINT, "─");
    if (edges.count == 0)
        pen_put(&title, FAINT, " No edge is only here ");
    else
        pen_printf(&title, PLAIN, " Only here: %d edge%s, cost %s ", edges.count,
                   plural(edges.count), shown_cost(in->shown, edges.cost).text);
    const rect window = {in->area.x + 1, in->area.y + 1, in->area.width - 1, in->area.height - 1};
    flow f = flow_counting(window.width);
    const int picked_row = list_edges(&f, out, s, &edges, in->graph->difference);
    /* The last row may be cut short for "+N more", so the picked edge is kept above it if
     * possible. */
    const int first = CLAMP(picked_row - MAX(window.height - 2, 0), 0, f.rows - window.height);
    f = flow_drawing(&f, out, window, first);
    f.overflows &= picked_row - first < window.height - 1 || in->graph->difference == HCST_NONE;
    list_edges(&f, out, s, &edges, in->graph->difference);
    flow_finish(&f);
    free(edges.items);
}
