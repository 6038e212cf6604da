#include "core/focus.h"

/* No path arrives later, so a higher budget is as good as none. */
#define HIGHEST_CAP (2 * HCST_MAX_VERTICES)

static bool init(focus *f, const hcst_graph *graph)
{
    f->toll = ARRAY_NEW(hcst_hops, graph->vertex_count);
    f->ahead = ARRAY_NEW(hcst_cost, graph->vertex_count);
    f->members = ARRAY_NEW(hcst_vertex, graph->vertex_count);
    for (hcst_vertex v = 0; f->toll && v < graph->vertex_count; v++)
        f->toll[v] = HCST_NO_LIMIT;
    return search_init(&f->ball, graph) && f->toll && f->ahead && f->members;
}

void focus_free(focus *f)
{
    search_free(&f->ball);
    free(f->toll);
    free(f->ahead);
    free(f->members);
    free(f->targets.entries);
}

static void grow_ball(focus *f, const contest *c, int64_t size, hcst_cost radius)
{
    search_reset(&f->ball, SEARCH_RELAXED);
    for (int32_t i = 0; i < c->count; i++) {
        search_seed(&f->ball, c->competitors[i], 0);
        f->ahead[c->competitors[i]] = 0;
    }
    for (const way *found; (found = search_next(&f->ball, radius, HCST_NO_LIMIT));) {
        f->ahead[found->vertex] = found->cost;
        if (f->ball.way_count >= size)
            radius = found->cost;
    }
    f->radius = radius;
}

static void charge(focus *f, hcst_vertex v, hcst_hops toll)
{
    if (f->toll[v] == HCST_NO_LIMIT && f->ball.first_way[v] != HCST_NONE) {
        f->toll[v] = toll;
        f->members[f->member_count++] = v;
    }
}

/* Breadth first within the ball. A target joins in when the tolls have risen to its own. */
static void spread_tolls(focus *f)
{
    const hcst_graph *const graph = f->ball.graph;
    for (int32_t head = 0; head < f->member_count || f->targets.count > 0;) {
        const heap_entry *const target = f->targets.count > 0 ? f->targets.entries : NULL;
        if (target && (head == f->member_count || target->hops <= f->toll[f->members[head]])) {
            charge(f, target->item, target->hops);
            heap_pop(&f->targets);
            continue;
        }
        const hcst_vertex v = f->members[head++];
        const int32_t end = f->toll[v] < f->cap ? graph->first_arc[v + 1] : 0;
        for (int32_t a = graph->first_arc[v]; a < end && graph->arcs[a].cost <= f->radius; a++)
            charge(f, graph->arcs[a].to, f->toll[v] + 1);
    }
}

bool focus_aim(focus *f, const contest *c, int64_t size, hcst_cost radius)
{
    if (!f->toll && !init(f, c->tree->instance->graph))
        return false;
    grow_ball(f, c, size, radius);
    while (f->member_count > 0)
        f->toll[f->members[--f->member_count]] = HCST_NO_LIMIT;
    f->cap = MIN(c->cap, HIGHEST_CAP);
    f->target_count = c->count;
    for (int32_t i = 0; i < c->count; i++) {
        const hcst_vertex v = c->competitors[i];
        if (!heap_push(&f->targets, (heap_entry){0, f->cap - MIN(c->budgets[v], f->cap), v}))
            return false;
    }
    spread_tolls(f);
    return !f->ball.out_of_memory;
}
