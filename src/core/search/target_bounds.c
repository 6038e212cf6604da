#include "core/search/target_bounds.h"

/* No path arrives later, so a higher budget is as good as none. */
#define HIGHEST_CAP (2 * HCST_MAX_VERTICES)

/* Dearer than any path, and safe to add to one. */
#define OUTSIDE (2 * HCST_MAX_COST)

static bool init(focus *f, const hcst_graph *graph)
{
    const hcst_vertex count = graph->vertex_count;
    *f = (focus){.graph = graph,
                 .toll = ARRAY_NEW(hcst_hops, count),
                 .ahead = ARRAY_NEW(hcst_cost, count),
                 .is_target = ARRAY_NEW(bool, count),
                 .reached = ARRAY_NEW(hcst_vertex, count),
                 .open = ARRAY_NEW(hcst_vertex, count)};
    if (!f->toll || !f->ahead || !f->is_target || !f->reached || !f->open)
        return false;
    for (hcst_vertex v = 0; v < count; v++) {
        f->toll[v] = HCST_NO_LIMIT;
        f->ahead[v] = OUTSIDE;
    }
    return true;
}

void focus_free(focus *f)
{
    free(f->toll);
    free(f->ahead);
    free(f->is_target);
    free(f->reached);
    free(f->open);
    free(f->queue.entries);
}

static void clear(focus *f)
{
    while (f->target_count > 0)
        f->is_target[f->reached[--f->target_count]] = false;
    while (f->reached_count > 0)
        f->ahead[f->reached[--f->reached_count]] = OUTSIDE;
    while (f->open_count > 0)
        f->toll[f->open[--f->open_count]] = HCST_NO_LIMIT;
}

/* False if memory runs out. */
static inline bool reach(focus *f, hcst_vertex v, hcst_cost cost)
{
    if (cost >= f->ahead[v])
        return true;
    if (f->ahead[v] == OUTSIDE)
        f->reached[f->reached_count++] = v;
    f->ahead[v] = cost;
    return heap_push(&f->queue, (heap_entry){cost, 0, v});
}

/* Dijkstra's method from the targets, which needs no ways since it counts no hops. */
static bool spread_costs(focus *f, int64_t size)
{
    const hcst_graph *const graph = f->graph;
    bool sound = true;
    while (f->queue.count > 0 && f->queue.entries[0].cost <= f->radius) {
        const heap_entry at = f->queue.entries[0];
        heap_pop(&f->queue);
        if (at.cost > f->ahead[at.item])
            continue;
        if (--size <= 0)
            f->radius = at.cost;
        const hcst_arc *const end = &graph->arcs[graph->first_arc[at.item + 1]];
        for (const hcst_arc *arc = &graph->arcs[graph->first_arc[at.item]];
             arc < end && at.cost + arc->cost <= f->radius; arc++)
            sound &= reach(f, arc->to, at.cost + arc->cost);
    }
    f->queue.count = 0;
    return sound;
}

static inline void charge(focus *f, hcst_vertex v, hcst_hops toll)
{
    if (f->toll[v] == HCST_NO_LIMIT && f->ahead[v] <= f->radius) {
        f->toll[v] = toll;
        f->open[f->open_count++] = v;
    }
}

/* Breadth first within the ball. A target joins in when the tolls have risen to its own. */
static void spread_tolls(focus *f)
{
    const hcst_graph *const graph = f->graph;
    for (int32_t head = 0; head < f->open_count || f->queue.count > 0;) {
        const heap_entry *const target = f->queue.count > 0 ? f->queue.entries : NULL;
        if (target && (head == f->open_count || target->hops <= f->toll[f->open[head]])) {
            charge(f, target->item, target->hops);
            heap_pop(&f->queue);
            continue;
        }
        const hcst_vertex v = f->open[head++];
        const hcst_cost spare = f->radius - f->ahead[v];
        const int32_t end = f->toll[v] < f->cap ? graph->first_arc[v + 1] : 0;
        for (int32_t a = graph->first_arc[v]; a < end && graph->arcs[a].cost <= spare; a++)
            charge(f, graph->arcs[a].to, f->toll[v] + 1);
    }
}

bool focus_aim(focus *f, const contest *c, int64_t size, hcst_cost radius)
{
    if (!f->graph && !init(f, c->tree->instance->graph))
        return false;
    clear(f);
    f->radius = radius;
    f->cap = MIN(c->cap, HIGHEST_CAP);
    f->target_count = c->count;
    bool sound = true;
    for (const hcst_vertex *v = c->competitors; v < c->competitors + c->count; v++) {
        f->is_target[*v] = true;
        sound &= reach(f, *v, 0);
    }
    sound &= spread_costs(f, size);
    for (const hcst_vertex *v = c->competitors; v < c->competitors + c->count; v++)
        sound &= heap_push(&f->queue, (heap_entry){0, f->cap - MIN(c->budgets[*v], f->cap), *v});
    spread_tolls(f);
    return sound;
}
