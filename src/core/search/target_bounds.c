/* Computes the cost bounds by Dijkstra's method and the hop bounds by breadth-first search, both
 * outward from the targets. */
#include "core/search/target_bounds.h"

/* No path arrives later than this, so a higher budget is the same as no limit. */
#define MAX_USEFUL_BUDGET (2 * HCST_MAX_VERTICES)

/* This is more than any path costs, and can be added to a path's cost without overflow. */
#define UNREACHED (2 * HCST_MAX_COST)

static bool init(target_bounds *b, const hcst_graph *graph)
{
    const hcst_vertex count = graph->vertex_count;
    *b = (target_bounds){.graph = graph,
                         .hop_bound = ARRAY_NEW(hcst_hops, count),
                         .cost_bound = ARRAY_NEW(hcst_cost, count),
                         .is_target = ARRAY_NEW(bool, count),
                         .reached = ARRAY_NEW(hcst_vertex, count),
                         .allowed = ARRAY_NEW(hcst_vertex, count)};
    if (!b->hop_bound || !b->cost_bound || !b->is_target || !b->reached || !b->allowed)
        return false;
    for (hcst_vertex v = 0; v < count; v++) {
        b->hop_bound[v] = HCST_NO_LIMIT;
        b->cost_bound[v] = UNREACHED;
    }
    return true;
}

void target_bounds_free(target_bounds *b)
{
    free(b->hop_bound);
    free(b->cost_bound);
    free(b->is_target);
    free(b->reached);
    free(b->allowed);
    free(b->queue.entries);
}

/* Lowers the cost bound of `v` to `cost` if that is less. Returns false if memory runs out. */
static inline bool relax(target_bounds *b, hcst_vertex v, hcst_cost cost)
{
    if (cost >= b->cost_bound[v])
        return true;
    if (b->cost_bound[v] == UNREACHED)
        b->reached[b->reached_count++] = v;
    b->cost_bound[v] = cost;
    return heap_push(&b->queue, (heap_entry){cost, 0, v});
}

/* Runs Dijkstra's method from the queued targets, ignoring hops. Once it has settled `size`
 * vertices, it lowers the radius to the cost of the last of them. */
static bool compute_cost_bounds(target_bounds *b, int64_t size)
{
    const hcst_graph *const graph = b->graph;
    bool ok = true;
    while (b->queue.count > 0 && b->queue.entries[0].cost <= b->radius) {
        const heap_entry at = heap_pop(&b->queue);
        if (at.cost > b->cost_bound[at.item])
            continue;
        if (--size <= 0)
            b->radius = at.cost;
        const hcst_arc *const end = &graph->arcs[graph->first_arc[at.item + 1]];
        for (const hcst_arc *arc = &graph->arcs[graph->first_arc[at.item]];
             arc < end && at.cost + arc->cost <= b->radius; arc++)
            ok &= relax(b, arc->to, at.cost + arc->cost);
    }
    b->queue.count = 0;
    return ok;
}

static inline void visit(target_bounds *b, hcst_vertex v, hcst_hops hop_bound)
{
    if (b->hop_bound[v] == HCST_NO_LIMIT && b->cost_bound[v] <= b->radius) {
        b->hop_bound[v] = hop_bound;
        b->allowed[b->allowed_count++] = v;
    }
}

/* Runs a breadth-first search inside the ball, with `allowed` as its queue. The targets wait in the
 * heap with their starting bounds, and each target enters the queue when the search reaches its
 * bound. */
static void compute_hop_bounds(target_bounds *b)
{
    const hcst_graph *const graph = b->graph;
    for (int32_t head = 0; head < b->allowed_count || b->queue.count > 0;) {
        const heap_entry *const target = b->queue.count > 0 ? b->queue.entries : NULL;
        if (target &&
            (head == b->allowed_count || target->hops <= b->hop_bound[b->allowed[head]])) {
            visit(b, target->item, target->hops);
            heap_pop(&b->queue);
            continue;
        }
        const hcst_vertex v = b->allowed[head++];
        const hcst_cost spare = b->radius - b->cost_bound[v];
        const int32_t end = b->hop_bound[v] < b->max_budget ? graph->first_arc[v + 1] : 0;
        for (int32_t a = graph->first_arc[v]; a < end && graph->arcs[a].cost <= spare; a++)
            visit(b, graph->arcs[a].to, b->hop_bound[v] + 1);
    }
}

bool target_bounds_compute(target_bounds *b, const candidates *c, int64_t size, hcst_cost radius)
{
    if (!b->graph && !init(b, c->tree->instance->graph))
        return false;
    /* Only the vertices that the last computation touched need clearing. */
    while (b->target_count > 0)
        b->is_target[b->reached[--b->target_count]] = false;
    while (b->reached_count > 0)
        b->cost_bound[b->reached[--b->reached_count]] = UNREACHED;
    while (b->allowed_count > 0)
        b->hop_bound[b->allowed[--b->allowed_count]] = HCST_NO_LIMIT;
    b->radius = radius;
    b->max_budget = MIN(c->max_budget, MAX_USEFUL_BUDGET);
    b->target_count = c->count;
    bool ok = true;
    for (const hcst_vertex *v = c->vertices; v < c->vertices + c->count; v++) {
        b->is_target[*v] = true;
        ok &= relax(b, *v, 0);
    }
    ok &= compute_cost_bounds(b, size);
    for (const hcst_vertex *v = c->vertices; v < c->vertices + c->count; v++)
        ok &= heap_push(&b->queue,
                        (heap_entry){0, b->max_budget - MIN(c->budgets[*v], b->max_budget), *v});
    compute_hop_bounds(b);
    return ok;
}
