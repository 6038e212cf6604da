/* Builds the layered graph, leaving out arcs that no cheapest tree needs, and indexes its arcs by
 * head and by tail. */
#include "algorithms/exact/layered_graph.h"

#include <string.h>

#include "core/graph.h"
#include "util/alloc.h"

static hcst_cost cost_from_root(const hcst_instance *instance, hcst_vertex v)
{
    const hcst_edge_id edge = hcst_graph_edge(instance->graph, instance->root, v);
    return edge == HCST_NONE ? HCST_NO_CEILING : instance->graph->edges[edge].cost;
}

static int32_t node_at(const layered_graph *digraph, hcst_vertex v, hcst_hops depth)
{
    return digraph->layered ? (int32_t)depth_ranges_slot(digraph->ranges, v, depth) : v;
}

/* Tests whether `parent` can be the parent of `child` at that depth, or at any depth if the graph
 * is not layered. */
static bool can_precede(const layered_graph *digraph, hcst_vertex parent, hcst_vertex child,
                        hcst_hops depth)
{
    const depth_ranges *const ranges = digraph->ranges;
    return digraph->layered ? depth_ranges_allow(ranges, parent, depth - 1)
                            : depth_ranges_has(ranges, parent) &&
                                  ranges->min_depth[parent] < ranges->max_depth[child];
}

static void add_arc(layered_graph *digraph, hcst_vertex u, hcst_vertex v, hcst_hops depth,
                    hcst_cost cost)
{
    if (!can_precede(digraph, u, v, depth))
        return;
    RESERVE(digraph->arcs, digraph->arc_capacity, digraph->arc_count + 1);
    digraph->arcs[digraph->arc_count++] = (layered_arc){
        u, v, depth, node_at(digraph, u, depth - 1), node_at(digraph, v, depth), cost};
}

/* Adds the arcs into `v` at one depth. If `v` has an edge to the root, its other edges that cost as
 * much or more are left out. The root's edge can replace any of them without making a vertex
 * deeper. */
static void add_arcs_into(layered_graph *digraph, hcst_vertex v, hcst_hops depth)
{
    const hcst_instance *const instance = digraph->ranges->instance;
    const hcst_graph *const graph = instance->graph;
    const hcst_cost direct = cost_from_root(instance, v);
    if (direct != HCST_NO_CEILING)
        add_arc(digraph, instance->root, v, depth, direct);
    for (int32_t a = graph->first_arc[v];
         a < graph->first_arc[v + 1] && graph->arcs[a].cost < direct; a++)
        add_arc(digraph, graph->arcs[a].to, v, depth, graph->arcs[a].cost);
}

static void index_arcs(layered_graph *digraph)
{
    memset(digraph->first_into, 0, ((size_t)digraph->node_count + 1) * sizeof *digraph->first_into);
    memset(digraph->first_out, 0, ((size_t)digraph->node_count + 1) * sizeof *digraph->first_out);
    for (int32_t a = 0; a < digraph->arc_count; a++) {
        digraph->first_into[digraph->arcs[a].head + 1]++;
        digraph->first_out[digraph->arcs[a].tail]++;
    }
    for (int32_t i = 0; i < digraph->node_count; i++) {
        digraph->first_into[i + 1] += digraph->first_into[i];
        digraph->first_out[i + 1] += digraph->first_out[i];
    }
    for (int32_t a = digraph->arc_count - 1; a >= 0; a--)
        digraph->outward[--digraph->first_out[digraph->arcs[a].tail]] = a;
}

bool layered_graph_init(layered_graph *digraph, const depth_ranges *ranges, bool layered)
{
    const hcst_vertex count = ranges->instance->graph->vertex_count;
    const int64_t node_count = layered ? depth_ranges_slot_count(ranges) : count;
    if (node_count > MOST_LAYERED_ARCS)
        return false;
    *digraph =
        (layered_graph){.ranges = ranges, .layered = layered, .node_count = (int32_t)node_count};
    for (hcst_vertex v = 0; v < count; v++) {
        if (v == ranges->instance->root || !depth_ranges_has(ranges, v))
            continue;
        const hcst_hops last = layered ? ranges->max_depth[v] : 0;
        for (hcst_hops depth = layered ? ranges->min_depth[v] : 0; depth <= last; depth++) {
            add_arcs_into(digraph, v, depth);
            if (digraph->arc_count > MOST_LAYERED_ARCS) {
                free(digraph->arcs);
                return false;
            }
        }
    }
    digraph->first_into = NEW(int32_t, node_count + 1);
    digraph->first_out = NEW(int32_t, node_count + 1);
    digraph->outward = NEW(int32_t, digraph->arc_count);
    index_arcs(digraph);
    return true;
}

void layered_graph_free(layered_graph *digraph)
{
    free(digraph->arcs);
    free(digraph->first_into);
    free(digraph->first_out);
    free(digraph->outward);
}

void layered_graph_mark_tree(const layered_graph *digraph, const hcst_solution *tree, bool *used)
{
    const hcst_instance *const instance = digraph->ranges->instance;
    const hcst_graph *const graph = instance->graph;
    hcst_solution moved = {.parents = NEW(hcst_vertex, graph->vertex_count)};
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        const hcst_vertex u = tree->parents[v];
        const bool direct =
            u != HCST_NONE && cost_from_root(instance, v) <= graph_cost_between(graph, u, v);
        moved.parents[v] = direct ? instance->root : u;
    }
    hcst_hops *const depths = NEW(hcst_hops, graph->vertex_count);
    hcst_solution_depths(instance, &moved, depths);
    for (int32_t a = 0; a < digraph->arc_count; a++) {
        const layered_arc arc = digraph->arcs[a];
        used[a] |= moved.parents[arc.child] == arc.parent &&
                   (!digraph->layered || depths[arc.child] == arc.depth);
    }
    free(depths);
    hcst_solution_free(&moved);
}

void layered_graph_keep(layered_graph *digraph, const bool *kept)
{
    int32_t count = 0;
    for (int32_t a = 0; a < digraph->arc_count; a++)
        if (kept[a])
            digraph->arcs[count++] = digraph->arcs[a];
    digraph->arc_count = count;
    index_arcs(digraph);
}
