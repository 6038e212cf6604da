/* Draws attention to what the step does. In a crowded picture it highlights the step's path and
 * names its vertices in call-outs, which are framed labels beside them. In any picture it shows the
 * whole forbidden path, with a tag that says how far over the limit it goes. */
#include "render/picture/paint_internal.h"
#include "render/picture/text_metrics.h"

#define MOST_CALLED_OUT 8 /* a path with more vertices has only its ends named */
/* In a network with more vertices than this, a call-out may cover other vertices' dots. */
#define MOST_UNCOVERED 60
#define CALLOUT_REACH 40.0
#define TAG_REACH 70.0
#define WIDEST_TAGGED_PATH 16.0 /* ems; the tag of a wider path would cover the tree */
#define HIGHLIGHT_WIDTH 11.0
/* How far a forbidden edge bows out from an edge that would hide it. It is the offset of the
 * curve's middle. */
#define BOW 18.0

static bool is_by_phase(const painter *p)
{
    return p->figure->layout.method->by_phase;
}

/* Underlays an edge with a wide translucent line, so that it can be found among thousands. */
static void highlight(painter *p, curve c, hcst_edge_id e, edge_role role)
{
    const colour ink = p->theme->edges[role].line.ink;
    const pen wide = {(ink & ~0xFFU) | 0x48, HIGHLIGHT_WIDTH * p->geometry->emphasis, DASH_SOLID};
    display_list_add_stroke(p->list, (stroke){c,
                                              wide,
                                              HCST_NONE,
                                              HCST_NONE,
                                              display_list_store(p->list, "decor highlight"),
                                              {SOURCE_EDGE, e}});
}

/* Highlights the edges of a path whose roles are in a range. */
static void highlight_path(painter *p, const hcst_path *path, edge_role weakest,
                           edge_role strongest)
{
    for (int32_t i = 1; i < path->count; i++) {
        const hcst_edge_id e = figure_edge_into(p->figure, path, i);
        const edge_role role = e == HCST_NONE ? EDGE_UNUSED : p->scene->edge_roles[e];
        if (role >= weakest && role <= strongest && p->figure->edges[e])
            highlight(p, geometry_curve(p->geometry, e), e, role);
    }
}

/* Returns a text placer whose obstacles are the items drawn within `reach` of a box. A network's
 * dots are left out, since they are everywhere. */
static text_placer placer_near(const painter *p, extent box, double reach)
{
    const extent near = extent_grow(box, reach);
    text_placer placer = {.area = p->geometry->area, .scale = p->geometry->emphasis};
    for (const shape *s = p->list->shapes; s < p->list->shapes + p->list->shape_count; s++)
        if ((s->string || is_by_phase(p)) &&
            extents_meet(extent_grow(near, s->size.x), (extent){s->at, s->at}))
            text_placer_add_box(&placer, extent_turned(s->at, s->size, s->turn));
    const bool crowded = geometry_is_crowded(p->geometry);
    for (const stroke *s = p->list->strokes; s < p->list->strokes + p->list->stroke_count; s++) {
        const edge_role role =
            s->source.kind == SOURCE_EDGE ? p->scene->edge_roles[s->source.index] : EDGE_UNUSED;
        if (role != EDGE_UNUSED && !(crowded && role == EDGE_TREE))
            text_placer_add_curve(&placer, s->path, s->source.index, 5);
    }
    return placer;
}

/* Finds and reserves a place for text beside a box. The text avoids the obstacles in `shared`, or
 * everything nearby if `shared` is NULL. */
static text_place place_beside(const painter *p, text_placer *shared, extent box, vec size)
{
    if (shared)
        return text_placer_take_beside(shared, box, size, CALLOUT_REACH);
    const double reach = TAG_REACH * p->geometry->emphasis;
    text_placer placer = placer_near(p, box, reach + 1.5 * size.x);
    const text_place place = text_placer_take_beside(&placer, box, size, reach);
    text_placer_free(&placer);
    return place;
}

/* Returns a framed label that shows `p->string`, and empties that string. */
static shape framed_label(painter *p, font f, colour frame, const char *classes)
{
    const double emphasis = p->geometry->emphasis;
    const vec size =
        vec_add(text_metrics_size(text_string(&p->string), f), vec_scale((vec){4, 1.5}, emphasis));
    const size_t string = painter_store_string(p);
    return (shape){.size = size,
                   .kind = SHAPE_BOX,
                   .outline = {frame, 0.7 * emphasis, DASH_SOLID},
                   .fill = p->theme->paper,
                   .font = f,
                   .string = string,
                   .classes = display_list_store(p->list, classes)};
}

static void call_out(painter *p, text_placer *shared, hcst_vertex v)
{
    const geometry *const g = p->geometry;
    geometry_name(g, v, &p->string);
    const vertex_tag t = geometry_tag(g, v, p->scene->marks[v]);
    for (int i = 0; v == p->scene->focus && !g->small && i < t.count; i++)
        text_addf(&p->string, "%s%s", i == 0 ? ": " : ", ", t.parts[i]);
    const font f = {p->theme->ink, 10 * MAX(g->emphasis, 1), v == p->scene->focus};
    shape label =
        framed_label(p, f, p->theme->vertices[p->scene->vertex_roles[v]].outline.ink, "label name");
    const text_place place =
        place_beside(p, shared, extent_grow(geometry_box(g, v), 1), label.size);
    if (!place.found)
        return;
    label.at = place.at;
    label.source = (item_source){SOURCE_VERTEX, v};
    painter_add_leader_line(p, v, extent_around(label.at, label.size), f.ink);
    display_list_add_shape(p->list, label);
}

static bool is_among(const hcst_vertex *vertices, size_t count, hcst_vertex v)
{
    for (size_t i = 0; i < count; i++)
        if (vertices[i] == v)
            return true;
    return false;
}

/* Returns a text placer for call-outs in a network. A large network's dots are too close together
 * to avoid them all, so only the path and the `chosen` vertices are obstacles there. */
static text_placer placer_for_network(const painter *p, const hcst_path *path,
                                      const hcst_vertex *chosen, size_t count)
{
    const geometry *const g = p->geometry;
    text_placer placer = {.area = g->area};
    for (int32_t i = 1; i < path->count; i++)
        text_placer_add_curve(
            &placer, curve_straight(g->at[path->vertices[i - 1]], g->at[path->vertices[i]]), i, 5);
    const hcst_vertex n = g->instance->graph->vertex_count;
    for (hcst_vertex v = 0; v < n; v++)
        if (p->figure->vertices[v] && (n <= MOST_UNCOVERED || is_among(chosen, count, v)))
            text_placer_add_box(&placer, extent_grow(geometry_box(g, v), 1));
    return placer;
}

/* Adds call-outs for the root, and for the vertices that the step's sentence mentions. If all the
 * vertices have small names already, only the step's own vertex gets a call-out. */
static void call_out_path(painter *p, const hcst_path *path)
{
    hcst_vertex chosen[MOST_CALLED_OUT + 2] = {p->scene->focus, p->geometry->instance->root};
    const bool dots = p->geometry->detail == DETAIL_DOTS;
    size_t count = dots ? 2 : 1;
    for (int32_t i = 0; dots && i < path->count; i++)
        if (i == 0 || path->count <= MOST_CALLED_OUT)
            chosen[count++] = path->vertices[i];
    text_placer placer =
        is_by_phase(p) ? (text_placer){0} : placer_for_network(p, path, chosen, count);
    for (size_t i = 0; i < count; i++)
        if (chosen[i] != HCST_NONE && p->figure->vertices[chosen[i]] &&
            !is_among(chosen, i, chosen[i]))
            call_out(p, is_by_phase(p) ? NULL : &placer, chosen[i]);
    text_placer_free(&placer);
}

static pen step_pen(const painter *p, edge_role role)
{
    pen line = p->theme->edges[role].line;
    line.width *= geometry_highlight_weight(p->geometry);
    return line;
}

/* Shows a vertex a second time, as an outline at one of the layout's points. Returns its shape. */
static int32_t paint_copy(painter *p, hcst_vertex v, vec point, edge_style look,
                          const char *classes)
{
    const geometry *const g = p->geometry;
    const bool roomy = !geometry_is_crowded(g) && !g->names_beside;
    shape copy = painter_vertex_shape(p, v, ring_axis_point(&p->figure->rings, point));
    copy.outline = (pen){look.line.ink, look.line.width * MIN(g->weight * 1.5, 1),
                         roomy ? DASH_DASHED : DASH_SOLID};
    copy.fill = p->theme->paper;
    copy.font.ink = look.cost;
    copy.classes = display_list_store(p->list, classes);
    return display_list_add_shape(p->list, copy);
}

/* Names the copy that is shape `index`, if names stand beside the vertices. */
static void name_copy(painter *p, int32_t index)
{
    if (!p->geometry->names_beside)
        return;
    const shape copy = p->list->shapes[index];
    const font f = {copy.font.ink, p->geometry->name_font.size, false};
    geometry_name(p->geometry, copy.source.index, &p->string);
    const text_place place = place_beside(p, NULL, extent_around(copy.at, copy.size),
                                          text_metrics_size(text_string(&p->string), f));
    if (place.found)
        painter_add_text(p, copy.source.index, place, f, "label name");
    text_clear(&p->string);
}

/* Draws the edge into vertex `i` of a path along a curve that need not end at its vertices. */
static void paint_edge_apart(painter *p, const hcst_path *path, int32_t i, curve c,
                             const int32_t shapes[2], edge_role role)
{
    const hcst_edge_id e = figure_edge_into(p->figure, path, i);
    if (e == HCST_NONE || shapes[0] == HCST_NONE)
        return;
    const char *const classes = role == EDGE_FORBIDDEN ? "forbidden apart" : "offered apart";
    display_list_add_stroke(p->list, (stroke){c,
                                              step_pen(p, role),
                                              shapes[0],
                                              shapes[1],
                                              display_list_store(p->list, classes),
                                              {SOURCE_EDGE, e}});
    if (geometry_is_crowded(p->geometry))
        highlight(p, c, e, role);
}

static void paint_cost_apart(painter *p, curve c, hcst_edge_id e)
{
    const vec size = geometry_cost_size(p->geometry, e);
    text_placer placer =
        placer_near(p, extent_of((vec[]){c.from, curve_at(c, 0.5), c.to}, 3), TAG_REACH);
    const text_place place = text_placer_take_along(&placer, c, e, size);
    text_placer_free(&placer);
    if (place.found)
        painter_add_cost(p, e, place.at, EDGE_OFFERED);
}

/* Draws the offer through a copy of each vertex that it would re-hang. */
static void paint_offer_apart(painter *p)
{
    const layout *const l = &p->figure->layout;
    const edge_style look = {{p->theme->edges[EDGE_OFFERED].line.ink, 2, DASH_SOLID},
                             p->theme->edges[EDGE_OFFERED].cost};
    const int32_t first = (int32_t)p->list->shape_count;
    for (int32_t i = 1; i < l->offer.count; i++)
        if (vec_is_point(l->rehung_points[i]))
            paint_copy(p, l->offer.vertices[i], l->rehung_points[i], look, "label rehung");
    const int32_t end = (int32_t)p->list->shape_count;
    for (int32_t i = 1; i < l->offer.count; i++) {
        if (!figure_draws_offer_apart(p->figure, i))
            continue;
        const hcst_vertex u = l->offer.vertices[i - 1], v = l->offer.vertices[i];
        const curve c = figure_offer_curve(p->figure, i);
        paint_edge_apart(p, &l->offer, i, c, (int32_t[]){p->shapes[u], p->shapes[v]}, EDGE_OFFERED);
        if (!geometry_is_crowded(p->geometry))
            paint_cost_apart(p, c, figure_edge_into(p->figure, &l->offer, i));
    }
    for (int32_t copy = first; copy < end; copy++)
        name_copy(p, copy);
}

/* Draws the path through copies of its vertices, at the hops that it would give them. Returns the
 * box of the last copy. */
static extent paint_forbidden_apart(painter *p, const hcst_path *path)
{
    const figure *const f = p->figure;
    const vec *const points = f->layout.forbidden_points;
    const edge_style look = {{p->theme->alarm, 1.3, DASH_SOLID}, p->theme->alarm};
    int32_t tail = f->vertices[path->vertices[0]] ? p->shapes[path->vertices[0]] : HCST_NONE;
    const int32_t first = (int32_t)p->list->shape_count, last = first + path->count - 2;
    for (int32_t i = 1; i < path->count; i++) {
        const hcst_vertex v = path->vertices[i];
        const int32_t copy = paint_copy(p, v, points[i], look, "label forbidden");
        const int32_t head = f->vertices[v] ? p->shapes[v] : copy;
        paint_edge_apart(p, path, i, figure_forbidden_curve(f, i), (int32_t[]){tail, head},
                         EDGE_FORBIDDEN);
        tail = head;
    }
    for (int32_t copy = first; copy <= last; copy++)
        name_copy(p, copy);
    const shape *const end = &p->list->shapes[last];
    return extent_turned(end->at, end->size, end->turn);
}

/* An edge of the forbidden path may be drawn in a stronger role, such as a tree edge. This draws
 * each such edge again, bowed to one side. Returns a small box for the tag to point at: on the last
 * edge that has no other role, or else on the last bowed edge. */
static extent paint_forbidden_in_place(painter *p, const hcst_path *path)
{
    vec own = NO_POINT, bowed = NO_POINT;
    for (int32_t i = 1; i < path->count; i++) {
        const hcst_edge_id e = figure_edge_into(p->figure, path, i);
        if (e == HCST_NONE || !p->figure->edges[e])
            continue;
        curve c = geometry_curve(p->geometry, e);
        const text_place cost = p->geometry->costs[e];
        const double clear_of_cost =
            cost.found && vec_distance(cost.at, c.from) < vec_distance(cost.at, c.to) ? 0.68 : 0.32;
        if (p->scene->edge_roles[e] == EDGE_FORBIDDEN) {
            own = curve_at(c, clear_of_cost);
            continue;
        }
        c.via = vec_add(c.via, vec_scale(curve_normal(c), 2 * BOW * p->geometry->weight));
        display_list_add_stroke(p->list, (stroke){c,
                                                  step_pen(p, EDGE_FORBIDDEN),
                                                  HCST_NONE,
                                                  HCST_NONE,
                                                  display_list_store(p->list, "decor forbidden"),
                                                  {SOURCE_EDGE, e}});
        bowed = curve_at(c, 0.5);
    }
    return extent_around(vec_is_point(own) ? own : bowed, (vec){6, 6});
}

/* Adds the tag that says how far a forbidden path is over the limit. The tag names the path, so
 * that nobody takes it to be about the offer. */
static void tag_forbidden(painter *p, const hcst_path *path, extent beside)
{
    const hcst_hops over = path->arrival - p->figure->budget;
    const font f = {p->theme->alarm, 10 * p->geometry->emphasis, true};
    text_add_path(&p->string, p->geometry->instance->graph, path);
    if (text_metrics_size(text_string(&p->string), f).x > WIDEST_TAGGED_PATH * f.size) {
        text_clear(&p->string);
        text_add(&p->string, edge_role_name(EDGE_FORBIDDEN));
    }
    if (p->scene->facts.counts_labels)
        text_addf(&p->string, ": %d hop%s over U", over, plural(over));
    else
        text_addf(&p->string, ": %d hop%s over", over, plural(over));
    shape label = framed_label(p, f, f.ink, "label over");
    const text_place place = place_beside(p, NULL, beside, label.size);
    if (!place.found)
        return;
    label.at = place.at;
    const vec from = extent_centre(beside);
    display_list_add_line(p->list, from, extent_nearest(extent_around(label.at, label.size), from),
                          (pen){f.ink, 0.8 * p->geometry->emphasis, DASH_SOLID}, "decor thread");
    display_list_add_shape(p->list, label);
}

void painter_add_step(painter *p)
{
    const hcst_path *const path = &p->figure->path, *const forbidden = &p->figure->layout.forbidden;
    const bool crowded = geometry_is_crowded(p->geometry);
    if (crowded && !p->geometry->small)
        highlight_path(p, path, EDGE_OFFERED, EDGE_ADDED);
    if (crowded && !p->geometry->small && p->scene->loss)
        highlight_path(p, &p->scene->loss->instead, EDGE_MISSING, EDGE_MISSING);
    paint_offer_apart(p);
    extent end = {NO_POINT, NO_POINT};
    if (forbidden->count > 1)
        end = is_by_phase(p) ? paint_forbidden_apart(p, forbidden)
                             : paint_forbidden_in_place(p, forbidden);
    /* The tag matters more than the call-outs, so it is placed first. In a network it comes second,
     * because call-outs there do not avoid other text. */
    if (crowded && !is_by_phase(p))
        call_out_path(p, path);
    if (vec_is_point(end.low) && !p->geometry->small)
        tag_forbidden(p, forbidden, end);
    if (crowded && is_by_phase(p))
        call_out_path(p, path);
}
