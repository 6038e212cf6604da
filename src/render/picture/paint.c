#include "render/picture/paint.h"

#include "render/picture/text_metrics.h"
#include "util/alloc.h"

#define MOST_CALLED_OUT 8 /* vertices of a path; of a longer one, only its ends */
#define MOST_UNCOVERED 60 /* vertices; among more, a name may cover the dots of others */
#define FAR_AWAY 11.0
#define CALLOUT_REACH 40.0
#define LEAST_HIGHLIGHT 0.6 /* the pen weight of the step's own edges, however thin the rest */
#define LEAST_HIGHLIGHT_DOT 7.0
#define HIGHLIGHT_WIDTH 11.0

typedef struct {
    const figure *figure;
    const board *board;
    const scene *scene;
    const theme *theme;
    drawing *drawing;
    int32_t *stamps; /* of each vertex */
    text words;
} painter;

/* Keeps the words that have been put together, and starts afresh. */
static size_t take_words(painter *p)
{
    const size_t kept = drawing_keep(p->drawing, text_string(&p->words));
    text_clear(&p->words);
    return kept;
}

static bool is_in_action(vertex_role role)
{
    return role == VERTEX_OFFERED || role == VERTEX_ADDED || role == VERTEX_DROPPED;
}

static size_t vertex_classes(painter *p, hcst_vertex v)
{
    static const char *const forms[] = {
        [FORM_DIAMOND] = "root", [FORM_BOX] = "terminal", [FORM_OVAL] = "steiner"};
    static const char *const roles[VERTEX_ROLE_COUNT] = {
        [VERTEX_UNUSED] = "outside", [VERTEX_WAITING] = "waiting", [VERTEX_OPEN] = "open",
        [VERTEX_IN_TREE] = "joined", [VERTEX_OFFERED] = "offered", [VERTEX_ADDED] = "added",
        [VERTEX_DROPPED] = "dropped"};
    text_addf(&p->words, "vertex %s %s", forms[board_form(p->board, v)],
              roles[p->scene->vertex_roles[v]]);
    return take_words(p);
}

vertex_look paint_look(const figure *f, vertex_role role)
{
    vertex_look look = f->style.theme->vertices[role];
    if (f->board.detail == DETAIL_DOTS) { /* too small for tints and dashes */
        look.outline.dash = DASH_SOLID;
        look.fill = role == VERTEX_IN_TREE ? look.outline.ink : look.fill;
    }
    return look;
}

static void paint_vertex(painter *p, hcst_vertex v)
{
    const vertex_role role = p->scene->vertex_roles[v];
    const vertex_look look = paint_look(p->figure, role);
    stamp s = {.at = p->board->at[v],
               .size = p->board->sizes[v],
               .form = board_form(p->board, v),
               .outline = look.outline,
               .fill = look.fill,
               .font = {look.ink, p->board->name_font.size, false},
               .name = drawing_keep(p->drawing, p->board->instance->graph->names[v]),
               .classes = vertex_classes(p, v)};
    if (p->board->detail != DETAIL_DOTS) {
        board_name(p->board, v, &p->words);
        s.words = take_words(p);
    } else if (is_in_action(role)) {
        s.size.x = s.size.y = MAX(s.size.x, LEAST_HIGHLIGHT_DOT);
        s.outline.width *= LEAST_HIGHLIGHT;
    } else if (role == VERTEX_UNUSED) { /* translucent, or it would cut the tree edges under it */
        s.size = vec_scale(s.size, 0.8);
        s.outline = (pen){0};
        s.fill = p->theme->edges[EDGE_UNUSED].ink;
    } else {
        s.outline.width *= p->board->weight;
    }
    if (s.form == FORM_DIAMOND && p->board->detail == DETAIL_DOTS)
        s.outline = (pen){p->theme->ink, 1.2, DASH_SOLID};
    p->stamps[v] = drawing_stamp(p->drawing, s);
}

static size_t edge_classes(painter *p, hcst_edge_id e)
{
    static const char *const roles[EDGE_ROLE_COUNT] = {
        [EDGE_UNUSED] = "unused",       [EDGE_FORBIDDEN] = "forbidden", [EDGE_RIVAL] = "rival",
        [EDGE_MISSING] = "missing",     [EDGE_DROPPED] = "dropped",     [EDGE_TREE] = "tree",
        [EDGE_DIFFERENT] = "different", [EDGE_OFFERED] = "offered",     [EDGE_ADDED] = "added"};
    const edge_role role = p->scene->edge_roles[e];
    text_add(&p->words, role != EDGE_TREE && scene_in_tree(p->scene, e) ? "tree " : "");
    text_add(&p->words, roles[role]);
    return take_words(p);
}

static void paint_edge(painter *p, hcst_edge_id e)
{
    const hcst_edge edge = p->board->instance->graph->edges[e];
    const edge_role role = p->scene->edge_roles[e];
    const bool resting = role == EDGE_UNUSED || role == EDGE_TREE || role == EDGE_MISSING;
    const bool ends_shown = p->figure->vertices[edge.u] && p->figure->vertices[edge.v];
    pen line = p->theme->edges[role];
    line.width *= resting ? p->board->weight : MAX(p->board->weight, LEAST_HIGHLIGHT);
    if (role == EDGE_DIFFERENT && p->board->detail == DETAIL_DOTS) /* there may be hundreds */
        line.width = p->theme->edges[role].width * p->board->weight;
    drawing_stroke(p->drawing,
                   (stroke){board_curve(p->board, e), line,
                            ends_shown ? p->stamps[edge.u] : HCST_NONE,
                            ends_shown ? p->stamps[edge.v] : HCST_NONE, edge_classes(p, e)});
}

/* Among thousands of edges, the step's path needs a marker pen to be found. */
static void highlight_path(painter *p, const hcst_path *path)
{
    for (int32_t i = 1; i < path->count; i++) {
        const hcst_edge_id e =
            hcst_graph_edge(p->board->instance->graph, path->vertices[i - 1], path->vertices[i]);
        if (e == HCST_NONE || p->scene->edge_roles[e] < EDGE_OFFERED)
            continue;
        const curve c = board_curve(p->board, e);
        const colour ink = p->theme->edges[p->scene->edge_roles[e]].ink;
        drawing_line(p->drawing, c.from, c.to,
                     (pen){(ink & ~0xFFU) | 0x48, HIGHLIGHT_WIDTH, DASH_SOLID}, "decor highlight");
    }
}

static void paint_cost(painter *p, hcst_edge_id e)
{
    const hcst_graph *const graph = p->board->instance->graph;
    const edge_role role = p->scene->edge_roles[e];
    const bool used = role != EDGE_UNUSED;
    if (!p->board->costs[e].found || (!used && !figure_has_idle_costs(p->figure)))
        return;
    const hcst_cost_text cost = hcst_graph_cost(graph, graph->edges[e].cost);
    drawing_stamp(p->drawing,
                  (stamp){.at = p->board->costs[e].at,
                          .size = board_cost_size(p->board, e),
                          .form = FORM_BOX,
                          .fill = p->theme->paper,
                          .font = {p->theme->costs[role], p->board->cost_font.size, used},
                          .words = drawing_keep(p->drawing, cost.text),
                          .classes = drawing_keep(p->drawing, "label cost")});
}

/* A label that found room only far from its vertex is tied to it by a thread. */
static void tie_if_far(painter *p, hcst_vertex v, extent label, colour ink)
{
    const vec at = p->board->at[v];
    if (extents_meet(extent_grow(extent_around(at, p->board->sizes[v]), FAR_AWAY), label))
        return;
    const vec nearest = {CLAMP(at.x, label.low.x, label.high.x),
                         CLAMP(at.y, label.low.y, label.high.y)};
    drawing_line(p->drawing, at, nearest, (pen){ink, 0.5, DASH_SOLID}, "decor thread");
}

static void paint_tag(painter *p, hcst_vertex v)
{
    const spot place = p->board->tags[v];
    if (!place.found)
        return;
    const tag t = board_tag(p->board, v, p->scene->marks[v]);
    const font f = {p->theme->tag, p->board->tag_font.size, false};
    if (t.count > 0)
        tie_if_far(p, v, extent_around(place.at, t.size), f.ink);
    for (int i = 0; i < t.count; i++) {
        const vec size = words_size(t.lines[i], f);
        drawing_stamp(p->drawing,
                      (stamp){.at = {place.at.x, place.at.y + (i - (t.count - 1) / 2.0) * size.y},
                              .size = size,
                              .form = place.crossed ? FORM_BOX : FORM_NONE,
                              .fill = place.crossed ? p->theme->paper : 0,
                              .font = f,
                              .words = drawing_keep(p->drawing, t.lines[i]),
                              .classes = drawing_keep(p->drawing, "label tag")});
    }
}

static extent dot_box(const painter *p, hcst_vertex v)
{
    return extent_grow(extent_around(p->board->at[v], p->board->sizes[v]), 1);
}

static void call_out(painter *p, room *r, hcst_vertex v)
{
    const vertex_role role = p->scene->vertex_roles[v];
    const font f = {p->theme->ink, 10, v == p->scene->focus};
    board_name(p->board, v, &p->words);
    const tag t = board_tag(p->board, v, p->scene->marks[v]);
    for (int i = 0; v == p->scene->focus && !p->board->small && i < t.count; i++)
        text_addf(&p->words, "%s%s", i == 0 ? ": " : ", ", t.lines[i]);
    const vec size = vec_add(words_size(text_string(&p->words), f), (vec){4, 1.5});
    const spot place = room_take_beside(r, dot_box(p, v), size, CALLOUT_REACH);
    const size_t words = take_words(p);
    if (!place.found)
        return;
    tie_if_far(p, v, extent_around(place.at, size), f.ink);
    drawing_stamp(p->drawing,
                  (stamp){.at = place.at,
                          .size = size,
                          .form = FORM_BOX,
                          .outline = {p->theme->vertices[role].outline.ink, 0.7, DASH_SOLID},
                          .fill = p->theme->paper,
                          .font = f,
                          .words = words,
                          .classes = drawing_keep(p->drawing, "label name")});
}

static bool is_among(const hcst_vertex *vertices, size_t count, hcst_vertex v)
{
    for (size_t i = 0; i < count; i++)
        if (vertices[i] == v)
            return true;
    return false;
}

/* Among dots, names the root and the vertices that the step's sentence speaks of. */
static void call_out_path(painter *p, const hcst_path *path)
{
    hcst_vertex chosen[MOST_CALLED_OUT + 2] = {p->scene->focus, p->board->instance->root};
    size_t count = 2;
    room r = {.area = p->board->area};
    for (int32_t i = 0; i < path->count; i++) {
        if (i == 0 || path->count <= MOST_CALLED_OUT)
            chosen[count++] = path->vertices[i];
        if (i > 0)
            room_add_curve(&r,
                           curve_straight(p->board->at[path->vertices[i - 1]],
                                          p->board->at[path->vertices[i]]),
                           i, 5);
    }
    const hcst_vertex n = p->board->instance->graph->vertex_count;
    for (hcst_vertex v = 0; v < n; v++)
        if (p->figure->vertices[v] && (n <= MOST_UNCOVERED || is_among(chosen, count, v)))
            room_add_box(&r, dot_box(p, v));
    for (size_t i = 0; i < count; i++)
        if (chosen[i] != HCST_NONE && p->figure->vertices[chosen[i]] &&
            !is_among(chosen, i, chosen[i]))
            call_out(p, &r, chosen[i]);
    room_free(&r);
}

/* Dots may overlap, so those that matter most come last. */
static int depth_of(const painter *p, hcst_vertex v)
{
    const bool dots = p->board->detail == DETAIL_DOTS;
    return dots && (v == p->board->instance->root || is_in_action(p->scene->vertex_roles[v]));
}

void paint_figure(const figure *f, const hcst_step *step, drawing *d)
{
    const hcst_graph *const graph = f->instance->graph;
    painter p = {f,  &f->board, &f->scene, f->style.theme, d, NEW(int32_t, graph->vertex_count),
                 {0}};
    for (int depth = 0; depth < 2; depth++)
        for (hcst_vertex v = 0; v < graph->vertex_count; v++)
            if (f->vertices[v] && depth_of(&p, v) == depth)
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
    if (f->board.detail == DETAIL_DOTS && !f->style.small)
        highlight_path(&p, &step->path);
    if (f->board.detail == DETAIL_DOTS)
        call_out_path(&p, &step->path);
    text_free(&p.words);
    free(p.stamps);
}
