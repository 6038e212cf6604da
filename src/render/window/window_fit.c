/* Fits a figure to a window. It tries the levels of detail from the richest down, and takes the
 * first that fits when its text is at the smallest readable size. */
#include "render/window/window_fit.h"

#include "layout/network/stages.h"
#include "layout/sparsify.h"
#include "render/picture/text_metrics.h"
#include "util/alloc.h"

#define MOST_STRETCH 1.35   /* the most that one axis is stretched against the other */
#define LEAST_NAME_ROOM 9.0 /* no name fits between vertices this many points apart */
#define SAMPLES 48          /* how many vertices are sampled to judge the crowding */
/* In a network of up to MOST_SPREAD vertices, clusters are spread out to make room for names. Its
 * spacing is therefore taken to be at least SPREAD_SHARE of what evenly spread vertices would
 * have. */
#define MOST_SPREAD 160
#define SPREAD_SHARE 0.6
#define NUDGE_ROUNDS 40
#define NUDGE_REACH 100.0      /* points beyond the window */
#define MOST_IN_FULL 60        /* vertices in sight */
#define MOST_UNUSED_EDGES 1500 /* in sight */
#define MOST_UNUSED_COSTS 120
#define SMALL_NAMES_WEIGHT 0.5

typedef struct {
    detail_level detail;
    bool turned; /* Names in rings lie along the radius. */
    bool beside; /* Long names stand beside the vertices. */
    double least_scale, most_scale;
    double air; /* The text grows only once the room is this many times what it needs. */
} detail_choice;

static const detail_choice named_choices[] = {{DETAIL_NAMES, false, false, 0.68, 1.3, 1.15},
                                              {DETAIL_NAMES, false, true, 0.62, 1, 1.25},
                                              {DETAIL_SMALL_NAMES, false, false, 0.98, 1.35, 1},
                                              {DETAIL_SMALL_NAMES, true, false, 0.98, 1.35, 1}};

/* Guides and call-outs keep their size on the screen when the names shrink. */
static void set_emphasis(geometry *g, double scale)
{
    g->emphasis = MAX(0.9 / scale, 0.9);
}

static void use_choice(geometry *g, const detail_choice *choice, bool round)
{
    if (choice->detail == DETAIL_NAMES)
        geometry_use_names(g, DETAIL_NAMES);
    else
        geometry_use_small_names(g, round && choice->turned);
    g->weight = choice->detail == DETAIL_NAMES ? 1 : SMALL_NAMES_WEIGHT;
    set_emphasis(g, choice->least_scale);
}

/* Returns the room that is available, divided by the room that the figure's names need. */
typedef double room_measure(figure *f, vec room);

/* Sets the level of detail, and returns the scale at which to draw it. */
static double choose_detail(figure *f, room_measure *measure, vec room, bool may_name)
{
    geometry *const g = &f->geometry;
    for (size_t i = 0; may_name && i < COUNT_OF(named_choices); i++) {
        const detail_choice *const choice = &named_choices[i];
        use_choice(g, choice, f->layout.method->round);
        if (choice->beside &&
            !(f->layout.method->by_phase && geometry_put_names_beside(g, f->layout.points)))
            continue;
        const double largest = measure(f, room);
        if (largest >= choice->least_scale) {
            const double scale =
                CLAMP(largest / choice->air, choice->least_scale, choice->most_scale);
            set_emphasis(g, scale);
            return scale;
        }
    }
    g->detail = DETAIL_DOTS;
    g->turned = false;
    g->emphasis = 1;
    geometry_size_dots(g, 0);
    return 1;
}

static double room_for_hops(figure *f, vec room)
{
    const vec least = f->layout.method->by_phase ? ring_axis_least_size(&f->geometry, &f->layout)
                                                 : hop_axis_least_size(&f->geometry, &f->layout);
    return MIN(room.x / least.x, room.y / least.y);
}

window_fit window_fit_hops(figure *f, const window_request *request)
{
    geometry *const g = &f->geometry;
    const vec room = vec_scale(request->size, request->aim.zoom);
    const bool may_name = f->layout.scale.breadth * LEAST_NAME_ROOM < M_PI * room.y;
    const double scale = choose_detail(f, room_for_hops, room, may_name);
    if (g->detail == DETAIL_NAMES && f->instance->graph->vertex_count <= MOST_IN_FULL)
        g->detail = DETAIL_FULL;
    if (f->layout.method->by_phase)
        f->rings = ring_axis_fill(g, &f->layout, vec_scale(room, 1 / scale));
    else
        f->axis = hop_axis_fill(g, &f->layout, vec_scale(room, 1 / scale));
    const vec stretch = vec_scale(g->size, scale), centre = request->aim.centre;
    const vec corner = {request->size.x / 2 - centre.x * stretch.x,
                        request->size.y / 2 - (1 - centre.y) * stretch.y};
    const double headings_end = g->area.low.y > 0 ? g->area.low.y : -INFINITY;
    g->area = (extent){vec_scale(corner, -1 / scale),
                       vec_scale(vec_sub(request->size, corner), 1 / scale)};
    g->area.low.y = MAX(g->area.low.y, headings_end);
    return (window_fit){corner, scale, stretch};
}

static int compare_doubles(const void *a, const void *b)
{
    return COMPARE(*(const double *)a, *(const double *)b);
}

/* Returns the median distance from a vertex to its nearest neighbour. It is the same wherever the
 * window looks, and a few close pairs do not change it. */
static double usual_spacing(const vec *points, hcst_vertex count)
{
    double nearest[SAMPLES];
    const int64_t samples = MIN(count, SAMPLES);
    for (int64_t i = 0; i < samples; i++) {
        const int64_t v = i * count / samples;
        nearest[i] = INFINITY;
        for (hcst_vertex u = 0; u < count; u++) {
            const vec apart = vec_sub(points[u], points[v]);
            const double squared = vec_dot(apart, apart);
            nearest[i] = squared > 0 ? MIN(nearest[i], squared) : nearest[i];
        }
    }
    qsort(nearest, (size_t)samples, sizeof *nearest, compare_doubles);
    const double median = sqrt(nearest[samples / 2]);
    return count <= MOST_SPREAD ? MAX(median, SPREAD_SHARE * mean_spacing(points, count)) : median;
}

static double mean_width(const geometry *g)
{
    double sum = 0;
    for (hcst_vertex v = 0; v < g->instance->graph->vertex_count; v++)
        sum += g->sizes[v].x;
    return sum / g->instance->graph->vertex_count;
}

/* This room_measure is for a network. `room.x` is the usual spacing between its vertices. */
static double room_for_network(figure *f, vec room)
{
    const geometry *const g = &f->geometry;
    return room.x / (mean_width(g) + (geometry_is_crowded(g) ? 2 : 0.8 * g->gap));
}

/* Returns the room that the names and the tags of the outermost vertices need. */
static vec network_margin(const hcst_graph *graph, vec size)
{
    const double least = graph->vertex_count <= MOST_IN_FULL ? 52 : 20;
    double widest = 0;
    for (hcst_vertex v = 0; v < MIN(graph->vertex_count, MOST_SPREAD); v++)
        widest = MAX(widest, text_metrics_size(hcst_display_name(graph, v), (font){.size = 16}).x);
    return (vec){MIN(MAX(least, widest / 2 + 20), size.x / 5), MIN(least, size.y / 7)};
}

static bool is_in_sight(const geometry *g, hcst_vertex v)
{
    return extent_holds(g->area, (extent){g->at[v], g->at[v]});
}

/* Moves apart the vertices whose names would touch, if they are in or near the window. */
static void nudge_apart(geometry *g)
{
    const hcst_vertex n = g->instance->graph->vertex_count;
    const extent near = extent_grow(g->area, NUDGE_REACH);
    hcst_vertex *const vertices = NEW(hcst_vertex, n);
    vec *const points = NEW(vec, n);
    int32_t count = 0;
    for (hcst_vertex v = 0; v < n; v++) {
        if (extent_holds(near, (extent){g->at[v], g->at[v]})) {
            vertices[count] = v;
            points[count++] = g->at[v];
        }
    }
    /* Names are wider than they are high, so x is squeezed while the overlaps are removed. */
    const double gap = geometry_is_crowded(g) ? 4 : 0.6 * g->gap;
    const double height = 1.6 * g->name_font.size + gap, squeeze = height / (mean_width(g) + gap);
    for (int32_t i = 0; i < count; i++)
        points[i].x *= squeeze;
    remove_overlap(points, count, NULL, height, NUDGE_ROUNDS);
    for (int32_t i = 0; i < count; i++)
        g->at[vertices[i]] = (vec){points[i].x / squeeze, points[i].y};
    free(points);
    free(vertices);
}

/* Chooses the unused edges to draw: the edges that sparsify_keeps accepts and that have an end in
 * sight, or an even sample of them if they are too many. All the selected vertex's edges are drawn
 * too. */
static void choose_background(figure *f)
{
    const hcst_graph *const graph = f->instance->graph;
    int32_t kept = 0;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        kept += f->background[e] = sparsify_keeps(graph, f->scene.edge_ranks[e]) &&
                                   (graph->edge_count <= MOST_UNUSED_EDGES ||
                                    is_in_sight(&f->geometry, graph->edges[e].u) ||
                                    is_in_sight(&f->geometry, graph->edges[e].v));
    const int32_t stride = 1 + MAX(kept - 1, 0) / MOST_UNUSED_EDGES;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
        const hcst_edge edge = graph->edges[e];
        f->background[e] =
            (f->background[e] && e % stride == 0) || edge.u == f->selected || edge.v == f->selected;
        f->background_count += f->background[e];
    }
    if (f->background_count < graph->edge_count)
        f->used.edge_names[EDGE_UNUSED][0] = "some unused";
}

/* Chooses between DETAIL_FULL and DETAIL_NAMES, and places the text. In full detail, each cost is
 * placed as if its edge were used, so that it does not move from step to step. */
static void annotate_network(figure *f)
{
    const hcst_graph *const graph = f->instance->graph;
    geometry *const g = &f->geometry;
    const bool whole = f->layout.method->whole_graph;
    int32_t vertices_in_sight = 0, edges_in_sight = 0;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        f->vertices[v] = whole || f->used.vertices[v];
        vertices_in_sight += is_in_sight(g, v);
    }
    for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
        f->edges[e] = f->background[e] || f->used.edges[e];
        edges_in_sight +=
            f->edges[e] && (is_in_sight(g, graph->edges[e].u) || is_in_sight(g, graph->edges[e].v));
    }
    const bool full = vertices_in_sight <= MOST_IN_FULL && edges_in_sight <= MOST_UNUSED_COSTS;
    g->detail = full ? DETAIL_FULL : DETAIL_NAMES;
    g->few_tags &= vertices_in_sight > MOST_FULLY_TAGGED;
    geometry_annotate(g, (geometry_content){f->vertices, f->edges, full ? f->edges : f->used.edges,
                                            .marks = f->scene.marks, .focus = f->scene.focus});
}

window_fit window_fit_network(figure *f, const window_request *request)
{
    const hcst_graph *const graph = f->instance->graph;
    const window_aim aim = request->aim;
    geometry *const g = &f->geometry;
    const vec room = vec_sub(request->size, vec_scale(network_margin(graph, request->size), 2));
    const vec filling = {aim.zoom * room.x / aim.whole.x, aim.zoom * room.y / aim.whole.y};
    const double least = MIN(filling.x, filling.y), most = least * (aim.elastic ? MOST_STRETCH : 1);
    const vec stretch = {MIN(filling.x, most), MIN(filling.y, most)};
    const double spacing = least * usual_spacing(request->positions, graph->vertex_count);
    const double scale =
        choose_detail(f, room_for_network, (vec){spacing, spacing}, spacing > LEAST_NAME_ROOM);
    g->size = vec_scale(request->size, 1 / scale);
    g->area = (extent){{0, 0}, g->size};
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        const vec offset = vec_scale(vec_sub(request->positions[v], aim.centre), 1 / scale);
        g->at[v] =
            (vec){g->size.x / 2 + offset.x * stretch.x, g->size.y / 2 - offset.y * stretch.y};
    }
    if (g->detail == DETAIL_DOTS)
        geometry_size_dots(g, 1.4 * spacing);
    else
        nudge_apart(g);
    if (f->layout.method->whole_graph)
        choose_background(f);
    if (!geometry_is_crowded(g))
        annotate_network(f);
    return (window_fit){{0, 0}, scale, stretch};
}
