#include "algorithms/exact/layered_graph.h"

#include <string.h>

#include "core/graph.h"
#include "util/alloc.h"

static hcst_cost cost_from_root(const hcst_instance *instance, hcst_vertex v)
{
    const hcst_edge_id edge = hcst_graph_edge(instance->graph, instance->root, v);
    return edge == HCST_NONE ? HCST_NO_CEILING : instance->graph->edges[edge].cost;
}

static int32_t node_at(const network *net, hcst_vertex v, hcst_hops depth)
{
    return net->layered ? (int32_t)windows_slot(net->windows, v, depth) : v;
}

/* Whether `parent` can stand just above `child` at that depth, or at any if the network is flat. */
static bool can_precede(const network *net, hcst_vertex parent, hcst_vertex child, hcst_hops depth)
{
    const windows *const w = net->windows;
    return net->layered ? windows_allow(w, parent, depth - 1)
                        : windows_use(w, parent) && w->earliest[parent] < w->latest[child];
}

static void add_arc(network *net, hcst_vertex u, hcst_vertex v, hcst_hops depth, hcst_cost cost)
{
    if (!can_precede(net, u, v, depth))
        return;
    RESERVE(net->arcs, net->arc_capacity, net->arc_count + 1);
    net->arcs[net->arc_count++] =
        (network_arc){u, v, depth, node_at(net, u, depth - 1), node_at(net, v, depth), cost};
}

/* An edge to the root beats every other that costs as much, since it makes no vertex deeper. */
static void add_arcs_into(network *net, hcst_vertex v, hcst_hops depth)
{
    const hcst_instance *const instance = net->windows->instance;
    const hcst_graph *const graph = instance->graph;
    const hcst_cost direct = cost_from_root(instance, v);
    if (direct != HCST_NO_CEILING)
        add_arc(net, instance->root, v, depth, direct);
    for (int32_t a = graph->first_arc[v];
         a < graph->first_arc[v + 1] && graph->arcs[a].cost < direct; a++)
        add_arc(net, graph->arcs[a].to, v, depth, graph->arcs[a].cost);
}

static void index_arcs(network *net)
{
    memset(net->first_into, 0, ((size_t)net->node_count + 1) * sizeof *net->first_into);
    memset(net->first_out, 0, ((size_t)net->node_count + 1) * sizeof *net->first_out);
    for (int32_t a = 0; a < net->arc_count; a++) {
        net->first_into[net->arcs[a].head + 1]++;
        net->first_out[net->arcs[a].tail]++;
    }
    for (int32_t i = 0; i < net->node_count; i++) {
        net->first_into[i + 1] += net->first_into[i];
        net->first_out[i + 1] += net->first_out[i];
    }
    for (int32_t a = net->arc_count - 1; a >= 0; a--)
        net->outward[--net->first_out[net->arcs[a].tail]] = a;
}

bool network_init(network *net, const windows *w, bool layered)
{
    const hcst_vertex count = w->instance->graph->vertex_count;
    const int64_t node_count = layered ? windows_slot_count(w) : count;
    if (node_count > NETWORK_MOST_ARCS)
        return false;
    *net = (network){.windows = w, .layered = layered, .node_count = (int32_t)node_count};
    for (hcst_vertex v = 0; v < count; v++) {
        if (v == w->instance->root || !windows_use(w, v))
            continue;
        const hcst_hops last = layered ? w->latest[v] : 0;
        for (hcst_hops depth = layered ? w->earliest[v] : 0; depth <= last; depth++) {
            add_arcs_into(net, v, depth);
            if (net->arc_count > NETWORK_MOST_ARCS) {
                free(net->arcs);
                return false;
            }
        }
    }
    net->first_into = NEW(int32_t, node_count + 1);
    net->first_out = NEW(int32_t, node_count + 1);
    net->outward = NEW(int32_t, net->arc_count);
    index_arcs(net);
    return true;
}

void network_free(network *net)
{
    free(net->arcs);
    free(net->first_into);
    free(net->first_out);
    free(net->outward);
}

void network_mark_tree(const network *net, const hcst_solution *tree, bool *used)
{
    const hcst_instance *const instance = net->windows->instance;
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
    for (int32_t a = 0; a < net->arc_count; a++) {
        const network_arc arc = net->arcs[a];
        used[a] |= moved.parents[arc.child] == arc.parent &&
                   (!net->layered || depths[arc.child] == arc.depth);
    }
    free(depths);
    hcst_solution_free(&moved);
}

void network_keep(network *net, const bool *kept)
{
    int32_t count = 0;
    for (int32_t a = 0; a < net->arc_count; a++)
        if (kept[a])
            net->arcs[count++] = net->arcs[a];
    net->arc_count = count;
    index_arcs(net);
}
