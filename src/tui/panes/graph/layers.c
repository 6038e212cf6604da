/* Shows the layers layout: a column for each hop, the hop limit as a wall, and the waiting
 * terminals beyond it. The camera sees the drawing as running from 0 to 1 on each axis. */
#include "tui/panes/graph/graph.h"

#define HEADING_WIDTH 4 /* cells */
#define LEAST_COLUMN 6  /* cells */

/* Returns the deepest label of the whole run, so that the columns hold still from step to step. */
static hcst_hops deepest_label(const hcst_trace *trace)
{
    hcst_hops deepest = 1;
    for (int32_t i = 0; i < trace->step_count; i++)
        for (int32_t c = 0; c < trace->steps[i].change_count; c++)
            deepest = MAX(deepest, trace->steps[i].changes[c].after.label);
    return deepest;
}

int layers_width(const hcst_trace *trace)
{
    const hcst_hops deepest = deepest_label(trace);
    return (MIN(deepest, INT16_MAX) + 2) * LEAST_COLUMN;
}

static dot dot_at(const viewport *port, hop_scale scale, vec point)
{
    return viewport_dot(port, (vec){point.x / scale.count, 1 - point.y});
}

static int column_at(const viewport *port, hop_scale scale, double layer)
{
    const double x = dot_at(port, scale, (vec){layer, 0}).x / DOTS_ACROSS;
    return (int)CLAMP(x, -1000, 10000);
}

static void draw_headings(screen *out, const graph_input *in, const viewport *port, hop_scale scale)
{
    const int wall = column_at(port, scale, scale.limit + 0.5);
    const char *const unit = in->track->scene.facts.counts_labels ? "label " : "hop ";
    int free_from = 0;
    for (hcst_hops layer = 0; layer < scale.count; layer++) {
        const int x = column_at(port, scale, layer);
        screen_pen p = pen_at(out, in->area, layer == 0 ? x - 2 : x, 0);
        if (x < free_from || (x > wall - 3 && layer < scale.limit))
            continue;
        /* One layer may stand for all the empty ones up to a far limit. */
        const bool elided = layer == scale.limit && layer != in->shown->problem->hops;
        if (elided)
            pen_put(&p, FAINT, "…");
        else
            pen_printf(&p, FAINT, "%s%d", layer == 0 ? unit : "", layer);
        free_from = MAX(p.x - in->area.x + 1, x + HEADING_WIDTH);
    }
    screen_pen p = pen_at(out, in->area, column_at(port, scale, scale.count - 0.5) + 1, 0);
    pen_put(&p, FAINT, pen_room(&p) > 8 ? " waiting" : " out");
    for (int row = 0; scale.limit != HCST_NONE && row < in->area.height - 1; row++) {
        p = pen_at(out, in->area, wall, row);
        pen_put(&p, RED, row == 0 ? "H" : "┃");
    }
}

/* Only the step on show is laid out, as it is when that step is exported. */
static viewport draw(screen *out, const graph_input *in)
{
    const scene *const s = &in->track->scene;
    /* The top row is left for the headings, and the bottom row for the legend. */
    const rect area = {in->area.x, in->area.y + 1, in->area.width, in->area.height - 2};
    const viewport port = camera_viewport(in->camera, area, 3);
    layout l;
    layout_init(&l, &layers_layout,
                (layout_input){s->instance, .least_depth = deepest_label(s->trace)});
    scene_find_hops(s, &l.forest);
    layers_layout.add_step(&l);
    layers_layout.finish(&l, NULL);
    layers_layout.show_step(&l);
    for (hcst_vertex v = 0; v < s->instance->graph->vertex_count; v++)
        l.points[v] = dot_at(&port, l.scale, l.points[v]);
    draw_headings(out, in, &port, l.scale);
    graph_draw(out, in, area, l.points, true);
    layout_free(&l);
    return port;
}

const graph_pane layers_pane = {"layers", "layers", draw, NULL};
