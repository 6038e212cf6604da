/* The half of a board that depends on what is drawn on it. */
#include "render/picture/board.h"

#include "util/alloc.h"

#define SAMPLES 12     /* pieces of a curve, when testing it against the vertices */
#define EDGE_CLEAR 5.0 /* points between an edge and a vertex that it passes */
#define TAG_REACH 70.0

typedef struct {
    board *board;
    board_content content;
    hcst_vertex *vertices; /* those shown */
    int32_t vertex_count;
    room room;
} labeller;

static extent box_of(const board *b, hcst_vertex v)
{
    return extent_around(b->at[v], b->sizes[v]);
}

/* How deep the curve cuts into the space around a vertex, which is taken to be an ellipse. */
static double intrusion(const board *b, curve c, hcst_vertex v)
{
    const double radius = b->sizes[v].y / 2 + EDGE_CLEAR;
    const double squeeze = radius / (b->sizes[v].x / 2 + EDGE_CLEAR);
    double nearest = radius;
    vec last = {0, 0};
    for (int i = 0; i <= SAMPLES; i++) {
        vec next = vec_sub(curve_at(c, (double)i / SAMPLES), b->at[v]);
        next.x *= squeeze;
        const vec offset = i > 0 ? segment_offset(last, next, (vec){0, 0}) : next;
        nearest = MIN(nearest, sqrt(vec_dot(offset, offset)));
        last = next;
    }
    return radius - nearest;
}

static double total_intrusion(const labeller *l, hcst_edge_id e)
{
    const board *const b = l->board;
    const hcst_edge edge = b->instance->graph->edges[e];
    const curve c = board_curve(b, e);
    const extent hull = extent_grow(extent_of((vec[]){c.from, c.via, c.to}, 3), EDGE_CLEAR);
    double sum = extent_holds(b->area, extent_around(curve_at(c, 0.5), (vec){16, 16})) ? 0 : 100;
    for (int32_t i = 0; i < l->vertex_count; i++) {
        const hcst_vertex v = l->vertices[i];
        if (v != edge.u && v != edge.v && extents_meet(hull, box_of(b, v)))
            sum += intrusion(b, c, v);
    }
    return sum;
}

/* An edge that runs through a vertex would seem to end there. */
static void bend(const labeller *l, hcst_edge_id e)
{
    static const double depths[] = {0, 7, -7, 14, -14, 22, -22, 30, -30, 40, -40, 52, -52};
    const vec normal = curve_normal(board_curve(l->board, e));
    double least = INFINITY, best = 0;
    for (size_t i = 0; i < COUNT_OF(depths) && least > 0; i++) {
        l->board->bends[e] = vec_scale(normal, depths[i]);
        const double sum = total_intrusion(l, e);
        if (sum < least) {
            least = sum;
            best = depths[i];
        }
    }
    l->board->bends[e] = vec_scale(normal, best);
}

static void place_costs(labeller *l, bool used)
{
    board *const b = l->board;
    for (hcst_edge_id e = 0; e < b->instance->graph->edge_count; e++)
        if (l->content.edges[e] && l->content.used_edges[e] == used)
            b->costs[e] = room_take_along(&l->room, board_curve(b, e), e, board_cost_size(b, e));
}

static void place_tags(labeller *l, bool terminals)
{
    board *const b = l->board;
    for (int32_t i = 0; i < l->vertex_count; i++) {
        const hcst_vertex v = l->vertices[i];
        const tag t = board_tag(b, v, l->content.marks[v]);
        if (t.count > 0 && hcst_is_terminal(b->instance, v) == terminals)
            b->tags[v] = room_take_beside(&l->room, box_of(b, v), t.size, TAG_REACH);
    }
}

void board_label(board *b, board_content content)
{
    if (b->detail == DETAIL_DOTS)
        return;
    const hcst_graph *const graph = b->instance->graph;
    labeller l = {b, content, NEW(hcst_vertex, graph->vertex_count), 0, {.area = b->area}};
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        b->tags[v].found = false;
        if (content.vertices[v]) {
            l.vertices[l.vertex_count++] = v;
            room_add_box(&l.room, box_of(b, v));
        }
    }
    for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
        b->costs[e].found = false;
        if (content.edges[e]) {
            bend(&l, e);
            room_add_curve(&l.room, board_curve(b, e), e, content.used_edges[e] ? 5 : 1.5);
        }
    }
    /* What matters most chooses first. */
    place_costs(&l, true);
    place_tags(&l, true);
    if (content.idle_costs)
        place_costs(&l, false);
    place_tags(&l, false);
    room_free(&l.room);
    free(l.vertices);
}
