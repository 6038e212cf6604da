/* The search from the tree: Dijkstra's method while the budgets do not matter, and then a
 * constrained A* search within a growing ball. */
#include "core/search/tree_search.h"

#define FIRST_BALL_SIZE 128 /* vertices for each candidate */
#define BALL_GROWTH 3

void tree_search_free(tree_search *ts)
{
    pareto_search_free(&ts->search);
    target_bounds_free(&ts->bounds);
}

static bool is_constrained(const tree_search *ts)
{
    return ts->search.bounds.hop_bound != NULL;
}

/* Returns the latest arrival that counts as a tentative offer for `v`. An unconstrained search
 * accepts any, so that tree_search_run can see when the cheapest path is over its budget. */
static hcst_hops latest_arrival(const tree_search *ts, const candidates *c, hcst_vertex v)
{
    return is_constrained(ts) ? c->budgets[v] : HCST_NO_LIMIT;
}

static void push_cheapest(const tree_search *ts, candidates *c, hcst_vertex v)
{
    const pareto_label *const found =
        pareto_search_cheapest(&ts->search, v, latest_arrival(ts, c, v));
    if (found)
        candidates_push_offer(c, v, found->cost, found->hops);
}

void tree_search_add_start(tree_search *ts, candidates *c, hcst_vertex v)
{
    pareto_search_add_source(&ts->search, v, c->tree->nodes[v].label);
    if (candidates_has(c, v))
        push_cheapest(ts, c, v);
}

bool tree_search_begin(tree_search *ts, candidates *c)
{
    const hcst_graph *const graph = c->tree->instance->graph;
    c->out_of_memory |= !ts->search.first_pareto && !pareto_search_init(&ts->search, graph);
    if (c->out_of_memory)
        return false;
    pareto_search_reset(&ts->search, SEARCH_UNCONSTRAINED);
    c->tentative.count = 0;
    ts->untargeted = 0;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        if (tree_may_start(c->tree, c->from_terminals, v))
            tree_search_add_start(ts, c, v);
    return true;
}

static bool is_untargeted(const tree_search *ts, hcst_vertex v)
{
    return is_constrained(ts) && !ts->bounds.is_target[v];
}

void tree_search_admit(tree_search *ts, candidates *c, hcst_vertex v)
{
    ts->untargeted += is_untargeted(ts, v);
    push_cheapest(ts, c, v);
}

void tree_search_withdraw(tree_search *ts, hcst_vertex v)
{
    ts->untargeted -= is_untargeted(ts, v);
}

static bool compute_bounds(tree_search *ts, candidates *c, int64_t size, hcst_cost radius)
{
    ts->work = ts->untargeted = 0;
    c->out_of_memory |= !target_bounds_compute(&ts->bounds, c, size, radius);
    return !c->out_of_memory;
}

/* Computes new bounds and starts a constrained search within them. It cannot resume the old search,
 * which has discarded paths that the new bounds allow. */
static void restart_constrained(tree_search *ts, candidates *c, int64_t size, hcst_cost radius)
{
    if (!compute_bounds(ts, c, size, radius))
        return;
    const target_bounds *const b = &ts->bounds;
    pareto_search_reset(&ts->search, (search_bounds){b->hop_bound, b->max_budget, b->cost_bound});
    c->tentative.count = 0;
    for (int32_t i = 0; i < b->allowed_count; i++)
        if (tree_may_start(c->tree, c->from_terminals, b->allowed[i]))
            tree_search_add_start(ts, c, b->allowed[i]);
}

/* The bounds can be made tighter once some of their targets have stopped being candidates. That is
 * put off until the search has done as much work as computing them again would take. */
static bool should_tighten_bounds(const tree_search *ts, const candidates *c)
{
    return is_constrained(ts) && ts->bounds.target_count > c->count &&
           ts->work > ts->bounds.reached_count;
}

/* Searches until no path that costs at most `radius` can beat the top offer, and returns that
 * offer. */
static heap_entry search_within(tree_search *ts, candidates *c, hcst_cost radius)
{
    for (;;) {
        const heap_entry top = candidates_top_offer(c);
        const pareto_label *const found =
            top.cost <= radius ? pareto_search_next(&ts->search, top.cost, top.hops)
                               : pareto_search_next(&ts->search, radius, HCST_NO_LIMIT);
        if (!found)
            return top;
        if (candidates_has(c, found->vertex) && found->hops <= latest_arrival(ts, c, found->vertex))
            candidates_push_offer(c, found->vertex, found->cost, found->hops);
        ts->work++;
        if (should_tighten_bounds(ts, c) && !compute_bounds(ts, c, INT64_MAX, radius))
            return top;
    }
}

void tree_search_run(tree_search *ts, candidates *c)
{
    if (!is_constrained(ts)) {
        /* If the cheapest path of all is within its budget, no other offer can beat it. */
        const heap_entry top = search_within(ts, c, HCST_NO_CEILING);
        if (top.item == HCST_NONE || top.hops <= c->budgets[top.item])
            return;
    }
    if (!is_constrained(ts) || ts->untargeted > 0)
        restart_constrained(ts, c, (int64_t)FIRST_BALL_SIZE * c->count, HCST_NO_CEILING);
    /* An offer that costs more than the radius may lose to a path that leaves the ball, so the ball
     * grows until the top offer is within it. */
    while (!c->out_of_memory && !ts->search.out_of_memory) {
        const heap_entry top = search_within(ts, c, ts->bounds.radius);
        if (top.cost <= ts->bounds.radius)
            return;
        restart_constrained(ts, c, (int64_t)BALL_GROWTH * ts->bounds.reached_count, top.cost);
    }
}

int32_t tree_search_retrace(const tree_search *ts, heap_entry top, hcst_vertex *vertices,
                            bool *tied)
{
    const pareto_label *const end = pareto_search_cheapest(&ts->search, top.item, top.hops);
    const int32_t count = pareto_search_retrace(&ts->search, end, vertices, tied);
    for (int32_t low = 0, high = count - 1; low < high; low++, high--) {
        const hcst_vertex held = vertices[low];
        vertices[low] = vertices[high];
        vertices[high] = held;
    }
    return count;
}
