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

static int32_t node_at(const layered_graph *dg, hcst_vertex v, hcst_hops depth)
{
    return dg->layered ? (int32_t)depth_ranges_slot(dg->ranges, v, depth) : v;
}

/* Tests whether `parent` can be the parent of `child` at that depth, or at any depth if the graph
 * is not layered. */
static bool can_precede(const layered_graph *dg, hcst_vertex parent, hcst_vertex child,
                        hcst_hops depth)
{
    const depth_ranges *const ranges = dg->ranges;
    return dg->layered ? depth_ranges_allow(ranges, parent, depth - 1)
                       : depth_ranges_has(ranges, parent) &&
                             ranges->min_depth[parent] < ranges->max_depth[child];
}

static void add_arc(layered_graph *dg, hcst_vertex u, hcst_vertex v, hcst_hops depth,
                    hcst_cost cost)
{
    if (!can_precede(dg, u, v, depth))
        return;
    RESERVE(dg->arcs, dg->arc_capacity, dg->arc_count + 1);
    dg->arcs[dg->arc_count++] =
        (layered_arc){u, v, depth, node_at(dg, u, depth - 1), node_at(dg, v, depth), cost};
}

/* Adds the arcs into `v` at one depth. If `v` has an edge to the root, its other edges that cost as
 * much or more are left out. The root's edge can replace any of them without making a vertex
 * deeper. */
static void add_arcs_into(layered_graph *dg, hcst_vertex v, hcst_hops depth)
{
    const hcst_instance *const instance = dg->ranges->instance;
    const hcst_graph *const graph = instance->graph;
    const hcst_cost direct = cost_from_root(instance, v);
    if (direct != HCST_NO_CEILING)
        add_arc(dg, instance->root, v, depth, direct);
    for (int32_t a = graph->first_arc[v];
         a < graph->first_arc[v + 1] && graph->arcs[a].cost < direct; a++)
        add_arc(dg, graph->arcs[a].to, v, depth, graph->arcs[a].cost);
}

static void index_arcs(layered_graph *dg)
{
    memset(dg->first_into, 0, ((size_t)dg->node_count + 1) * sizeof *dg->first_into);
    memset(dg->first_out, 0, ((size_t)dg->node_count + 1) * sizeof *dg->first_out);
    for (int32_t a = 0; a < dg->arc_count; a++) {
        dg->first_into[dg->arcs[a].head + 1]++;
        dg->first_out[dg->arcs[a].tail]++;
    }
    for (int32_t i = 0; i < dg->node_count; i++) {
        dg->first_into[i + 1] += dg->first_into[i];
        dg->first_out[i + 1] += dg->first_out[i];
    }
    for (int32_t a = dg->arc_count - 1; a >= 0; a--)
        dg->outward[--dg->first_out[dg->arcs[a].tail]] = a;
}

bool layered_graph_init(layered_graph *dg, const depth_ranges *ranges, bool layered)
{
    const hcst_vertex count = ranges->instance->graph->vertex_count;
    const int64_t node_count = layered ? depth_ranges_slot_count(ranges) : count;
    if (node_count > MOST_LAYERED_ARCS)
        return false;
    *dg = (layered_graph){.ranges = ranges, .layered = layered, .node_count = (int32_t)node_count};
    for (hcst_vertex v = 0; v < count; v++) {
        if (v == ranges->instance->root || !depth_ranges_has(ranges, v))
            continue;
        const hcst_hops last = layered ? ranges->max_depth[v] : 0;
        for (hcst_hops depth = layered ? ranges->min_depth[v] : 0; depth <= last; depth++) {
            add_arcs_into(dg, v, depth);
            if (dg->arc_count > MOST_LAYERED_ARCS) {
                free(dg->arcs);
                return false;
            }
        }
    }
    dg->first_into = NEW(int32_t, node_count + 1);
    dg->first_out = NEW(int32_t, node_count + 1);
    dg->outward = NEW(int32_t, dg->arc_count);
    index_arcs(dg);
    return true;
}

void layered_graph_free(layered_graph *dg)
{
    free(dg->arcs);
    free(dg->first_into);
    free(dg->first_out);
    free(dg->outward);
}

void layered_graph_mark_tree(const layered_graph *dg, const hcst_solution *tree, bool *used)
{
    const hcst_instance *const instance = dg->ranges->instance;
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
    for (int32_t a = 0; a < dg->arc_count; a++) {
        const layered_arc arc = dg->arcs[a];
        used[a] |= moved.parents[arc.child] == arc.parent &&
                   (!dg->layered || depths[arc.child] == arc.depth);
    }
    free(depths);
    hcst_solution_free(&moved);
}

void layered_graph_keep(layered_graph *dg, const bool *kept)
{
    int32_t count = 0;
    for (int32_t a = 0; a < dg->arc_count; a++)
        if (kept[a])
            dg->arcs[count++] = dg->arcs[a];
    dg->arc_count = count;
    index_arcs(dg);
}
