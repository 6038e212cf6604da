/* Lists, below the hop layers, what is not part of the tree: the terminals that still wait, and the
 * unused edges of the selected vertex. */
#include "tui/draw/flow.h"
#include "tui/panes/graph/layers/layers.h"
#include "util/alloc.h"

#define ROWS_FOR_ONE 8 /* A list gets at most the pane's rows divided by this. */
#define WAITING_HEADING " waiting  "

/* Lists the terminals in the order of their names. If there is room for them all, each has a place
 * of its own, which stays empty once it has joined. */
static int draw_waiting(screen *out, rect area, const graph_input *in, const layer_plan *plan)
{
    const scene *const s = &in->track->scene;
    const hcst_vertex n = s->instance->graph->vertex_count;
    const int indent = screen_measure(out, WAITING_HEADING);
    const int most_rows = MAX(area.height / ROWS_FOR_ONE, 1);
    flow all = flow_counting(area.width - indent), waiting = all;
    for (hcst_vertex v = 0; v < n; v++) {
        if (!hcst_is_terminal(s->instance, v))
            continue;
        const int width = cell_theme_vertex_width(out, s->instance, v);
        flow_add(&all, width);
        if (plan->node_of[v] == HCST_NONE)
            flow_add(&waiting, width);
    }
    if (waiting.count == 0)
        return 0;
    const bool keeps_places = all.rows <= most_rows;
    const int rows = MIN(keeps_places ? all.rows : waiting.rows, most_rows);
    screen_pen heading = pen_at(out, area, 0, area.height - rows);
    pen_put(&heading, FAINT, WAITING_HEADING);
    flow f = flow_drawing(keeps_places ? &all : &waiting, out,
                          (rect){area.x + indent, heading.y, area.width - indent, rows}, 0);
    for (hcst_vertex v = 0; v < n; v++) {
        const bool waits = plan->node_of[v] == HCST_NONE;
        if (!hcst_is_terminal(s->instance, v) || !(waits || keeps_places))
            continue;
        const style look = v == s->focus ? ORANGE | BOLD : vertex_looks[VERTEX_WAITING];
        if (flow_add(&f, cell_theme_vertex_width(out, s->instance, v)) && waits)
            pen_vertex(&f.pen, v == in->shown->selected ? look | REVERSE : look, s->instance, v);
    }
    flow_finish(&f);
    return rows;
}

typedef struct {
    hcst_cost cost;
    hcst_arc arc;
} unused_edge;

static int compare_unused(const void *first, const void *second)
{
    const unused_edge *const a = first, *const b = second;
    return a->cost != b->cost ? COMPARE(a->cost, b->cost) : COMPARE(a->arc.to, b->arc.to);
}

static void list_unused(flow *f, screen *out, const scene *s, const unused_edge *edges,
                        size_t count)
{
    for (const unused_edge *e = edges; e < edges + count; e++) {
        const hcst_cost_text cost = hcst_graph_cost(s->instance->graph, e->cost);
        const int name = cell_theme_vertex_width(out, s->instance, e->arc.to);
        if (!flow_add(f, screen_measure(out, cost.text) + name + 3))
            continue;
        f->pen.target = (target){TARGET_EDGE, e->arc.edge};
        pen_glyph(&f->pen, FAINT, cell_theme_level(out, EDGE_UNUSED));
        pen_put(&f->pen, PLAIN, cost.text);
        pen_glyph(&f->pen, FAINT, cell_theme_level(out, EDGE_UNUSED));
        pen_vertex(&f->pen, vertex_looks[s->vertex_roles[e->arc.to]], s->instance, e->arc.to);
    }
}

/* Lists the selected vertex's edges that are not in the tree, with the cheapest first. */
static int draw_unused(screen *out, rect area, const graph_input *in)
{
    const scene *const s = &in->track->scene;
    const hcst_graph *const graph = s->instance->graph;
    const hcst_vertex v = in->shown->selected;
    unused_edge *const edges = NEW(unused_edge, graph->first_arc[v + 1] - graph->first_arc[v]);
    size_t count = 0;
    for (int32_t i = graph->first_arc[v]; i < graph->first_arc[v + 1]; i++)
        if (!scene_in_tree(s, graph->arcs[i].edge))
            edges[count++] = (unused_edge){graph->edges[graph->arcs[i].edge].cost, graph->arcs[i]};
    qsort(edges, count, sizeof *edges, compare_unused);
    const int indent =
        screen_measure(out, " unused at  ") + cell_theme_vertex_width(out, s->instance, v);
    flow f = flow_counting(area.width - indent);
    list_unused(&f, out, s, edges, count);
    const int rows = CLAMP(f.rows, 1, MAX(area.height / ROWS_FOR_ONE, 1));
    screen_pen heading = pen_at(out, area, 1, area.height - rows);
    pen_put(&heading, FAINT, "unused at ");
    pen_vertex(&heading, vertex_looks[s->vertex_roles[v]], s->instance, v);
    pen_put(&heading, FAINT, count == 0 ? " none" : "");
    f = flow_drawing(&f, out, (rect){area.x + indent, heading.y, area.width - indent, rows}, 0);
    list_unused(&f, out, s, edges, count);
    flow_finish(&f);
    free(edges);
    return rows;
}

int bands_draw(screen *out, rect area, const graph_input *in, const layer_plan *plan)
{
    const int waiting = draw_waiting(out, area, in, plan);
    area.height -= waiting;
    return waiting +
           (in->shown->selected != HCST_NONE && area.height > 0 ? draw_unused(out, area, in) : 0);
}
