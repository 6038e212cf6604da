#include "render/picture/figure.h"

#include <hcst/builder.h>

#include "layout/network/positions.h"
#include "layout/sparsify.h"
#include "render/picture/paint.h"
#include "util/alloc.h"

#define MOST_BACKDROP 30000 /* unused edges */
#define MOST_BACKDROP_SMALL 1000
#define MOST_IDLE_COSTS 60  /* in a dense graph */
#define MOST_IDLE_DOTS 3000 /* vertices in a graph whose unused ones are drawn */
#define MOST_IDLE_DOTS_SMALL 200
#define MOST_KEPT_IN_PLACE 20 /* vertices in a graph whose tree gets no layout of its own */

/* The backbone, or every so-manyth edge of a huge one. */
static void choose_backdrop(figure *f)
{
    sparse_graph b;
    sparsify(&b, f->instance->graph);
    const int32_t stride =
        1 + (b.edge_count - 1) / (f->style.small ? MOST_BACKDROP_SMALL : MOST_BACKDROP);
    for (hcst_edge_id e = 0, seen = 0; e < f->instance->graph->edge_count; e++) {
        f->backdrop[e] = b.kept[e] && seen++ % stride == 0;
        f->backdrop_count += f->backdrop[e];
    }
    sparsify_free(&b);
}

static hcst_status fit_network(figure *f, const bool *shown, hcst_error *error)
{
    vec *laid_out = NULL;
    if (f->style.engine || !f->style.positions) {
        const hcst_status status = positions_layout(f->instance, f->style.engine, &laid_out, error);
        if (status != HCST_OK)
            return status;
    }
    geometry_fit(&f->geometry, laid_out ? laid_out : f->style.positions, shown);
    free(laid_out);
    return HCST_OK;
}

static bool is_thinned(const figure *f)
{
    return f->backdrop_count > 0 && f->backdrop_count < f->instance->graph->edge_count;
}

bool figure_has_idle_costs(const figure *f)
{
    return f->geometry.detail == DETAIL_FULL &&
           (!is_thinned(f) || f->backdrop_count <= MOST_IDLE_COSTS);
}

static void start_board(figure *f, hcst_vertex shown)
{
    geometry_init(&f->geometry, f->instance, shown, f->style.small);
    f->geometry.untagged = f->style.compared;
}

static void label_board(figure *f, const used_elements *c, const bool *vertices)
{
    const hcst_graph *const graph = f->instance->graph;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        f->edges[e] = (c->edges[e] || f->backdrop[e]) && vertices[graph->edges[e].u] &&
                      vertices[graph->edges[e].v];
    geometry_annotate(&f->geometry, (geometry_content){vertices, f->edges, c->edges,
                                                       figure_has_idle_costs(f), c->marks});
}

/* Labels are placed for the whole run, so that pictures made one at a time match too. */
static hcst_status open_network(figure *f, step_range steps, hcst_error *error)
{
    const hcst_graph *const graph = f->instance->graph;
    choose_backdrop(f);
    start_board(f, graph->vertex_count);
    const hcst_status status = fit_network(f, NULL, error);
    if (status != HCST_OK || f->geometry.detail == DETAIL_DOTS)
        return status;
    used_elements whole;
    used_elements_init(&whole, graph);
    used_elements_add(&whole, (step_range){steps.traces, steps.trace_count, 0, INT32_MAX});
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        f->vertices[v] = true;
    label_board(f, &whole, f->vertices);
    used_elements_free(&whole);
    return HCST_OK;
}

/* The cast as a graph of its own. Its vertices keep their names, and so their order. */
static hcst_status build_part(const hcst_graph *graph, const used_elements *c, hcst_instance **part,
                              hcst_error *error)
{
    hcst_builder *const builder = must(hcst_builder_new());
    hcst_vertex *const ids = NEW(hcst_vertex, graph->vertex_count);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        if (c->vertices[v])
            check_alloc(hcst_builder_vertex(builder, graph->names[v], &ids[v], NULL) == HCST_OK);
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        if (c->edges[e])
            check_alloc(hcst_builder_edge(builder, ids[graph->edges[e].u], ids[graph->edges[e].v],
                                          (hcst_decimal){.digits = 1}, NULL) == HCST_OK);
    free(ids);
    return hcst_builder_finish(builder, part, NULL, error);
}

static hcst_status fit_tree(figure *f, const used_elements *c, hcst_error *error)
{
    const hcst_graph *const graph = f->instance->graph;
    hcst_instance *part = NULL;
    vec *laid_out = NULL;
    hcst_status status = build_part(graph, c, &part, error);
    if (status == HCST_OK)
        status = positions_layout(part, f->style.engine, &laid_out, error);
    if (status == HCST_OK) {
        vec *const points = NEW(vec, graph->vertex_count);
        for (hcst_vertex v = 0, i = 0; v < graph->vertex_count; v++)
            if (c->vertices[v])
                points[v] = laid_out[i++];
        geometry_fit(&f->geometry, points, c->vertices);
        free(points);
    }
    free(laid_out);
    hcst_instance_free(part);
    return status;
}

/* Hangs what has no parent after `step` as the result will, so that it has somewhere to wait. */
static void add_future(used_elements *c, const hcst_trace *trace, int32_t step)
{
    const hcst_graph *const graph = trace->instance->graph;
    hcst_state now, result;
    check_alloc(hcst_state_init(&now, trace) && hcst_state_init(&result, trace));
    hcst_state_seek(&now, step);
    hcst_state_seek(&result, INT32_MAX);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        const hcst_vertex parent = result.marks[v].parent;
        const hcst_edge_id e = parent == HCST_NONE ? HCST_NONE : hcst_graph_edge(graph, parent, v);
        if (e != HCST_NONE && now.marks[v].parent == HCST_NONE)
            c->edges[e] = c->vertices[v] = c->vertices[parent] = true;
    }
    hcst_state_free(&now);
    hcst_state_free(&result);
}

static hcst_status open_tree(figure *f, step_range steps, hcst_error *error)
{
    const hcst_graph *const graph = f->instance->graph;
    used_elements c;
    used_elements_init(&c, graph);
    used_elements_add(&c, steps);
    add_future(&c, steps.traces[0], steps.last);
    hcst_vertex shown = 0;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        shown += c.vertices[v];
    start_board(f, shown);
    const bool placed = f->instance->positions && !f->style.engine;
    const hcst_status status = graph->vertex_count <= MOST_KEPT_IN_PLACE
                                   ? fit_network(f, NULL, error)
                               : placed ? fit_network(f, c.vertices, error)
                                        : fit_tree(f, &c, error);
    if (status == HCST_OK)
        label_board(f, &c, c.vertices);
    used_elements_free(&c);
    return status;
}

static void open_layers(figure *f, step_range steps)
{
    layers_init(&f->layers, steps);
    start_board(f, f->layers.vertex_count);
    f->axis = hop_axis_fit(&f->geometry, &f->layers);
    if (f->layers.whole)
        choose_backdrop(f);
}

hcst_status figure_open(figure *f, step_range steps, figure_style style, hcst_error *error)
{
    const hcst_instance *const instance = steps.traces[0]->instance;
    *f = (figure){.instance = instance,
                  .style = style,
                  .backdrop = NEW(bool, instance->graph->edge_count),
                  .vertices = NEW(bool, instance->graph->vertex_count),
                  .edges = NEW(bool, instance->graph->edge_count)};
    scene_init(&f->scene, instance);
    used_elements_init(&f->used, instance->graph);
    used_elements_add(&f->used, steps);
    if (style.layout == LAYOUT_NETWORK)
        return open_network(f, steps, error);
    if (style.layout == LAYOUT_TREE)
        return open_tree(f, steps, error);
    open_layers(f, steps);
    return HCST_OK;
}

void figure_free(figure *f)
{
    used_elements_free(&f->used);
    geometry_free(&f->geometry);
    layers_free(&f->layers);
    scene_free(&f->scene);
    free(f->backdrop);
    free(f->vertices);
    free(f->edges);
    *f = (figure){0};
}

static void stand_in_ranks(figure *f, const hcst_state *state)
{
    layers_show(&f->layers, state, &f->scene);
    for (hcst_vertex v = 0; v < f->instance->graph->vertex_count; v++) {
        const layer_slot *const s = layers_slot(&f->layers, v);
        f->vertices[v] = s != NULL;
        if (s)
            f->geometry.at[v] = hop_axis_point(&f->axis, s);
    }
}

static void choose_shown(figure *f, const hcst_state *state)
{
    const hcst_graph *const graph = f->instance->graph;
    const bool network = f->style.layout == LAYOUT_NETWORK;
    const bool idle_too =
        network && graph->vertex_count <= (f->style.small ? MOST_IDLE_DOTS_SMALL : MOST_IDLE_DOTS);
    used_elements now;
    used_elements_init(&now, graph);
    used_elements_add_scene(&now, &f->scene);
    if (f->style.layout == LAYOUT_LAYERS) {
        stand_in_ranks(f, state);
        label_board(f, &now, f->vertices);
    } else {
        for (hcst_vertex v = 0; v < graph->vertex_count; v++)
            f->vertices[v] = idle_too || now.vertices[v];
        for (hcst_edge_id e = 0; e < graph->edge_count; e++)
            f->edges[e] = f->backdrop[e] || now.edges[e];
    }
    used_elements_free(&now);
}

int32_t figure_draw(figure *f, const hcst_state *state, const hcst_mark *other, display_list *d)
{
    scene_show(&f->scene, state);
    const int32_t only_here = other ? scene_contrast(&f->scene, other) : 0;
    /* Only the network is sure to have the ends of the other tree's edges, in the same places. */
    for (hcst_edge_id e = 0; other && e < f->instance->graph->edge_count; e++)
        if (f->scene.edge_roles[e] == EDGE_MISSING && f->style.layout != LAYOUT_NETWORK)
            f->scene.edge_roles[e] = EDGE_UNUSED;
    choose_shown(f, state);
    display_list_clear(d);
    d->size = f->geometry.size;
    d->paper = f->style.theme->paper;
    if (f->style.layout == LAYOUT_LAYERS)
        hop_axis_draw(&f->axis, &f->geometry, f->style.theme, d);
    paint_figure(f, hcst_state_step(state), d);
    return only_here;
}

void figure_remark(const figure *f, text *out)
{
    if (is_thinned(f))
        text_addf(out, "Unused edges are thinned out: at most %d of the %d are drawn. ",
                  f->backdrop_count, f->instance->graph->edge_count);
    if (f->geometry.nudged && f->instance->positions && !f->style.engine)
        text_add(out, "Crowded vertices are moved apart. ");
    if (f->style.layout == LAYOUT_LAYERS &&
        (f->used.vertex_roles[VERTEX_WAITING] ||
         (f->layers.whole && f->used.vertex_roles[VERTEX_UNUSED])))
        text_add(out, "Vertices outside the tree stand at their fewest hops. ");
    if (f->style.layout == LAYOUT_LAYERS && f->instance->hops == HCST_NO_LIMIT)
        text_add(out, "There is no hop limit. ");
}
