/* Bends a figure's edges around the vertices in their way, and finds places for its costs and
 * tags. */
#include "render/picture/geometry.h"

#include "util/alloc.h"

#define SAMPLES 12     /* a curve is tested against the vertices in this many pieces */
#define EDGE_CLEAR 5.0 /* points between an edge and a vertex that it passes */
#define TAG_REACH 70.0

typedef struct {
    geometry *geometry;
    geometry_content content;
    hcst_vertex *vertices; /* those shown */
    int32_t vertex_count;
    text_placer placer;
} annotator;

/* Returns how deeply the curve cuts into the space around a vertex. That space is treated as an
 * ellipse. */
static double intrusion(const geometry *g, curve c, hcst_vertex v)
{
    const double radius = g->sizes[v].y / 2 + EDGE_CLEAR;
    const double squeeze = radius / (g->sizes[v].x / 2 + EDGE_CLEAR);
    double nearest = radius;
    vec last = {0, 0};
    for (int i = 0; i <= SAMPLES; i++) {
        vec next = vec_sub(curve_at(c, (double)i / SAMPLES), g->at[v]);
        next.x *= squeeze;
        const vec offset = i > 0 ? segment_offset(last, next, (vec){0, 0}) : next;
        nearest = MIN(nearest, sqrt(vec_dot(offset, offset)));
        last = next;
    }
    return radius - nearest;
}

static double total_intrusion(const annotator *a, hcst_edge_id e)
{
    const geometry *const g = a->geometry;
    const hcst_edge edge = g->instance->graph->edges[e];
    const curve c = geometry_curve(g, e);
    const extent hull = extent_grow(extent_of((vec[]){c.from, c.via, c.to}, 3), EDGE_CLEAR);
    double sum = extent_holds(g->area, extent_around(curve_at(c, 0.5), (vec){16, 16})) ? 0 : 100;
    for (int32_t i = 0; i < a->vertex_count; i++) {
        const hcst_vertex v = a->vertices[i];
        if (v != edge.u && v != edge.v && extents_meet(hull, geometry_box(g, v)))
            sum += intrusion(g, c, v);
    }
    return sum;
}

/* Bends an edge just enough to clear the vertices in its way. An edge that ran through a vertex
 * would seem to end there. */
static void bend(const annotator *a, hcst_edge_id e)
{
    static const double depths[] = {0, 7, -7, 14, -14, 22, -22, 30, -30, 40, -40, 52, -52};
    const vec normal = curve_normal(geometry_curve(a->geometry, e));
    double least = INFINITY, best = 0;
    for (size_t i = 0; i < COUNT_OF(depths) && least > 0; i++) {
        a->geometry->bends[e] = vec_scale(normal, depths[i]);
        const double sum = total_intrusion(a, e);
        if (sum < least) {
            least = sum;
            best = depths[i];
        }
    }
    a->geometry->bends[e] = vec_scale(normal, best);
}

static bool is_in_area(const geometry *g, hcst_edge_id e)
{
    const curve c = geometry_curve(g, e);
    return extents_meet(g->area, extent_of((vec[]){c.from, curve_at(c, 0.5), c.to}, 3));
}

static void place_costs(annotator *a, bool used)
{
    geometry *const g = a->geometry;
    for (hcst_edge_id e = 0; e < g->instance->graph->edge_count; e++)
        if (a->content.edges[e] && a->content.used_edges[e] == used && is_in_area(g, e))
            g->costs[e] = text_placer_take_along(&a->placer, geometry_curve(g, e), e,
                                                 geometry_cost_size(g, e));
}

static void place_tags(annotator *a, bool terminals)
{
    geometry *const g = a->geometry;
    for (int32_t i = 0; i < a->vertex_count; i++) {
        const hcst_vertex v = a->vertices[i];
        if (hcst_is_terminal(g->instance, v) != terminals ||
            (g->few_tags && v != a->content.focus && !g->names_beside))
            continue;
        const vertex_tag t = geometry_tag(g, v, a->content.marks[v]);
        if (t.count > 0 || g->names_beside)
            g->tags[v] = text_placer_take_beside(&a->placer, geometry_box(g, v),
                                                 geometry_text_size(g, v, &t), TAG_REACH);
    }
}

void geometry_annotate(geometry *g, geometry_content content)
{
    if (geometry_is_crowded(g))
        return;
    const hcst_graph *const graph = g->instance->graph;
    annotator a = {g, content, NEW(hcst_vertex, graph->vertex_count), 0, {.area = g->area}};
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        g->tags[v].found = false;
        if (content.vertices[v] && extents_meet(g->area, geometry_box(g, v))) {
            a.vertices[a.vertex_count++] = v;
            text_placer_add_box(&a.placer, geometry_box(g, v));
        }
    }
    for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
        g->costs[e].found = false;
        if (content.edges[e] && is_in_area(g, e)) {
            if (!geometry_is_branch(g, e))
                bend(&a, e);
            text_placer_add_curve(&a.placer, geometry_curve(g, e), e,
                                  content.used_edges[e] ? 5 : 1.5);
        }
    }
    for (int32_t i = 0; i < content.obstacle_count; i++)
        text_placer_add_box(&a.placer, content.obstacles[i]);
    for (int32_t i = 0; i < content.curve_count; i++)
        text_placer_add_curve(&a.placer, content.curves[i], graph->edge_count + i, 5);
    /* The text that matters most is placed first. */
    place_costs(&a, true);
    place_tags(&a, true);
    if (content.unused_costs)
        place_costs(&a, false);
    place_tags(&a, false);
    text_placer_free(&a.placer);
    free(a.vertices);
}
