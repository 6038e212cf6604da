/* Decides which method to use when the user asks for the layout `auto` or `tree`. It keeps the
 * positions of the whole network if the user supplied them, or if the trees look clean at those
 * positions. Otherwise it picks a method that places the vertices to suit the tree. */
#include "layout/layout.h"
#include "layout/network/positions.h"
#include "util/alloc.h"

#define MOST_TRIED 60       /* vertices; a larger network is not laid out just to be judged */
#define MOST_TRIED_ALONE 20 /* the same for `tree`, which does not show the rest of the network */
#define MOST_TRIED_EDGES 100
#define MOST_RINGS 12
#define ALWAYS_RINGS 5

/* More rings than ALWAYS_RINGS are used only if there are this many terminals for each. */
#define TERMINALS_PER_RING 2

/* The least gap between an edge and a vertex, as a share of the least gap between two vertices. */
#define LEAST_CLEARANCE 0.35

const layout_method auto_layout = {.name = "auto"};

static double least_distance(const vec *points, hcst_vertex count)
{
    double least = INFINITY;
    for (hcst_vertex v = 0; v < count; v++)
        for (hcst_vertex u = 0; u < v; u++)
            least = MIN(least, vec_distance(points[u], points[v]));
    return least;
}

/* Tells whether the edges are clean: no two of them cross, and none passes close to a vertex. */
static bool are_clean(const hcst_graph *graph, const vec *points, const hcst_edge *edges,
                      int32_t count)
{
    const double clearance = LEAST_CLEARANCE * least_distance(points, graph->vertex_count);
    for (int32_t i = 0; i < count; i++) {
        const vec a = points[edges[i].u], b = points[edges[i].v];
        for (int32_t j = 0; j < i; j++)
            if (segments_cross(a, b, points[edges[j].u], points[edges[j].v]))
                return false;
        for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
            const vec offset = segment_offset(a, b, points[v]);
            if (v != edges[i].u && v != edges[i].v && hypot(offset.x, offset.y) <= clearance)
                return false;
        }
    }
    return true;
}

/* Tells whether the last tree of each phase passes are_clean at these points. */
static bool draws_cleanly(const hcst_trace *trace, const vec *points)
{
    const hcst_graph *const graph = trace->instance->graph;
    hcst_edge *const edges = NEW(hcst_edge, graph->vertex_count);
    hcst_state state;
    check_alloc(hcst_state_init(&state, trace));
    bool clean = true;
    for (int32_t step = 0; step < trace->step_count && clean; step++) {
        if (step + 1 < trace->step_count && !layout_starts_phase(trace, step + 1))
            continue;
        hcst_state_seek(&state, step);
        int32_t count = 0;
        for (hcst_vertex v = 0; v < graph->vertex_count; v++)
            if (state.marks[v].parent != HCST_NONE)
                edges[count++] = (hcst_edge){.u = state.marks[v].parent, .v = v};
        clean = are_clean(graph, points, edges, count);
    }
    hcst_state_free(&state);
    free(edges);
    return clean;
}

/* In a quiz the layout must not depend on the trees, which hold the answers. So every edge of the
 * network is tested instead. */
static bool network_is_clean(const layout_input *in, const vec *points)
{
    const hcst_graph *const graph = in->instance->graph;
    if (in->quiz)
        return are_clean(graph, points, graph->edges, graph->edge_count);
    for (size_t i = 0; i < in->steps.trace_count; i++)
        if (!draws_cleanly(in->steps.traces[i], points))
            return false;
    return true;
}

static bool suits_rings(const layout_input *in)
{
    hcst_hops deepest = 0;
    for (size_t i = 0; i < in->steps.trace_count; i++) {
        const hcst_trace *const trace = in->steps.traces[i];
        for (int32_t step = layout_last_known(in, trace); step >= 0; step--)
            for (int32_t j = 0; j < trace->steps[step].change_count; j++)
                deepest = MAX(deepest, trace->steps[step].changes[j].after.label);
    }
    int32_t terminals = 0;
    for (hcst_vertex v = 0; v < in->instance->graph->vertex_count; v++)
        terminals += hcst_is_terminal(in->instance, v);
    return deepest <= CLAMP(terminals / TERMINALS_PER_RING, ALWAYS_RINGS, MOST_RINGS);
}

hcst_status layout_choose(const layout_method *wanted, const layout_input *in,
                          layout_choice *choice, hcst_error *error)
{
    const hcst_graph *const graph = in->instance->graph;
    const bool automatic = wanted == &auto_layout;
    *choice = (layout_choice){.method = automatic ? &network_layout : wanted};
    if ((!automatic && wanted != &tree_layout) || in->engine ||
        (in->instance->positions && !in->positions_are_computed))
        return HCST_OK;
    if (graph->vertex_count <= (automatic ? MOST_TRIED : MOST_TRIED_ALONE) &&
        graph->edge_count <= MOST_TRIED_EDGES) {
        const hcst_status status =
            in->positions ? HCST_OK
                          : positions_layout(in->instance, NULL, &choice->positions, error);
        if (status != HCST_OK ||
            network_is_clean(in, in->positions ? in->positions : choice->positions))
            return status;
    }
    choice->method = automatic && suits_rings(in) ? &rings_layout : &tidy_tree_layout;
    return HCST_OK;
}
