/* Computes each vertex's range of depths. The least depth comes from a breadth-first search from
 * the root, and the greatest depth from a search that starts at the terminals' limits. */
#include "algorithms/depth_ranges.h"

#include "core/heap.h"
#include "util/alloc.h"

/* A Steiner vertex is useful only above a terminal, so its greatest depth is one less than the
 * greatest among its neighbours. The heap yields the deepest vertex first, so the first value that
 * a vertex gets is final. */
static void find_max_depths(depth_ranges *ranges)
{
    const hcst_graph *const graph = ranges->instance->graph;
    heap pending = {0};
    for (int32_t i = 0; i < ranges->terminal_count; i++) {
        const hcst_vertex t = ranges->terminals[i];
        check_alloc(heap_push(&pending, (heap_entry){.cost = -ranges->max_depth[t], .item = t}));
    }
    while (pending.count > 0) {
        const hcst_vertex v = heap_pop(&pending).item;
        const hcst_hops above = ranges->max_depth[v] - 1;
        for (int32_t a = graph->first_arc[v]; a < graph->first_arc[v + 1]; a++) {
            const hcst_vertex u = graph->arcs[a].to;
            if (ranges->max_depth[u] != HCST_NONE || above < ranges->min_depth[u])
                continue;
            ranges->max_depth[u] = above;
            check_alloc(heap_push(&pending, (heap_entry){.cost = -above, .item = u}));
        }
    }
    free(pending.entries);
}

void depth_ranges_init(depth_ranges *ranges, const hcst_instance *instance)
{
    const hcst_vertex count = instance->graph->vertex_count;
    *ranges = (depth_ranges){.instance = instance,
                             .terminals = NEW(hcst_vertex, count),
                             .min_depth = NEW(hcst_hops, count),
                             .max_depth = NEW(hcst_hops, count),
                             .first_slot = NEW(int64_t, count + 1),
                             .unlimited = true};
    check_alloc(hcst_graph_distances(instance->graph, instance->root, ranges->min_depth));
    for (hcst_vertex v = 0; v < count; v++) {
        ranges->max_depth[v] = v == instance->root ? 0 : HCST_NONE;
        if (hcst_is_terminal(instance, v)) {
            ranges->terminals[ranges->terminal_count++] = v;
            ranges->max_depth[v] = MIN(hcst_limit(instance, v), count - 1);
            ranges->unlimited &= ranges->max_depth[v] == count - 1;
        }
    }
    find_max_depths(ranges);
    for (hcst_vertex v = 0; v < count; v++)
        ranges->first_slot[v + 1] =
            ranges->first_slot[v] +
            (depth_ranges_has(ranges, v) ? ranges->max_depth[v] - ranges->min_depth[v] + 1 : 0);
}

void depth_ranges_free(depth_ranges *ranges)
{
    free(ranges->terminals);
    free(ranges->min_depth);
    free(ranges->max_depth);
    free(ranges->first_slot);
}
