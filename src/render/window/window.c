/* Makes a figure of one scene, fits it to a window, and paints it with the marks that only a screen
 * has: the selection, the picked edge, and the vertex whose turn it is. */
#include "render/window/window.h"

#include "render/picture/legend.h"
#include "render/picture/text_metrics.h"
#include "render/window/window_fit.h"
#include "util/alloc.h"

#define MARK_GAP 4.0 /* points between a vertex and the mark around it */
#define LEGEND_GAP 12.0
#define MOST_LAYERS_AHEAD 12

/* The bare graph has no step and no marks, so it gets blank ones. The caller frees the result. */
static hcst_mark *fill_bare_scene(scene *s)
{
    static const hcst_step no_step = {.kind = HCST_STEP_START, .vertex = HCST_NONE};
    hcst_mark *const marks = NEW(hcst_mark, s->instance->graph->vertex_count);
    for (hcst_vertex v = 0; v < s->instance->graph->vertex_count; v++)
        marks[v] =
            (hcst_mark){.parent = HCST_NONE, .label = HCST_NONE, .u = HCST_NONE, .itr = HCST_NONE};
    s->step = &no_step;
    s->marks = marks;
    return marks;
}

/* Does what figure_show does, but for a scene that the caller has already worked out. */
static void take_scene(figure *f, const window_request *request)
{
    const hcst_edge_id edge_count = f->instance->graph->edge_count;
    const bool has_bid = request->bid && request->bid->forbidden.count > 0;
    f->scene.edge_roles = COPY(request->scene->edge_roles, edge_count);
    for (hcst_edge_id e = 0; request->compared && request->method->by_hops && e < edge_count; e++)
        if (f->scene.edge_roles[e] == EDGE_MISSING)
            f->scene.edge_roles[e] = EDGE_UNUSED;
    f->path = f->scene.step->path;
    f->layout.step = request->step;
    f->layout.forbidden = has_bid ? request->bid->forbidden : shown_forbidden_path(&f->scene);
    f->budget = has_bid ? request->bid->budget : f->scene.step->budget;
    f->all_forbidden = request->all_forbidden && !request->bid;
    f->dims_shared = request->compared;
    f->selected = request->selected;
    used_elements_add_scene(&f->used, &f->scene);
    for (edge_role role = 0; role < EDGE_ROLE_COUNT; role++)
        if (request->role_names[role])
            f->used.edge_names[role][0] = request->role_names[role];
}

static window_fit lay_out(figure *f, const window_request *request)
{
    const layout_method *const method = request->method;
    geometry_init_snug(&f->geometry, f->instance);
    f->geometry.untagged = request->compared;
    f->geometry.few_tags = hcst_terminal_count(f->instance) > MOST_FULLY_TAGGED;
    if (!method->by_hops)
        return window_fit_network(f, request);
    if (method->add_step) {
        scene_find_hops(&f->scene, &f->layout.forest);
        method->add_step(&f->layout);
    }
    method->finish(&f->layout, NULL); /* A layout by hops calls no engine, so it cannot fail. */
    return window_fit_hops(f, request);
}

/* Draws an outline around a vertex. If `named` is set and the vertices are dots, it adds the
 * vertex's name too. */
static void mark_vertex(const figure *f, hcst_vertex v, pen outline, bool named, display_list *d)
{
    const geometry *const g = &f->geometry;
    if (v == HCST_NONE || !f->vertices[v])
        return;
    const shape_type kind = geometry_shape(g, v);
    const double gap = 2 * MARK_GAP * g->emphasis * (kind == SHAPE_DIAMOND ? 1.4 : 1);
    const shape mark = {.at = g->at[v],
                        .size = vec_add(g->sizes[v], (vec){gap, gap}),
                        .turn = geometry_turn(g, v, g->at[v]),
                        .kind = kind,
                        .outline = outline,
                        .classes = display_list_store(d, "decor mark"),
                        .source = {SOURCE_VERTEX, v}};
    display_list_add_shape(d, mark);
    if (!named || g->detail != DETAIL_DOTS)
        return;
    text name = {0};
    geometry_name(g, v, &name);
    const font bold = {f->style.theme->paper, 11, true};
    const vec size = vec_add(text_metrics_size(text_string(&name), bold), (vec){5, 2});
    display_list_add_shape(d, (shape){.at = {mark.at.x, mark.at.y - (mark.size.y + size.y) / 2},
                                      .size = size,
                                      .kind = SHAPE_BOX,
                                      .fill = outline.ink,
                                      .font = bold,
                                      .string = display_list_store(d, text_string(&name)),
                                      .classes = display_list_store(d, "label name"),
                                      .source = mark.source});
    text_free(&name);
}

static void mark_edge(const figure *f, hcst_edge_id e, display_list *d)
{
    if (e == HCST_NONE || !f->edges[e] || f->scene.edge_roles[e] == EDGE_UNUSED)
        return;
    const colour ink = (f->style.theme->edges[EDGE_OFFERED].line.ink & ~0xFFU) | 0x90;
    display_list_add_stroke(d, (stroke){geometry_curve(&f->geometry, e),
                                        {ink, 13 * f->geometry.emphasis, DASH_SOLID},
                                        HCST_NONE,
                                        HCST_NONE,
                                        display_list_store(d, "decor mark"),
                                        {SOURCE_EDGE, e}});
}

static void add_marks(const figure *f, display_list *d)
{
    const theme *const look = f->style.theme;
    const hcst_vertex focus = f->scene.focus;
    const double width = 1.8 * f->geometry.emphasis;
    if (focus != HCST_NONE && focus != f->selected && f->scene.vertex_roles[focus] < VERTEX_OFFERED)
        mark_vertex(f, focus, (pen){look->edges[EDGE_OFFERED].line.ink, width, DASH_SOLID}, false,
                    d);
    mark_vertex(f, f->selected, (pen){look->ink, width, DASH_SOLID}, f->selected != focus, d);
}

/* Adds an entry at `*left` if it fits, and moves `*left` past it. */
static void add_legend_entry(display_list *legend, const display_list *entry, double *left)
{
    if (*left + entry->size.x > legend->size.x)
        return;
    display_list_add_list(legend, entry, (vec){*left, (legend->size.y - LEGEND_ROW_HEIGHT) / 2}, 1);
    *left += entry->size.x + LEGEND_GAP;
}

/* The legend has only one row, which may not hold every entry. The edges' entries come first, since
 * they say what the step does. */
static void draw_legend(const figure *f, display_list *legend)
{
    display_list entry = {0};
    double left = LEGEND_GAP / 2;
    if (geometry_is_crowded(&f->geometry)) {
        entry.size.x = display_list_add_text(
            &entry, (vec){0, LEGEND_ROW_HEIGHT / 2}, (font){f->style.theme->ink, 10.5, false},
            f->geometry.detail == DETAIL_DOTS ? "+ zooms to names" : "+ zooms to costs",
            "decor legend");
        add_legend_entry(legend, &entry, &left);
    }
    for (int row = LEGEND_ROWS - 1; row >= 0; row--)
        for (int i = 0; i < LEGEND_ENTRIES; i++)
            if (legend_entry(f, i, &entry) == row)
                add_legend_entry(legend, &entry, &left);
    display_list_free(&entry);
}

void window_picture_start(window_picture *picture, vec size, double legend_height, colour paper)
{
    display_list_clear(&picture->body);
    display_list_clear(&picture->legend);
    picture->body.size = size;
    picture->legend.size = (vec){size.x, legend_height};
    picture->body.paper = picture->legend.paper = paper;
    picture->stretch = (vec){1, 1};
}

void window_draw(const window_request *request, window_picture *picture)
{
    const hcst_instance *const instance = request->scene->instance;
    window_picture_start(picture, request->size, request->legend_height, request->theme->paper);
    if (instance->graph->vertex_count == 0)
        return;
    figure f;
    figure_init(&f, instance, (figure_style){request->method, request->theme, .bare = true});
    /* A quiz cannot know how deep the tree will get, so it starts with the layers up to H. */
    const bool shows_all_layers = request->quiz && instance->hops <= MOST_LAYERS_AHEAD;
    layout_init(&f.layout, request->method,
                (layout_input){instance, request->steps,
                               .least_depth = shows_all_layers ? instance->hops : 0,
                               .quiz = request->quiz, .selects = true});
    f.scene = *request->scene;
    hcst_mark *const blank_marks = f.scene.step ? NULL : fill_bare_scene(&f.scene);
    take_scene(&f, request);
    const window_fit fit = lay_out(&f, request);

    display_list unscaled = {0};
    figure_paint(&f, &unscaled);
    add_marks(&f, &unscaled);
    mark_edge(&f, request->picked, &unscaled);
    display_list_add_list(&picture->body, &unscaled, fit.corner, fit.scale);
    draw_legend(&f, &picture->legend);
    picture->stretch = fit.stretch;

    display_list_free(&unscaled);
    free(blank_marks);
    /* The rest of the scene belongs to the caller. */
    f.scene = (scene){.edge_roles = f.scene.edge_roles};
    figure_free(&f);
}

void window_picture_free(window_picture *picture)
{
    display_list_free(&picture->body);
    display_list_free(&picture->legend);
}
