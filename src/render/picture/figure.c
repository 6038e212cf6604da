/* Takes the steps from scenes, through a layout and its geometry, to display lists. */
#include "render/picture/figure.h"

#include "layout/sparsify.h"
#include "render/picture/paint.h"
#include "util/alloc.h"

/* How many unused edges and vertices a picture shows at most. A _SMALL limit is for one panel of a
 * sheet. */
#define MOST_UNUSED_EDGES 30000
#define MOST_UNUSED_EDGES_SMALL 1000
#define MOST_UNUSED_COSTS 60 /* only a thinned graph has this limit */
#define MOST_UNUSED_DOTS 3000
#define MOST_UNUSED_DOTS_SMALL 200

/* Chooses the edges that thinning keeps, or an even sample of them if they are still too many. */
static void choose_background(figure *f)
{
    const hcst_graph *const graph = f->instance->graph;
    int32_t kept = 0;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        kept += f->background[e] = sparsify_keeps(graph, f->scene.edge_ranks[e]);
    const int32_t stride =
        1 + (kept - 1) / (f->style.small ? MOST_UNUSED_EDGES_SMALL : MOST_UNUSED_EDGES);
    for (hcst_edge_id e = 0, seen = 0; e < graph->edge_count; e++) {
        f->background[e] = f->background[e] && seen++ % stride == 0;
        f->background_count += f->background[e];
    }
}

static bool is_thinned(const figure *f)
{
    return f->background_count > 0 && f->background_count < f->instance->graph->edge_count;
}

bool figure_has_unused_costs(const figure *f)
{
    return f->geometry.detail == DETAIL_FULL &&
           (!is_thinned(f) || f->background_count <= MOST_UNUSED_COSTS);
}

/* Notes in `used` all that the steps use, and adds the steps to `by_hops` unless it is NULL. */
static void survey_steps(scene *s, step_range steps, used_elements *used, layout *by_hops)
{
    for (size_t i = 0; i < steps.trace_count; i++) {
        const int32_t last = MIN(steps.last, steps.traces[i]->step_count - 1);
        hcst_state state;
        check_alloc(hcst_state_init(&state, steps.traces[i]));
        for (int32_t step = MIN(steps.first, last); step <= last; step++) {
            hcst_state_seek(&state, step);
            scene_show(s, &state);
            used_elements_add_scene(used, s);
            if (by_hops) {
                scene_find_hops(s, &by_hops->forest);
                by_hops->method->add_step(by_hops);
            }
        }
        hcst_state_free(&state);
    }
}

/* Bends the edges and places the text, for a picture of all that has a position. */
static void annotate(figure *f, const used_elements *used)
{
    const hcst_graph *const graph = f->instance->graph;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        f->vertices[v] =
            vec_is_point(f->layout.points[v]) && (f->shows_unused || used->vertices[v]);
    for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
        const hcst_vertex u = graph->edges[e].u, v = graph->edges[e].v;
        /* An unused edge to the waiting layer would run across all the others. */
        const bool waits =
            f->layout.forest.hops[u] == HOP_WAITING || f->layout.forest.hops[v] == HOP_WAITING;
        f->edges[e] =
            (used->edges[e] || (f->background[e] && !waits)) && f->vertices[u] && f->vertices[v];
    }
    geometry_annotate(&f->geometry, (geometry_content){f->vertices, f->edges, used->edges,
                                                       figure_has_unused_costs(f), used->marks});
}

/* The text is placed for the whole run, so that pictures exported one at a time match. */
static void annotate_for_run(figure *f, step_range steps)
{
    used_elements run;
    used_elements_init(&run, f->instance->graph);
    survey_steps(&f->scene, (step_range){steps.traces, steps.trace_count, 0, INT32_MAX}, &run,
                 NULL);
    annotate(f, &run);
    used_elements_free(&run);
}

hcst_status figure_open(figure *f, step_range steps, figure_style style, hcst_error *error)
{
    const hcst_instance *const instance = steps.traces[0]->instance;
    const layout_method *const method = style.layout;
    *f = (figure){.instance = instance,
                  .style = style,
                  .background = NEW(bool, instance->graph->edge_count),
                  .vertices = NEW(bool, instance->graph->vertex_count),
                  .edges = NEW(bool, instance->graph->edge_count)};
    f->shows_unused = method->whole_graph ||
                      (method->by_hops && instance->graph->vertex_count <= SCENE_MOST_SHOWN_WHOLE);
    scene_init(&f->scene, instance);
    used_elements_init(&f->used, instance->graph);
    layout_init(&f->layout, method,
                (layout_input){instance, steps, f->used.vertices, f->used.edges, style.engine,
                               .positions = style.positions});
    survey_steps(&f->scene, steps, &f->used, method->by_hops ? &f->layout : NULL);
    const hcst_status status = method->finish(&f->layout, error);
    if (status != HCST_OK)
        return status;

    geometry_init(&f->geometry, instance, f->layout.points, style.small);
    f->geometry.untagged = style.compared;
    if (f->shows_unused)
        choose_background(f);
    if (method->by_hops) {
        f->axis = hop_axis_fit(&f->geometry, &f->layout);
        return HCST_OK;
    }
    geometry_fit(&f->geometry, f->layout.points);
    if (method->whole_graph && f->geometry.detail != DETAIL_DOTS)
        annotate_for_run(f, steps);
    else
        annotate(f, &f->used);
    return HCST_OK;
}

void figure_free(figure *f)
{
    used_elements_free(&f->used);
    geometry_free(&f->geometry);
    layout_free(&f->layout);
    scene_free(&f->scene);
    free(f->background);
    free(f->vertices);
    free(f->edges);
}

/* Decides which vertices and edges the scene's picture shows, and moves them if the layout does. */
static void choose_shown(figure *f)
{
    const hcst_graph *const graph = f->instance->graph;
    used_elements now;
    used_elements_init(&now, graph);
    used_elements_add_scene(&now, &f->scene);
    if (f->style.layout->by_hops) {
        scene_find_hops(&f->scene, &f->layout.forest);
        f->style.layout->show_step(&f->layout);
        for (hcst_vertex v = 0; v < graph->vertex_count; v++)
            f->geometry.at[v] = hop_axis_point(&f->axis, f->layout.points[v]);
        annotate(f, &now);
    } else {
        const bool unused_too =
            f->style.layout->whole_graph &&
            graph->vertex_count <= (f->style.small ? MOST_UNUSED_DOTS_SMALL : MOST_UNUSED_DOTS);
        for (hcst_vertex v = 0; v < graph->vertex_count; v++)
            f->vertices[v] = unused_too || now.vertices[v];
        for (hcst_edge_id e = 0; e < graph->edge_count; e++)
            f->edges[e] = f->background[e] || now.edges[e];
    }
    used_elements_free(&now);
}

int32_t figure_draw(figure *f, const hcst_state *state, const hcst_state *other, display_list *d)
{
    scene_show(&f->scene, state);
    const int32_t only_here = other ? scene_mark_differences(&f->scene, other) : 0;
    /* Only a layout of the whole graph is sure to show both ends of the other tree's edges. */
    for (hcst_edge_id e = 0; other && e < f->instance->graph->edge_count; e++)
        if (f->scene.edge_roles[e] == EDGE_MISSING && !f->style.layout->whole_graph)
            f->scene.edge_roles[e] = EDGE_UNUSED;
    choose_shown(f);
    display_list_clear(d);
    d->size = f->geometry.size;
    d->paper = f->style.theme->paper;
    if (f->style.layout->by_hops)
        hop_axis_draw(&f->axis, &f->geometry, f->style.theme, d);
    paint_figure(f, d);
    return only_here;
}

void figure_remark(const figure *f, text *out)
{
    if (is_thinned(f))
        text_addf(out, "Unused edges are thinned out: at most %d of the %d are drawn. ",
                  f->background_count, f->instance->graph->edge_count);
    if (f->geometry.nudged && f->instance->positions && !f->style.engine)
        text_add(out, "Crowded vertices are moved apart. ");
    if (f->style.layout->by_hops && f->shows_unused && f->used.vertex_roles[VERTEX_UNUSED])
        text_add(out, "Unused vertices stand at their fewest hops. ");
    if (f->style.layout->by_hops && f->instance->hops == HCST_NO_LIMIT)
        text_add(out, "There is no hop limit. ");
}
