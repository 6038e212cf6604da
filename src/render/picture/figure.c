/* Turns steps into pictures. Each step becomes a scene, the layout and the geometry place its
 * vertices, and painting makes a display list of it. */
#include "render/picture/figure.h"

#include <string.h>

#include "layout/sparsify.h"
#include "render/picture/paint.h"
#include "util/alloc.h"

/* How many unused edges and vertices a picture shows at most. A _SMALL limit is for one panel of a
 * sheet. */
#define MOST_UNUSED_EDGES 30000
#define MOST_UNUSED_EDGES_SMALL 1000
#define MOST_UNUSED_COSTS 60 /* this applies only if some unused edges are left out */
#define MOST_UNUSED_DOTS 3000
#define MOST_UNUSED_DOTS_SMALL 200
/* A slide shrinks pictures of these sizes by less than a fifth. */
#define SLIDE_GOAL ((vec){732, 405})
#define SLIDE_GOAL_ROUND ((vec){630, 512})
#define SLIDE_TAG_FONT 11.0
#define ROOM_IN_AN_EXPORT 3400.0 /* points */

/* Chooses the unused edges to draw: the edges that sparsify_keeps accepts, or an even sample of
 * them if they are still too many. */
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
    if (f->layout.method->by_phase)
        return true;
    return f->geometry.detail == DETAIL_FULL &&
           (!is_thinned(f) || f->background_count <= MOST_UNUSED_COSTS);
}

static void show_scene(figure *f, const hcst_state *state)
{
    scene_show(&f->scene, state);
    if (f->style.blame)
        scene_mark_completion(&f->scene, f->style.blame, f->shows_unused);
}

/* Adds to `used` every vertex, edge and role that the steps use. It also adds each step to the
 * layout `by_hops`, unless that is NULL. */
static void survey_steps(figure *f, step_range steps, used_elements *used, layout *by_hops)
{
    const scene *const s = &f->scene;
    for (size_t i = 0; i < steps.trace_count; i++) {
        const int32_t last = MIN(steps.last, steps.traces[i]->step_count - 1);
        hcst_state state;
        check_alloc(hcst_state_init(&state, steps.traces[i]));
        for (int32_t step = MIN(steps.first, last); step <= last; step++) {
            hcst_state_seek(&state, step);
            show_scene(f, &state);
            used_elements_add_scene(used, s);
            if (by_hops) {
                scene_find_hops(s, &by_hops->forest);
                by_hops->method->add_step(by_hops);
            }
        }
        hcst_state_free(&state);
    }
}

/* Decides which of the placed vertices and edges to draw, bends those edges, and places their
 * text. */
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
                                                       figure_has_unused_costs(f), used->marks,
                                                       .focus = f->scene.focus});
}

/* Places the text for the whole run, so that pictures exported one at a time match. */
static void annotate_for_run(figure *f, step_range steps)
{
    used_elements run;
    used_elements_init(&run, f->instance->graph);
    survey_steps(f, (step_range){steps.traces, steps.trace_count, 0, INT32_MAX}, &run, NULL);
    annotate(f, &run);
    used_elements_free(&run);
}

/* Sizes the geometry for the finished layout. */
static void fit(figure *f, step_range steps)
{
    const layout_method *const method = f->layout.method;
    geometry_init(&f->geometry, f->instance, f->layout.points, f->style.small);
    f->geometry.untagged = f->style.compared;
    if (f->style.slide) {
        f->geometry.goal = method->round ? SLIDE_GOAL_ROUND : SLIDE_GOAL;
        f->geometry.tag_font.size = SLIDE_TAG_FONT;
    }
    if (f->shows_unused)
        choose_background(f);
    if (method->by_phase) {
        const double room = f->style.room > 0 ? f->style.room : ROOM_IN_AN_EXPORT;
        f->rings = ring_axis_fit(&f->geometry, &f->layout, room, f->style.upright_only);
        /* Names beside the vertices need the room, and a slide's table has U and itr. */
        f->geometry.untagged |= f->style.slide && f->geometry.names_beside;
    } else if (method->by_hops) {
        f->axis = hop_axis_fit(&f->geometry, &f->layout);
    } else {
        geometry_fit(&f->geometry, f->layout.points);
        if (method->whole_graph && f->geometry.detail != DETAIL_DOTS)
            annotate_for_run(f, steps);
        else
            annotate(f, &f->used);
    }
}

void figure_init(figure *f, const hcst_instance *instance, figure_style style)
{
    *f = (figure){.instance = instance,
                  .style = style,
                  .background = NEW(bool, instance->graph->edge_count),
                  .vertices = NEW(bool, instance->graph->vertex_count),
                  .edges = NEW(bool, instance->graph->edge_count),
                  .shown_edges = NEW(hcst_edge_id, instance->graph->edge_count),
                  .selected = HCST_NONE};
    used_elements_init(&f->used, instance->graph);
}

hcst_status figure_open(figure *f, step_range steps, figure_style style, hcst_error *error)
{
    const hcst_instance *const instance = steps.traces[0]->instance;
    figure_init(f, instance, style);
    scene_init(&f->scene, instance);
    layout_input input = {instance,
                          steps,
                          f->used.vertices,
                          f->used.edges,
                          style.engine,
                          style.positions,
                          .positions_are_computed = style.positions_are_computed,
                          .quiz = style.quiz,
                          .selects = style.selects};
    hcst_status status = layout_choose(style.layout, &input, &f->choice, error);
    if (status != HCST_OK)
        return status;
    const layout_method *const method = f->choice.method;
    input.positions = f->choice.positions ? f->choice.positions : input.positions;
    f->shows_unused = method->whole_graph ||
                      (method->add_step && instance->graph->vertex_count <= SCENE_MOST_SHOWN_WHOLE);
    layout_init(&f->layout, method, input);
    /* A layout by phase reads the traces itself. It needs survey_steps only if there is a legend,
     * or if the figure is a panel on a sheet. */
    if (!method->by_phase || !style.bare || style.small)
        survey_steps(f, steps, &f->used, method->add_step ? &f->layout : NULL);
    status = method->finish(&f->layout, error);
    if (status == HCST_OK)
        fit(f, steps);
    return status;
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
    free(f->shown_edges);
    free(f->choice.positions);
}

static void list_shown_edges(figure *f)
{
    const bool *const end = f->edges + f->instance->graph->edge_count;
    f->shown_count = 0;
    for (const bool *at = f->edges; (at = memchr(at, true, (size_t)(end - at))) != NULL; at++)
        f->shown_edges[f->shown_count++] = (hcst_edge_id)(at - f->edges);
}

/* Chooses the edges for a layout by phase, which shows only the edges that the step uses and those
 * of the selected vertex. The forbidden path is drawn through copies of its vertices, so that it
 * moves no real vertex. */
static void choose_by_phase(figure *f)
{
    const hcst_graph *const graph = f->instance->graph;
    const hcst_vertex selected = f->selected;
    const uint8_t *const roles = f->scene.edge_roles;
    bool *const edges = f->edges;
    const edge_role strongest_left_out = f->all_forbidden ? EDGE_UNUSED : EDGE_FORBIDDEN;
    scene_find_phase_hops(&f->scene, edge_roles_above(strongest_left_out), selected,
                          &f->layout.forest);
    for (hcst_edge_id e = 0, count = graph->edge_count; e < count; e++)
        edges[e] = roles[e] > strongest_left_out;
    if (selected != HCST_NONE)
        for (int32_t i = graph->first_arc[selected]; i < graph->first_arc[selected + 1]; i++)
            edges[graph->arcs[i].edge] |= roles[graph->arcs[i].edge] == EDGE_UNUSED;
}

hcst_edge_id figure_edge_into(const figure *f, const hcst_path *path, int32_t i)
{
    return hcst_graph_edge(f->instance->graph, path->vertices[i - 1], path->vertices[i]);
}

/* Returns the step's path if the scene shows all of it as an offer, and else an empty path. */
static hcst_path shown_offer(const figure *f)
{
    for (int32_t i = 1; i < f->path.count; i++) {
        const hcst_edge_id e = figure_edge_into(f, &f->path, i);
        if (e == HCST_NONE || f->scene.edge_roles[e] != EDGE_OFFERED)
            return (hcst_path){0};
    }
    return f->path;
}

bool figure_draws_offer_apart(const figure *f, int32_t i)
{
    return vec_is_point(f->layout.rehung_points[i - 1]) || vec_is_point(f->layout.rehung_points[i]);
}

/* Returns the curve from one of the layout's points, at which `parent` is shown, to another. */
static curve curve_between(const figure *f, hcst_vertex parent, vec start, vec end)
{
    const vec from = ring_axis_point(&f->rings, start), to = ring_axis_point(&f->rings, end);
    return end.x > start.x ? geometry_branch(&f->geometry, parent, from, to)
                           : curve_straight(from, to);
}

static vec offer_point(const layout *l, int32_t i)
{
    return vec_is_point(l->rehung_points[i]) ? l->rehung_points[i]
                                             : l->points[l->offer.vertices[i]];
}

curve figure_offer_curve(const figure *f, int32_t i)
{
    const layout *const l = &f->layout;
    return curve_between(f, l->offer.vertices[i - 1], offer_point(l, i - 1), offer_point(l, i));
}

curve figure_forbidden_curve(const figure *f, int32_t i)
{
    const layout *const l = &f->layout;
    return curve_between(f, l->forbidden.vertices[i - 1], l->forbidden_points[i - 1],
                         l->forbidden_points[i]);
}

/* Where the offer is drawn apart, its edge stays in place only as an edge of the tree. */
static void leave_out_offer_apart(figure *f)
{
    for (int32_t i = 1; i < f->layout.offer.count; i++) {
        if (!figure_draws_offer_apart(f, i))
            continue;
        const hcst_edge_id e = figure_edge_into(f, &f->layout.offer, i);
        f->edges[e] = scene_in_tree(&f->scene, e);
        if (f->edges[e])
            f->scene.edge_roles[e] = EDGE_TREE;
    }
}

/* Appends to `boxes` those of a path's vertices that have `points`, and returns their number. */
static int32_t list_copies(const figure *f, const hcst_path *path, const vec *points, extent *boxes)
{
    int32_t count = 0;
    for (int32_t i = 0; i < path->count; i++)
        if (vec_is_point(points[i]))
            boxes[count++] = extent_around(ring_axis_point(&f->rings, points[i]),
                                           f->geometry.sizes[path->vertices[i]]);
    return count;
}

/* Lists the curves of the edges that are drawn apart, and returns their number. */
static int32_t list_curves_apart(const figure *f, curve *curves)
{
    int32_t count = 0;
    for (int32_t i = 1; i < f->layout.forbidden.count; i++)
        curves[count++] = figure_forbidden_curve(f, i);
    for (int32_t i = 1; i < f->layout.offer.count; i++)
        if (figure_draws_offer_apart(f, i))
            curves[count++] = figure_offer_curve(f, i);
    return count;
}

static void show_by_phase(figure *f)
{
    const hcst_graph *const graph = f->instance->graph;
    choose_by_phase(f);
    f->layout.offer = shown_offer(f);
    f->layout.method->show_step(&f->layout);
    leave_out_offer_apart(f);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        f->vertices[v] = vec_is_point(f->layout.points[v]);
        if (f->vertices[v])
            f->geometry.at[v] = ring_axis_point(&f->rings, f->layout.points[v]);
    }
    if (geometry_is_crowded(&f->geometry))
        return;
    bool *const used = NEW(bool, graph->edge_count);
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        used[e] = f->scene.edge_roles[e] != EDGE_UNUSED;
    const layout *const l = &f->layout;
    extent *const copies = NEW(extent, l->forbidden.count + l->offer.count);
    int32_t count = list_copies(f, &l->forbidden, l->forbidden_points, copies);
    count += list_copies(f, &l->offer, l->rehung_points, copies + count);
    curve *const curves = NEW(curve, l->forbidden.count + l->offer.count);
    const int32_t curve_count = list_curves_apart(f, curves);
    geometry_annotate(&f->geometry,
                      (geometry_content){f->vertices, f->edges, used, true, f->scene.marks,
                                         f->scene.focus, copies, count, curves, curve_count});
    free(curves);
    free(copies);
    free(used);
}

/* Decides which vertices and edges the scene's picture shows, and moves them if the layout does. */
static void choose_shown(figure *f)
{
    const hcst_graph *const graph = f->instance->graph;
    used_elements now;
    used_elements_init(&now, graph);
    used_elements_add_scene(&now, &f->scene);
    if (f->layout.method->by_hops) {
        scene_find_hops(&f->scene, &f->layout.forest);
        f->layout.method->show_step(&f->layout);
        for (hcst_vertex v = 0; v < graph->vertex_count; v++)
            f->geometry.at[v] = hop_axis_point(&f->axis, f->layout.points[v]);
        annotate(f, &now);
    } else {
        const bool unused_too =
            f->layout.method->whole_graph &&
            graph->vertex_count <= (f->style.small ? MOST_UNUSED_DOTS_SMALL : MOST_UNUSED_DOTS);
        for (hcst_vertex v = 0; v < graph->vertex_count; v++)
            f->vertices[v] = unused_too || now.vertices[v];
        for (hcst_edge_id e = 0; e < graph->edge_count; e++)
            f->edges[e] = f->background[e] || now.edges[e];
    }
    used_elements_free(&now);
}

int32_t figure_show(figure *f, const hcst_state *state, const hcst_state *other)
{
    show_scene(f, state);
    f->layout.step = f->style.compared ? INT32_MAX : state->step;
    f->path = f->scene.step->path;
    f->layout.forbidden = shown_forbidden_path(&f->scene);
    f->budget = f->scene.step->budget;
    f->dims_shared = other != NULL;
    const int32_t only_here = other ? scene_mark_differences(&f->scene, other) : 0;
    /* Only a layout of the whole graph is sure to show both ends of the other tree's edges. */
    for (hcst_edge_id e = 0; other && e < f->instance->graph->edge_count; e++)
        if (f->scene.edge_roles[e] == EDGE_MISSING && !f->layout.method->whole_graph)
            f->scene.edge_roles[e] = EDGE_UNUSED;
    return only_here;
}

void figure_paint(figure *f, display_list *d)
{
    const layout_method *const method = f->layout.method;
    const theme *const look = f->style.theme;
    const char *const unit = f->scene.facts.counts_labels ? "label" : "hop";
    display_list_clear(d);
    d->size = f->geometry.size;
    d->paper = look->paper;
    if (method->by_phase) {
        show_by_phase(f);
        ring_axis_draw(&f->rings, &f->geometry, look, unit, d);
        if (f->layout.forbidden.count > 0)
            ring_axis_draw_limit(&f->rings, &f->geometry, look, f->budget, d);
    } else {
        choose_shown(f);
        if (method->by_hops)
            hop_axis_draw(&f->axis, &f->geometry, look, unit, d);
    }
    list_shown_edges(f);
    paint_figure(f, d);
}

int32_t figure_draw(figure *f, const hcst_state *state, const hcst_state *other, display_list *d)
{
    const int32_t only_here = figure_show(f, state, other);
    figure_paint(f, d);
    return only_here;
}

void figure_remark(const figure *f, text *out)
{
    if (is_thinned(f))
        text_addf(out, "Unused edges are thinned out: at most %d of the %d are drawn. ",
                  f->background_count, f->instance->graph->edge_count);
    if (f->geometry.nudged && f->instance->positions && !f->style.engine)
        text_add(out, "Crowded vertices are moved apart. ");
    if (f->layout.method->by_hops && f->shows_unused && f->used.vertex_roles[VERTEX_UNUSED])
        text_add(out, "Steiner vertices outside the tree stand where a path of the step puts them, "
                      "or else at their fewest hops. ");
    if (f->layout.method->by_hops && f->instance->hops == HCST_NO_LIMIT)
        text_add(out, "There is no hop limit. ");
}
