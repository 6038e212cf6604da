/* Draws a picture's edges and their costs. When the pane is crowded, the unused edges give way
 * first. */

#include "layout/sparsify.h"
#include "tui/draw/picture.h"
#include "util/alloc.h"

/* "Ink" is the number of cells that edges cross, as a share of the pane's cells. */
#define MOST_UNUSED_INK 0.9
#define MOST_THICK_INK 0.3
#define MOST_BRIGHT_INK 1.5
#define ROOM_FOR_COSTS 22 /* cells for each edge */
#define NEIGHBOURHOOD 6   /* a featured vertex keeps its edges below this rank */
#define SHORTEST_WITH_COST 2

typedef struct {
    hcst_edge_id edge;
    edge_role role;
    dot from, to; /* its ends, clipped to the pane */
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
    *s = (segment){e, p->scene->edge_roles[e], p->dots[edge.u], p->dots[edge.v]};
    /* An edge that only passes through says nothing about the vertices on show. */
    if ((s->role == EDGE_UNUSED || s->role == EDGE_TREE) && !picture_shows(p, edge.u) &&
        !picture_shows(p, edge.v))
        return false;
    return canvas_clip(&p->canvas, &s->from, &s->to);
}

/* Whether an edge's rank is low enough, and one of its ends is drawn. The ranks are those by which
 * an export is thinned, but a pane may have room for fewer of them. */
static bool survives_thinning(const picture *p, hcst_edge_id e, int32_t most)
{
    const hcst_edge edge = p->scene->instance->graph->edges[e];
    const int32_t rank = p->scene->edge_ranks[e];
    return rank < NEIGHBOURHOOD && (p->spans[edge.u].width > 0 || p->spans[edge.v].width > 0) &&
           (rank < most || picture_features(p, edge.u) || picture_features(p, edge.v));
}

/* Gathers the visible edges. It thins the unused ones to the ranks below `most`, unless that is
 * INT32_MAX. Returns false as soon as they take more than `most_ink`. */
static bool gather(const picture *p, int32_t most, double most_ink, segments *all)
{
    const double cells = (double)p->area.width * p->area.height;
    *all = (segments){.items = all->items, .capacity = all->capacity};
    for (hcst_edge_id e = 0; e < p->scene->instance->graph->edge_count; e++) {
        const edge_role role = p->scene->edge_roles[e];
        const bool left_out = p->tree_only ? role == EDGE_UNUSED || role == EDGE_MISSING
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
    p->thinned = !gather(p, INT32_MAX, MOST_UNUSED_INK, all);
    for (int32_t most = SPARSIFY_KEPT; p->thinned && most >= 0; most--)
        if (gather(p, most, most ? MOST_UNUSED_INK / 2 : INFINITY, all) &&
            (most == 0 || all->ink[EDGE_TREE] < MOST_THICK_INK))
            return;
}

static void draw_lines(picture *p, const segments *all)
{
    for (size_t i = 0; i < all->count; i++) {
        const segment *const s = &all->items[i];
        line_style line = edge_looks[s->role].line;
        /* A large tree would blot the pane, and hide the step. */
        if (all->ink[s->role] > MOST_THICK_INK && (p->unnamed || s->role != EDGE_TREE))
            line.thick = false;
        if (s->role == EDGE_TREE && all->ink[EDGE_TREE] > MOST_BRIGHT_INK)
            line.cycle = 3;
        if (s->role == EDGE_TREE && p->unnamed)
            line.rank = EDGE_FORBIDDEN;
        canvas_line(&p->canvas, s->from, s->to, line);
        p->has_role[s->role] = true;
    }
}

/* Takes a free place for a cost along its edge. It avoids crossings if it can, because a cost
 * there could belong to either edge. */
static bool place_cost(picture *p, const segment *s, cell_span *at)
{
    static const double shares[] = {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74};
    for (size_t attempt = 0; attempt < 2 * COUNT_OF(shares); attempt++) {
        const double share = shares[attempt % COUNT_OF(shares)];
        const int column = (int)((s->from.x + share * (s->to.x - s->from.x)) / DOTS_ACROSS);
        at->row = (int)((s->from.y + share * (s->to.y - s->from.y)) / DOTS_DOWN);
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
    const int64_t count = role == EDGE_UNUSED ? (int64_t)all->count : all->counts[role];
    if (p->unnamed && role == EDGE_UNUSED)
        return false;
    return count * ROOM_FOR_COSTS * (p->unnamed && role == EDGE_TREE ? 2 : 1) <=
           (int64_t)p->area.width * p->area.height;
}

static void write_cost(const picture *p, const segment *s, text *cost_text)
{
    const hcst_graph *const graph = p->scene->instance->graph;
    text_clear(cost_text);
    text_add(cost_text, p->screen->ascii ? "" : edge_looks[s->role].sign);
    text_add(cost_text, hcst_graph_cost(graph, graph->edges[s->edge].cost).text);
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
        pen_put(&cost, s->role == EDGE_TREE ? PLAIN : edge_looks[s->role].line.style,
                text_string(&cost_text));
    }
    free(spans);
    free(all.items);
    text_free(&cost_text);
}
