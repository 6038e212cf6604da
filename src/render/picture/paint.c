/* Paints vertices, edges, costs and tags. Where the vertices are only dots, it highlights the
 * step's path and names its vertices in call-outs. */
#include "render/picture/paint.h"

#include "render/picture/text_metrics.h"
#include "util/alloc.h"

#define MOST_CALLED_OUT 8 /* vertices of a path; a longer one has only its ends named */
#define MOST_UNCOVERED 60 /* vertices; among more, a name may cover the dots of others */
#define FAR_AWAY 11.0
#define CALLOUT_REACH 40.0
#define LEAST_HIGHLIGHT 0.6 /* the least line weight of the step's own edges */
#define LEAST_HIGHLIGHT_DOT 7.0
#define HIGHLIGHT_WIDTH 11.0

typedef struct {
    const figure *figure;
    const geometry *geometry;
    const scene *scene;
    const theme *theme;
    display_list *list;
    int32_t *shapes; /* of each vertex */
    text string;
} painter;

/* Stores the string that has been put together, and starts a new one. */
static size_t store_string(painter *p)
{
    const size_t kept = display_list_store(p->list, text_string(&p->string));
    text_clear(&p->string);
    return kept;
}

static bool is_in_action(vertex_role role)
{
    return role == VERTEX_OFFERED || role == VERTEX_ADDED || role == VERTEX_DROPPED;
}

static size_t vertex_classes(painter *p, hcst_vertex v)
{
    static const char *const kinds[] = {
        [SHAPE_DIAMOND] = "root", [SHAPE_BOX] = "terminal", [SHAPE_OVAL] = "steiner"};
    static const char *const roles[VERTEX_ROLE_COUNT] = {
        [VERTEX_UNUSED] = "outside", [VERTEX_WAITING] = "waiting", [VERTEX_OPEN] = "open",
        [VERTEX_IN_TREE] = "joined", [VERTEX_OFFERED] = "offered", [VERTEX_ADDED] = "added",
        [VERTEX_DROPPED] = "dropped"};
    text_addf(&p->string, "vertex %s %s", kinds[geometry_shape(p->geometry, v)],
              roles[p->scene->vertex_roles[v]]);
    return store_string(p);
}

vertex_style paint_vertex_style(const figure *f, vertex_role role)
{
    vertex_style look = f->style.theme->vertices[role];
    if (f->geometry.detail == DETAIL_DOTS) { /* a dot is too small for tints and dashes */
        look.outline.dash = DASH_SOLID;
        look.fill = role == VERTEX_IN_TREE ? look.outline.ink : look.fill;
    }
    return look;
}

static void paint_vertex(painter *p, hcst_vertex v)
{
    const vertex_role role = p->scene->vertex_roles[v];
    const vertex_style look = paint_vertex_style(p->figure, role);
    shape s = {.at = p->geometry->at[v],
               .size = p->geometry->sizes[v],
               .kind = geometry_shape(p->geometry, v),
               .outline = look.outline,
               .fill = look.fill,
               .font = {look.ink, p->geometry->name_font.size, false},
               .name = display_list_store(p->list, p->geometry->instance->graph->names[v]),
               .classes = vertex_classes(p, v),
               .source = {SOURCE_VERTEX, v}};
    if (p->geometry->detail != DETAIL_DOTS) {
        geometry_name(p->geometry, v, &p->string);
        s.string = store_string(p);
    } else if (is_in_action(role)) {
        s.size.x = s.size.y = MAX(s.size.x, LEAST_HIGHLIGHT_DOT);
        s.outline.width *= LEAST_HIGHLIGHT;
    } else if (role == VERTEX_UNUSED) { /* translucent, so it does not cut a tree edge */
        s.size = vec_scale(s.size, 0.8);
        s.outline = (pen){0};
        s.fill = p->theme->edges[EDGE_UNUSED].line.ink;
    } else {
        s.outline.width *= p->geometry->weight;
    }
    if (s.kind == SHAPE_DIAMOND && p->geometry->detail == DETAIL_DOTS)
        s.outline = (pen){p->theme->ink, 1.2, DASH_SOLID};
    p->shapes[v] = display_list_add_shape(p->list, s);
}

static size_t edge_classes(painter *p, hcst_edge_id e)
{
    static const char *const roles[EDGE_ROLE_COUNT] = {
        [EDGE_UNUSED] = "unused",       [EDGE_FORBIDDEN] = "forbidden", [EDGE_RIVAL] = "rival",
        [EDGE_MISSING] = "missing",     [EDGE_DROPPED] = "dropped",     [EDGE_TREE] = "tree",
        [EDGE_DIFFERENT] = "different", [EDGE_OFFERED] = "offered",     [EDGE_ADDED] = "added"};
    const edge_role role = p->scene->edge_roles[e];
    text_add(&p->string, role != EDGE_TREE && scene_in_tree(p->scene, e) ? "tree " : "");
    text_add(&p->string, roles[role]);
    return store_string(p);
}

static void paint_edge(painter *p, hcst_edge_id e)
{
    const hcst_edge edge = p->geometry->instance->graph->edges[e];
    const edge_role role = p->scene->edge_roles[e];
    const bool resting = role == EDGE_UNUSED || role == EDGE_TREE || role == EDGE_MISSING;
    const bool ends_shown = p->figure->vertices[edge.u] && p->figure->vertices[edge.v];
    pen line = p->theme->edges[role].line;
    line.width *= resting ? p->geometry->weight : MAX(p->geometry->weight, LEAST_HIGHLIGHT);
    if (role == EDGE_DIFFERENT && p->geometry->detail == DETAIL_DOTS) /* there may be hundreds */
        line.width = p->theme->edges[role].line.width * p->geometry->weight;
    display_list_add_stroke(p->list, (stroke){geometry_curve(p->geometry, e),
                                              line,
                                              ends_shown ? p->shapes[edge.u] : HCST_NONE,
                                              ends_shown ? p->shapes[edge.v] : HCST_NONE,
                                              edge_classes(p, e),
                                              {SOURCE_EDGE, e}});
}

/* Underlays the step's path with a wide translucent line, so that it can be found among
 * thousands of edges. */
static void highlight_path(painter *p, const hcst_path *path)
{
    for (int32_t i = 1; i < path->count; i++) {
        const hcst_edge_id e =
            hcst_graph_edge(p->geometry->instance->graph, path->vertices[i - 1], path->vertices[i]);
        if (e == HCST_NONE || p->scene->edge_roles[e] < EDGE_OFFERED)
            continue;
        const curve c = geometry_curve(p->geometry, e);
        const colour ink = p->theme->edges[p->scene->edge_roles[e]].line.ink;
        const pen wide = {(ink & ~0xFFU) | 0x48, HIGHLIGHT_WIDTH, DASH_SOLID};
        stroke *const line = display_list_add_line(p->list, c.from, c.to, wide, "decor highlight");
        line->source = (item_source){SOURCE_EDGE, e};
    }
}

static void paint_cost(painter *p, hcst_edge_id e)
{
    const hcst_graph *const graph = p->geometry->instance->graph;
    const edge_role role = p->scene->edge_roles[e];
    const bool used = role != EDGE_UNUSED;
    if (!p->geometry->costs[e].found || (!used && !figure_has_unused_costs(p->figure)))
        return;
    const hcst_cost_text cost = hcst_graph_cost(graph, graph->edges[e].cost);
    display_list_add_shape(
        p->list, (shape){.at = p->geometry->costs[e].at,
                         .size = geometry_cost_size(p->geometry, e),
                         .kind = SHAPE_BOX,
                         .fill = p->theme->paper,
                         .font = {p->theme->edges[role].cost, p->geometry->cost_font.size, used},
                         .string = display_list_store(p->list, cost.text),
                         .classes = display_list_store(p->list, "label cost"),
                         .source = {SOURCE_EDGE, e}});
}

/* Joins text to its vertex by a thin line, if the text found room only far away. */
static void add_leader_line(painter *p, hcst_vertex v, extent box, colour ink)
{
    const vec at = p->geometry->at[v];
    if (extents_meet(extent_grow(geometry_box(p->geometry, v), FAR_AWAY), box))
        return;
    const vec nearest = {CLAMP(at.x, box.low.x, box.high.x), CLAMP(at.y, box.low.y, box.high.y)};
    stroke *const line =
        display_list_add_line(p->list, at, nearest, (pen){ink, 0.5, DASH_SOLID}, "decor thread");
    line->source = (item_source){SOURCE_VERTEX, v};
}

static void paint_tag(painter *p, hcst_vertex v)
{
    const text_place place = p->geometry->tags[v];
    if (!place.found)
        return;
    const vertex_tag t = geometry_tag(p->geometry, v, p->scene->marks[v]);
    const font f = {p->theme->tag, p->geometry->tag_font.size, false};
    if (t.count > 0)
        add_leader_line(p, v, extent_around(place.at, t.size), f.ink);
    for (int i = 0; i < t.count; i++) {
        const vec size = text_metrics_size(t.lines[i], f);
        display_list_add_shape(
            p->list, (shape){.at = {place.at.x, place.at.y + (i - (t.count - 1) / 2.0) * size.y},
                             .size = size,
                             .kind = place.crossed ? SHAPE_BOX : SHAPE_NONE,
                             .fill = place.crossed ? p->theme->paper : 0,
                             .font = f,
                             .string = display_list_store(p->list, t.lines[i]),
                             .classes = display_list_store(p->list, "label tag"),
                             .source = {SOURCE_VERTEX, v}});
    }
}

static void call_out(painter *p, text_placer *placer, hcst_vertex v)
{
    const vertex_role role = p->scene->vertex_roles[v];
    const font f = {p->theme->ink, 10, v == p->scene->focus};
    geometry_name(p->geometry, v, &p->string);
    const vertex_tag t = geometry_tag(p->geometry, v, p->scene->marks[v]);
    for (int i = 0; v == p->scene->focus && !p->geometry->small && i < t.count; i++)
        text_addf(&p->string, "%s%s", i == 0 ? ": " : ", ", t.lines[i]);
    const vec size = vec_add(text_metrics_size(text_string(&p->string), f), (vec){4, 1.5});
    const text_place place = text_placer_take_beside(
        placer, extent_grow(geometry_box(p->geometry, v), 1), size, CALLOUT_REACH);
    const size_t string = store_string(p);
    if (!place.found)
        return;
    add_leader_line(p, v, extent_around(place.at, size), f.ink);
    display_list_add_shape(
        p->list, (shape){.at = place.at,
                         .size = size,
                         .kind = SHAPE_BOX,
                         .outline = {p->theme->vertices[role].outline.ink, 0.7, DASH_SOLID},
                         .fill = p->theme->paper,
                         .font = f,
                         .string = string,
                         .classes = display_list_store(p->list, "label name"),
                         .source = {SOURCE_VERTEX, v}});
}

static bool is_among(const hcst_vertex *vertices, size_t count, hcst_vertex v)
{
    for (size_t i = 0; i < count; i++)
        if (vertices[i] == v)
            return true;
    return false;
}

/* Names the root, and the vertices that the step's sentence speaks of. */
static void call_out_path(painter *p, const hcst_path *path)
{
    hcst_vertex chosen[MOST_CALLED_OUT + 2] = {p->scene->focus, p->geometry->instance->root};
    size_t count = 2;
    text_placer placer = {.area = p->geometry->area};
    for (int32_t i = 0; i < path->count; i++) {
        if (i == 0 || path->count <= MOST_CALLED_OUT)
            chosen[count++] = path->vertices[i];
        if (i > 0)
            text_placer_add_curve(&placer,
                                  curve_straight(p->geometry->at[path->vertices[i - 1]],
                                                 p->geometry->at[path->vertices[i]]),
                                  i, 5);
    }
    const hcst_vertex n = p->geometry->instance->graph->vertex_count;
    for (hcst_vertex v = 0; v < n; v++)
        if (p->figure->vertices[v] && (n <= MOST_UNCOVERED || is_among(chosen, count, v)))
            text_placer_add_box(&placer, extent_grow(geometry_box(p->geometry, v), 1));
    for (size_t i = 0; i < count; i++)
        if (chosen[i] != HCST_NONE && p->figure->vertices[chosen[i]] &&
            !is_among(chosen, i, chosen[i]))
            call_out(p, &placer, chosen[i]);
    text_placer_free(&placer);
}

/* Dots may overlap, so those that matter most are painted last. */
static int paint_order(const painter *p, hcst_vertex v)
{
    const bool dots = p->geometry->detail == DETAIL_DOTS;
    return dots && (v == p->geometry->instance->root || is_in_action(p->scene->vertex_roles[v]));
}

void paint_figure(const figure *f, display_list *d)
{
    const hcst_graph *const graph = f->instance->graph;
    painter p = {f,  &f->geometry, &f->scene, f->style.theme, d, NEW(int32_t, graph->vertex_count),
                 {0}};
    for (int order = 0; order < 2; order++)
        for (hcst_vertex v = 0; v < graph->vertex_count; v++)
            if (f->vertices[v] && paint_order(&p, v) == order)
                paint_vertex(&p, v);
    for (edge_role role = 0; role < EDGE_ROLE_COUNT; role++)
        for (hcst_edge_id e = 0; e < graph->edge_count; e++)
            if (f->edges[e] && f->scene.edge_roles[e] == role)
                paint_edge(&p, e);
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        if (f->edges[e])
            paint_cost(&p, e);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        if (f->vertices[v])
            paint_tag(&p, v);
    if (f->geometry.detail == DETAIL_DOTS && !f->style.small)
        highlight_path(&p, &f->scene.step->path);
    if (f->geometry.detail == DETAIL_DOTS)
        call_out_path(&p, &f->scene.step->path);
    text_free(&p.string);
    free(p.shapes);
}
