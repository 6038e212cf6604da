/* Paints vertices, edges, costs and tags. */
#include "render/picture/paint.h"

#include "render/picture/paint_internal.h"
#include "render/picture/text_metrics.h"
#include "util/alloc.h"

#define FAR_AWAY 11.0
#define LEAST_HIGHLIGHT_DOT 7.0
#define DIMMED 0.62 /* how far the shared part of two trees fades towards the background */

size_t painter_store_string(painter *p)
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
    const shape_type kind = geometry_shape(p->geometry, v);
    size_t *const stored = &p->vertex_classes[kind][p->scene->vertex_roles[v]];
    if (!*stored) {
        text_addf(&p->string, "vertex %s %s", kinds[kind], roles[p->scene->vertex_roles[v]]);
        *stored = painter_store_string(p);
    }
    return *stored;
}

static colour dim(const theme *look, colour c)
{
    colour mixed = c & 0xFF;
    for (int shift = 8; shift < 32; shift += 8)
        mixed |=
            (colour)((c >> shift & 0xFF) * (1 - DIMMED) + (look->paper >> shift & 0xFF) * DIMMED)
            << shift;
    return mixed;
}

pen paint_edge_pen(const figure *f, edge_role role)
{
    pen line = f->style.theme->edges[role].line;
    if (role == EDGE_TREE && f->dims_shared)
        line.ink = dim(f->style.theme, line.ink);
    /* The best completion is the main subject of a blame picture, so it is drawn boldly. */
    if (role == EDGE_MISSING && (f->style.blame || f->scene.loss))
        line.width = f->style.theme->edges[EDGE_OFFERED].line.width;
    return line;
}

vertex_style paint_vertex_style(const figure *f, vertex_role role)
{
    vertex_style look = f->style.theme->vertices[role];
    if (geometry_is_crowded(&f->geometry) ||
        f->geometry.names_beside) /* the outline is too short for dashes */
        look.outline.dash = DASH_SOLID;
    if (f->geometry.detail == DETAIL_DOTS &&
        role == VERTEX_IN_TREE) /* A dot is too small to show a pale fill. */
        look.fill = look.outline.ink;
    return look;
}

shape painter_vertex_shape(painter *p, hcst_vertex v, vec at)
{
    const geometry *const g = p->geometry;
    const bool enlarged = g->detail == DETAIL_SMALL_NAMES && v == g->instance->root && !g->snug;
    shape s = {.at = at,
               .size = g->sizes[v],
               .turn = geometry_turn(g, v, at),
               .kind = geometry_shape(g, v),
               .font = {.size = g->name_font.size * (enlarged ? ROOT_ENLARGED : 1)},
               .name = display_list_store(p->list, g->instance->graph->names[v]),
               .source = {SOURCE_VERTEX, v}};
    if (geometry_has_names_inside(g)) {
        geometry_name(g, v, &p->string);
        s.string = painter_store_string(p);
    }
    return s;
}

static void paint_vertex(painter *p, hcst_vertex v)
{
    const vertex_role role = p->scene->vertex_roles[v];
    vertex_style look = paint_vertex_style(p->figure, role);
    if (p->differs && !p->differs[v] && role == VERTEX_IN_TREE) {
        look.outline.ink = dim(p->theme, look.outline.ink);
        look = (vertex_style){look.outline, dim(p->theme, look.fill), p->theme->ink};
    }
    shape s = painter_vertex_shape(p, v, p->geometry->at[v]);
    s.outline = look.outline;
    s.fill = look.fill;
    s.font.ink = look.ink;
    s.classes = vertex_classes(p, v);
    if (p->geometry->detail != DETAIL_DOTS) {
        s.outline.width *= p->geometry->detail == DETAIL_SMALL_NAMES ? 0.5 : 1;
    } else if (is_in_action(role)) {
        if (!p->figure->layout.method->by_phase ||
            p->geometry->small) /* In rings, an enlarged dot would cover its neighbours. */
            s.size.x = s.size.y = MAX(s.size.x, LEAST_HIGHLIGHT_DOT);
        s.outline.width *= 0.6;
    } else if (role == VERTEX_UNUSED) {
        /* The dot is translucent, so that it does not seem to cut a tree edge. */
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
    const bool also_tree = role != EDGE_TREE && scene_in_tree(p->scene, e);
    size_t *const stored = &p->edge_classes[also_tree][role];
    if (!*stored) {
        text_addf(&p->string, "%s%s", also_tree ? "tree " : "", roles[role]);
        *stored = painter_store_string(p);
    }
    return *stored;
}

static void paint_edge(painter *p, hcst_edge_id e)
{
    const hcst_edge edge = p->geometry->instance->graph->edges[e];
    const edge_role role = p->scene->edge_roles[e];
    const bool resting =
        role == EDGE_UNUSED || role == EDGE_TREE || (role == EDGE_MISSING && !p->scene->loss);
    const bool ends_shown = p->figure->vertices[edge.u] && p->figure->vertices[edge.v];
    pen line = paint_edge_pen(p->figure, role);
    line.width *= resting ? p->geometry->weight : geometry_highlight_weight(p->geometry);
    if (role == EDGE_DIFFERENT && geometry_is_crowded(p->geometry)) /* there may be hundreds */
        line.width = p->theme->edges[role].line.width * p->geometry->weight;
    display_list_add_stroke(p->list, (stroke){geometry_curve(p->geometry, e),
                                              line,
                                              ends_shown ? p->shapes[edge.u] : HCST_NONE,
                                              ends_shown ? p->shapes[edge.v] : HCST_NONE,
                                              edge_classes(p, e),
                                              {SOURCE_EDGE, e}});
}

void painter_add_cost(painter *p, hcst_edge_id e, vec at, edge_role role)
{
    const hcst_graph *const graph = p->geometry->instance->graph;
    const bool used = role != EDGE_UNUSED;
    const hcst_cost_text cost = hcst_graph_cost(graph, graph->edges[e].cost);
    display_list_add_shape(
        p->list, (shape){.at = at,
                         .size = geometry_cost_size(p->geometry, e),
                         .kind = SHAPE_BOX,
                         .fill = p->theme->paper,
                         .font = {p->theme->edges[role].cost, p->geometry->cost_font.size, used},
                         .string = display_list_store(p->list, cost.text),
                         .classes = display_list_store(p->list, "label cost"),
                         .source = {SOURCE_EDGE, e}});
}

static void paint_cost(painter *p, hcst_edge_id e)
{
    const edge_role role = p->scene->edge_roles[e];
    if (p->geometry->costs[e].found && (role != EDGE_UNUSED || figure_has_unused_costs(p->figure)))
        painter_add_cost(p, e, p->geometry->costs[e].at, role);
}

void painter_add_leader_line(painter *p, hcst_vertex v, extent box, colour ink)
{
    const vec at = p->geometry->at[v];
    if (extents_meet(extent_grow(geometry_box(p->geometry, v), FAR_AWAY), box))
        return;
    stroke *const line =
        display_list_add_line(p->list, at, extent_nearest(box, at),
                              (pen){ink, 0.5 * p->geometry->emphasis, DASH_SOLID}, "decor thread");
    line->source = (item_source){SOURCE_VERTEX, v};
}

void painter_add_text(painter *p, hcst_vertex v, text_place place, font f, const char *classes)
{
    const vec size = text_metrics_size(text_string(&p->string), f);
    const size_t string = painter_store_string(p);
    display_list_add_shape(p->list, (shape){.at = place.at,
                                            .size = size,
                                            .kind = place.crossed ? SHAPE_BOX : SHAPE_NONE,
                                            .fill = place.crossed ? p->theme->paper : 0,
                                            .font = f,
                                            .string = string,
                                            .classes = display_list_store(p->list, classes),
                                            .source = {SOURCE_VERTEX, v}});
}

static void paint_tag(painter *p, hcst_vertex v)
{
    const geometry *const g = p->geometry;
    text_place place = g->tags[v];
    if (!place.found)
        return;
    const vertex_tag t = geometry_tag(g, v, p->scene->marks[v]);
    const extent box = extent_around(place.at, geometry_text_size(g, v, &t));
    const double tag_top = box.high.y - t.size.y;
    if (t.count > 0 || g->names_beside)
        painter_add_leader_line(p, v, box, p->theme->tag);
    if (g->names_beside) {
        geometry_name(g, v, &p->string);
        place.at.y = (box.low.y + tag_top) / 2;
        painter_add_text(p, v, place, (font){p->theme->ink, g->name_font.size, false},
                         "label name");
    }
    for (int i = 0; i < t.count; i++) {
        text_add(&p->string, t.parts[i]);
        const double right = g->names_beside ? t.centres[i].x - t.size.x / 2 : 0;
        place.at = (vec){extent_centre(box).x + right, tag_top + t.centres[i].y};
        painter_add_text(p, v, place, (font){p->theme->tag, g->tag_font.size, false}, "label tag");
    }
}

/* Dots may overlap, so those that matter most are painted last. */
static int paint_order(const painter *p, hcst_vertex v)
{
    const bool dots = p->geometry->detail == DETAIL_DOTS;
    return dots && (v == p->geometry->instance->root || is_in_action(p->scene->vertex_roles[v]));
}

/* Returns the edges that are shown, in the order of their roles, for the caller to free. */
static hcst_edge_id *edges_by_role(const figure *f)
{
    hcst_edge_id *const order = NEW(hcst_edge_id, f->shown_count);
    int32_t count = 0;
    for (edge_role role = 0; role < EDGE_ROLE_COUNT; role++)
        for (int32_t i = 0; i < f->shown_count; i++)
            if (f->scene.edge_roles[f->shown_edges[i]] == role)
                order[count++] = f->shown_edges[i];
    return order;
}

static bool *find_differing_vertices(const figure *f)
{
    const hcst_graph *const graph = f->instance->graph;
    bool *const differs = NEW(bool, graph->vertex_count);
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        if (f->scene.edge_roles[e] == EDGE_DIFFERENT)
            differs[graph->edges[e].u] = differs[graph->edges[e].v] = true;
    return differs;
}

void paint_figure(const figure *f, display_list *d)
{
    const hcst_graph *const graph = f->instance->graph;
    painter p = {f,
                 &f->geometry,
                 &f->scene,
                 f->style.theme,
                 d,
                 NEW(int32_t, graph->vertex_count),
                 .differs = f->dims_shared ? find_differing_vertices(f) : NULL};
    for (int order = 0; order < 2; order++)
        for (hcst_vertex v = 0; v < graph->vertex_count; v++)
            if (f->vertices[v] && paint_order(&p, v) == order)
                paint_vertex(&p, v);
    hcst_edge_id *const order = edges_by_role(f);
    for (int32_t i = 0; i < f->shown_count; i++)
        paint_edge(&p, order[i]);
    if (!geometry_is_crowded(&f->geometry)) {
        for (int32_t i = 0; i < f->shown_count; i++)
            paint_cost(&p, f->shown_edges[i]);
        for (hcst_vertex v = 0; v < graph->vertex_count; v++)
            if (f->vertices[v])
                paint_tag(&p, v);
    }
    painter_add_step(&p);
    text_free(&p.string);
    free(order);
    free(p.differs);
    free(p.shapes);
}
