/* Draws a picture's edges and their costs. When the pane is crowded, the unused edges are the first
 * to be left out. */

#include "layout/sparsify.h"
#include "tui/draw/picture.h"
#include "util/alloc.h"

/* "Ink" is the number of cells that edges cross, as a share of the pane's cells. */
#define MOST_UNUSED_INK 0.9
#define MOST_THICK_INK 0.3
#define MOST_BRIGHT_INK 1.5
#define ROOM_FOR_COSTS 22 /* cells for each edge */
/* A vertex that picture_features accepts keeps its unused edges whose rank is below this. */
#define NEIGHBOURHOOD 6
#define SHORTEST_WITH_COST 2
#define MOST_VERTICES_TO_AVOID 60 /* In a larger graph, edges are straight. */
#define BESIDE 4.0                /* dots between an edge and the forbidden path that shares it */
#define PIECE 6.0                 /* dots in each straight piece of a curve */
#define MOST_PIECES 24

typedef struct {
    hcst_edge_id edge;
    edge_role role;
    dot from, to;        /* its ends, clipped to the pane */
    dot via;             /* where it bends to miss a vertex, or else its middle */
    const curve *branch; /* the curve that it follows in rings, or NULL */
} segment;

typedef struct {
    segment *items;
    size_t count, capacity;
    double ink[EDGE_ROLE_COUNT];
    int64_t counts[EDGE_ROLE_COUNT];
} segments;

static double cells_along(const segment *s)
{
    return MAX(fabs(s->to.x - s->from.x) / DOTS_ACROSS, fabs(s->to.y - s->from.y) / DOTS_DOWN);
}

static bool find_segment(const picture *p, hcst_edge_id e, segment *s)
{
    const hcst_edge edge = p->scene->instance->graph->edges[e];
    *s = (segment){e, p->scene->edge_roles[e], p->dots[edge.u], p->dots[edge.v], {0, 0}, NULL};
    if (p->branches && (p->hangs_from[edge.v] == edge.u || p->hangs_from[edge.u] == edge.v))
        s->branch = &p->branches[p->hangs_from[edge.v] == edge.u ? edge.v : edge.u];
    /* An edge that only passes through says nothing about the vertices on show. */
    if ((s->role == EDGE_UNUSED || s->role == EDGE_TREE) && !picture_shows(p, edge.u) &&
        !picture_shows(p, edge.v))
        return false;
    return canvas_clip(&p->canvas, &s->from, &s->to);
}

/* Whether an unused edge is kept when the edges are thinned: its rank must be low enough, and one
 * of its ends must be drawn. The ranks come from sparsify_ranks, as in an export, but a pane may
 * have room for fewer edges. */
static bool survives_thinning(const picture *p, hcst_edge_id e, int32_t most)
{
    const hcst_edge edge = p->scene->instance->graph->edges[e];
    const int32_t rank = p->scene->edge_ranks[e];
    return rank < NEIGHBOURHOOD && (p->spans[edge.u].width > 0 || p->spans[edge.v].width > 0) &&
           (rank < most || picture_features(p, edge.u) || picture_features(p, edge.v));
}

/* Whether an edge is drawn in a picture that has `tree_only` set. */
static bool goes_with_tree(const picture *p, hcst_edge_id e)
{
    const hcst_edge edge = p->scene->instance->graph->edges[e];
    switch (p->scene->edge_roles[e]) {
    case EDGE_UNUSED:
        return edge.u == p->selected || edge.v == p->selected;
    case EDGE_FORBIDDEN:
        return !p->branches || p->bids.count > 0 || p->scene->facts.forbidden.count == 0;
    case EDGE_MISSING:
        return p->scene->loss || e == p->selected_edge;
    default:
        return true;
    }
}

/* Gathers the visible edges. Unless `most` is INT32_MAX, it keeps only the unused edges whose rank
 * is below `most`. Returns false as soon as the unused edges take more than `most_ink`. */
static bool gather(const picture *p, int32_t most, double most_ink, segments *all)
{
    const double cells = (double)p->area.width * p->area.height;
    *all = (segments){.items = all->items, .capacity = all->capacity};
    for (hcst_edge_id e = 0; e < p->scene->instance->graph->edge_count; e++) {
        const edge_role role = p->scene->edge_roles[e];
        const bool left_out = p->tree_only ? !goes_with_tree(p, e)
                                           : role == EDGE_UNUSED && most < INT32_MAX &&
                                                 !survives_thinning(p, e, most);
        segment s;
        if (left_out || !find_segment(p, e, &s))
            continue;
        RESERVE(all->items, all->capacity, all->count + 1);
        all->items[all->count++] = s;
        all->counts[s.role]++;
        all->ink[s.role] += MAX(cells_along(&s), 0.5) / cells;
        if (all->ink[EDGE_UNUSED] > most_ink)
            return false;
    }
    return true;
}

static void gather_what_fits(picture *p, segments *all)
{
    p->thinned = !gather(p, INT32_MAX, p->tree_only ? INFINITY : MOST_UNUSED_INK, all);
    /* In a comparison the shared edges are thin, and would be lost among the unused ones. */
    for (int32_t most = p->dims_tree ? 0 : SPARSIFY_KEPT; p->thinned && most >= 0; most--)
        if (gather(p, most, most ? MOST_UNUSED_INK / 2 : INFINITY, all) &&
            (most == 0 || all->ink[EDGE_TREE] < MOST_THICK_INK))
            return;
}

/* Returns the vector of length 1 at right angles to a segment. */
static dot normal_of(const segment *s)
{
    const dot run = vec_sub(s->to, s->from);
    return vec_scale((dot){-run.y, run.x}, 1 / MAX(vec_distance(s->from, s->to), 1));
}

/* Tells whether a line, drawn for an edge, touches the name of a vertex that is not one of its
 * ends. Each name counts as an ellipse. */
static bool touches_name(const picture *p, hcst_edge_id e, dot from, dot to)
{
    const hcst_graph *const graph = p->scene->instance->graph;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        if (v == graph->edges[e].u || v == graph->edges[e].v || p->spans[v].width == 0)
            continue;
        const dot radius = {(p->spans[v].width + 2) * DOTS_ACROSS / 2.0, DOTS_DOWN};
        const dot a = vec_sub(from, p->dots[v]), b = vec_sub(to, p->dots[v]);
        const vec offset = segment_offset((vec){a.x / radius.x, a.y / radius.y},
                                          (vec){b.x / radius.x, b.y / radius.y}, (vec){0, 0});
        if (vec_dot(offset, offset) < 1)
            return true;
    }
    return false;
}

/* Returns the point at which an edge bends, or its middle if it stays straight. An edge that ran
 * through a name would seem to end there, so it takes the smallest bend that clears every name. */
static dot find_via(const picture *p, const segment *s)
{
    static const double shares[] = {0.5, 0.3, 0.7};
    static const double bends[] = {4, -4, 7, -7, 10, -10, 14, -14, 19, -19};
    const dot middle = vec_between(s->from, s->to, 0.5);
    if (p->unnamed || s->branch ||
        p->scene->instance->graph->vertex_count > MOST_VERTICES_TO_AVOID ||
        !touches_name(p, s->edge, s->from, s->to))
        return middle;
    for (size_t i = 0; i < COUNT_OF(bends) * COUNT_OF(shares); i++) {
        const dot via = vec_add(vec_between(s->from, s->to, shares[i % COUNT_OF(shares)]),
                                vec_scale(normal_of(s), bends[i / COUNT_OF(shares)]));
        if (picture_holds(p, via) && !touches_name(p, s->edge, s->from, via) &&
            !touches_name(p, s->edge, via, s->to))
            return via;
    }
    return middle;
}

/* A name may have been nudged, so the curve is bent to end where the names are. */
static void draw_branch(picture *p, const segment *s, line_style line)
{
    const hcst_edge edge = p->scene->instance->graph->edges[s->edge];
    const hcst_vertex child = (hcst_vertex)(s->branch - p->branches);
    const dot start = p->dots[child == edge.u ? edge.v : edge.u];
    const dot first_nudge = vec_sub(start, viewport_dot(p->port, s->branch->from));
    const dot last_nudge = vec_sub(p->dots[child], viewport_dot(p->port, s->branch->to));
    const int pieces = (int)CLAMP(vec_distance(start, p->dots[child]) / PIECE, 1, MOST_PIECES);
    dot from = start;
    for (int i = 1; i <= pieces; i++) {
        const double t = (double)i / pieces;
        const dot to = vec_add(viewport_dot(p->port, curve_at(*s->branch, t)),
                               vec_between(first_nudge, last_nudge, t));
        canvas_line(&p->canvas, from, to, line);
        from = to;
    }
}

static void draw_line(picture *p, const segment *s, dot shift, line_style line)
{
    const dot from = vec_add(s->from, shift), to = vec_add(s->to, shift);
    if (s->branch) {
        draw_branch(p, s, line);
    } else if (vec_distance(s->via, vec_between(s->from, s->to, 0.5)) < 1) {
        canvas_line(&p->canvas, from, to, line);
    } else {
        canvas_line(&p->canvas, from, vec_add(s->via, shift), line);
        canvas_line(&p->canvas, vec_add(s->via, shift), to, line);
    }
}

static void draw_lines(picture *p, const segments *all)
{
    for (size_t i = 0; i < all->count; i++) {
        segment *const s = &all->items[i];
        s->via = find_via(p, s);
        line_style line = edge_looks[s->role].line;
        /* A large tree would blot the pane, and hide the step. */
        if (all->ink[s->role] > MOST_THICK_INK && (p->unnamed || s->role != EDGE_TREE))
            line.thick = false;
        if (s->role == EDGE_TREE && (p->branches || p->dims_tree))
            line.thick = false;
        if (s->edge == p->selected_edge)
            line = (line_style){
                ORANGE | BOLD, EDGE_ROLE_COUNT, 1, 1, line.thick || s->role == EDGE_DIFFERENT, '@'};
        if (s->role == EDGE_TREE && all->ink[EDGE_TREE] > MOST_BRIGHT_INK)
            line.cycle = 3;
        if (s->role == EDGE_TREE && p->unnamed)
            line.rank = EDGE_FORBIDDEN;
        draw_line(p, s, (dot){0, 0}, line);
        p->has_role[s->role] = true;
        if (p->scene->on_forbidden[s->edge] && s->role != EDGE_FORBIDDEN && !p->branches) {
            draw_line(p, s, vec_scale(normal_of(s), BESIDE), edge_looks[EDGE_FORBIDDEN].line);
            p->has_role[EDGE_FORBIDDEN] = true;
        }
    }
}

/* Takes a free place for a cost along its edge. It avoids crossings if it can, because a cost
 * there could belong to either edge. */
static bool place_cost(picture *p, const segment *s, cell_span *at)
{
    static const double shares[] = {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74};
    for (size_t attempt = 0; attempt < 2 * COUNT_OF(shares); attempt++) {
        const double share = shares[attempt % COUNT_OF(shares)];
        const dot on_edge =
            s->branch ? viewport_dot(p->port, curve_at(*s->branch, share + 0.1))
                      : vec_between(s->via, share < 0.5 ? s->from : s->to, fabs(2 * share - 1));
        if (!picture_holds(p, on_edge))
            continue;
        const int column = (int)(on_edge.x / DOTS_ACROSS);
        at->row = (int)(on_edge.y / DOTS_DOWN);
        at->column = column - (at->width - 1) / 2;
        const bool fussy = attempt < COUNT_OF(shares) || s->role == EDGE_UNUSED;
        if (!(fussy && canvas_is_crossing(&p->canvas, column, at->row)) &&
            text_grid_take(&p->grid, *at, 1))
            return true;
    }
    return false;
}

static bool has_room_for_costs(const picture *p, const segments *all, edge_role role)
{
    const int64_t count =
        role == EDGE_UNUSED && !p->tree_only ? (int64_t)all->count : all->counts[role];
    if (p->unnamed && (p->branches ? role == EDGE_TREE : role == EDGE_UNUSED))
        return false;
    return count * ROOM_FOR_COSTS * (p->unnamed && role == EDGE_TREE ? 2 : 1) <=
           (int64_t)p->area.width * p->area.height;
}

static void write_cost(const picture *p, const segment *s, text *cost_text)
{
    const hcst_graph *const graph = p->scene->instance->graph;
    text_clear(cost_text);
    /* In ASCII, each role draws its line with its own character, and a sign would be lost among
     * those characters. */
    cell_theme_add_cost(cost_text, graph, s->edge, p->screen->ascii ? EDGE_TREE : s->role);
}

/* Places the costs, those of the strongest roles first. It must run before the canvas is
 * finished, because it needs to know the crossings. */
static cell_span *place_costs(picture *p, const segments *all, text *cost_text)
{
    cell_span *const spans = NEW(cell_span, all->count);
    for (int role = EDGE_ROLE_COUNT - 1; role >= 0; role--) {
        if (!all->counts[role] || !has_room_for_costs(p, all, (edge_role)role))
            continue;
        for (size_t i = 0; i < all->count; i++) {
            const segment *const s = &all->items[i];
            if ((int)s->role != role || cells_along(s) < SHORTEST_WITH_COST)
                continue;
            write_cost(p, s, cost_text);
            cell_span at = {.width = screen_measure(p->screen, text_string(cost_text))};
            if (place_cost(p, s, &at))
                spans[i] = at;
        }
    }
    return spans;
}

void edges_draw(picture *p)
{
    segments all = {0};
    text cost_text = {0};
    gather_what_fits(p, &all);
    draw_lines(p, &all);
    cell_span *const spans = place_costs(p, &all, &cost_text);
    canvas_finish(&p->canvas);
    for (size_t i = 0; i < all.count; i++) {
        const segment *const s = &all.items[i];
        if (spans[i].width == 0)
            continue;
        screen_pen cost = pen_at(p->screen, p->area, spans[i].column, spans[i].row);
        cost.target = (target){TARGET_EDGE, s->edge};
        write_cost(p, s, &cost_text);
        /* A number in the tree's own colour is lost in its thick lines. */
        const style look =
            s->role == EDGE_TREE && !p->dims_tree ? PLAIN : edge_looks[s->role].line.style;
        pen_put(&cost, s->edge == p->selected_edge ? look | REVERSE : look,
                text_string(&cost_text));
    }
    free(spans);
    free(all.items);
    text_free(&cost_text);
}
