/* Computes the depths in a finished tree, and checks the tree against its instance. */
#include <hcst/solution.h>

#include "core/array.h"
#include "core/bracketed_name.h"

enum { UNSEEN = -2, IN_PROGRESS = -3 }; /* depths that are still being worked out */

bool hcst_solution_init(hcst_solution *solution, const hcst_graph *graph)
{
    *solution = (hcst_solution){.parents = ARRAY_NEW(hcst_vertex, graph->vertex_count)};
    for (hcst_vertex v = 0; solution->parents && v < graph->vertex_count; v++)
        solution->parents[v] = HCST_NONE;
    return solution->parents != NULL;
}

void hcst_solution_free(hcst_solution *solution)
{
    free(solution->parents);
    solution->parents = NULL;
}

/* Follows parents from `start` until it meets a known depth, a vertex with no parent or a cycle.
 * Then it fills in the depths of the vertices that it passed. */
static void fill_depths(const hcst_vertex *parents, hcst_vertex start, hcst_hops *depths)
{
    hcst_hops climbed = 0;
    hcst_vertex top = start;
    for (; top != HCST_NONE && depths[top] == UNSEEN; top = parents[top], climbed++)
        depths[top] = IN_PROGRESS;
    const hcst_hops top_depth = top == HCST_NONE ? HCST_NONE : depths[top];
    for (hcst_vertex v = start; climbed > 0; v = parents[v], climbed--)
        depths[v] = top_depth >= 0 ? top_depth + climbed : HCST_NONE;
}

void hcst_solution_depths(const hcst_instance *instance, const hcst_solution *solution,
                          hcst_hops *depths)
{
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++)
        depths[v] = v == instance->root ? 0 : UNSEEN;
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++)
        fill_depths(solution->parents, v, depths);
}

static hcst_status check_edges(const hcst_instance *instance, const hcst_solution *solution,
                               const hcst_hops *depths, hcst_error *error)
{
    const hcst_graph *const graph = instance->graph;
    hcst_cost cost = 0;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        const hcst_vertex parent = solution->parents[v];
        if (parent == HCST_NONE)
            continue;
        const hcst_edge_id edge = hcst_graph_edge(graph, parent, v);
        if (edge == HCST_NONE)
            return hcst_fail(error, HCST_INFEASIBLE, "the graph has no edge between %s and %s",
                             bracketed_name(instance, parent).text,
                             bracketed_name(instance, v).text);
        if (v == instance->root)
            return hcst_fail(error, HCST_INFEASIBLE, "the root %s has a parent",
                             bracketed_name(instance, v).text);
        if (depths[v] == HCST_NONE)
            return hcst_fail(error, HCST_INFEASIBLE, "%s is not joined to the root",
                             bracketed_name(instance, v).text);
        cost += graph->edges[edge].cost;
    }
    if (cost != solution->cost)
        return hcst_fail(error, HCST_INFEASIBLE, "the edges cost %s, not %s",
                         hcst_graph_cost(graph, cost).text,
                         hcst_graph_cost(graph, solution->cost).text);
    return HCST_OK;
}

static hcst_status check_terminals(const hcst_instance *instance, const hcst_hops *depths,
                                   hcst_error *error)
{
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        if (!hcst_is_terminal(instance, v))
            continue;
        const name_text name = bracketed_name(instance, v);
        if (depths[v] == HCST_NONE)
            return hcst_fail(error, HCST_INFEASIBLE, "terminal %s is left out", name.text);
        if (depths[v] > hcst_limit(instance, v))
            return hcst_fail(error, HCST_INFEASIBLE,
                             "terminal %s is %d hops from the root, over its limit of %d",
                             name.text, depths[v], hcst_limit(instance, v));
    }
    return HCST_OK;
}

hcst_status hcst_solution_check(const hcst_instance *instance, const hcst_solution *solution,
                                hcst_error *error)
{
    const hcst_graph *const graph = instance->graph;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        if (solution->parents[v] < HCST_NONE || solution->parents[v] >= graph->vertex_count)
            return hcst_fail(error, HCST_INFEASIBLE, "the parent of %s is not a vertex",
                             bracketed_name(instance, v).text);
    hcst_hops *const depths = ARRAY_NEW(hcst_hops, graph->vertex_count);
    if (!depths)
        return hcst_fail_memory(error);
    hcst_solution_depths(instance, solution, depths);
    hcst_status status = check_edges(instance, solution, depths, error);
    if (status == HCST_OK)
        status = check_terminals(instance, depths, error);
    free(depths);
    return status;
}
