#include "check/reference_search.h"

#include "util/alloc.h"

struct route {
    hcst_cost cost;
    hcst_hops hops;
    hcst_vertex vertex;
    int32_t before; /* the route that this extends, or HCST_NONE at a start */
    int32_t next;   /* to the same vertex */
    bool beaten;
};

reach reach_new(const hcst_graph *graph)
{
    return (reach){.graph = graph,
                   .first_route = NEW(int32_t, graph->vertex_count),
                   .budgets = NEW(hcst_hops, graph->vertex_count),
                   .path = NEW(hcst_vertex, graph->vertex_count)};
}

void reach_free(reach *r)
{
    free(r->routes);
    free(r->first_route);
    free(r->budgets);
    free(r->queue.entries);
    free(r->path);
}

void reach_restart(reach *r, hcst_hops least_budget, hcst_hops most_budget)
{
    r->counts_hops = least_budget != HCST_NO_LIMIT;
    r->most_hops = most_budget;
    r->route_count = r->queue.count = 0;
    for (hcst_vertex v = 0; v < r->graph->vertex_count; v++)
        r->first_route[v] = r->budgets[v] = HCST_NONE;
}

static int32_t store(reach *r, route new_route)
{
    check_alloc(r->route_count < INT32_MAX);
    RESERVE(r->routes, r->route_capacity, r->route_count + 1);
    r->routes[r->route_count] = new_route;
    return (int32_t)r->route_count++;
}

static void enqueue(reach *r, int32_t id)
{
    check_alloc(heap_push(&r->queue, (heap_entry){r->routes[id].cost, r->routes[id].hops, id}));
}

/* Keeps a route unless one that is known is as good, and drops those that it beats. */
static void consider(reach *r, route found)
{
    for (int32_t *link = &r->first_route[found.vertex]; *link != HCST_NONE;) {
        route *const known = &r->routes[*link];
        if (known->cost <= found.cost && known->hops <= found.hops)
            return;
        known->beaten = found.cost <= known->cost && found.hops <= known->hops;
        if (known->beaten)
            *link = known->next;
        else
            link = &known->next;
    }
    found.next = r->first_route[found.vertex];
    r->first_route[found.vertex] = store(r, found);
    enqueue(r, r->first_route[found.vertex]);
}

static void extend(reach *r, int32_t id)
{
    const route from = r->routes[id];
    const hcst_graph *const graph = r->graph;
    if (from.hops >= r->most_hops)
        return;
    for (int32_t a = graph->first_arc[from.vertex]; a < graph->first_arc[from.vertex + 1]; a++)
        consider(r, (route){.cost = from.cost + graph->arcs[a].cost,
                            .hops = r->counts_hops ? from.hops + 1 : 0,
                            .vertex = graph->arcs[a].to,
                            .before = id});
}

/* A start is not among its vertex's routes, or it would hide the paths from the rest of the tree.
 */
void reach_start_at(reach *r, hcst_vertex v, hcst_hops label)
{
    extend(r, store(r, (route){.hops = label, .vertex = v, .before = HCST_NONE}));
}

void reach_set_budget(reach *r, hcst_vertex v, hcst_hops budget)
{
    r->budgets[v] = budget;
    for (int32_t id = r->first_route[v]; id != HCST_NONE; id = r->routes[id].next)
        if (r->routes[id].hops <= budget)
            enqueue(r, id);
}

static hcst_path retrace(reach *r, int32_t last)
{
    hcst_vertex *start = r->path + r->graph->vertex_count;
    hcst_path path = {.cost = r->routes[last].cost};
    for (int32_t id = last; id != HCST_NONE; id = r->routes[id].before, path.count++)
        *--start = r->routes[id].vertex;
    path.vertices = start;
    return path;
}

bool reach_below(reach *r, hcst_cost ceiling, hcst_path *path)
{
    while (r->queue.count > 0 && r->queue.entries[0].cost < ceiling) {
        const int32_t id = r->queue.entries[0].item;
        const route cheapest = r->routes[id];
        if (!cheapest.beaten && cheapest.hops <= r->budgets[cheapest.vertex]) {
            *path = retrace(r, id);
            return true;
        }
        heap_pop(&r->queue);
        if (!cheapest.beaten)
            extend(r, id);
    }
    return false;
}
