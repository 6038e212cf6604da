#include "core/search/tree_search.h"

#define FIRST_BALL 128 /* vertices for each competitor */
#define BALL_GROWTH 3

void far_free(far_offers *f)
{
    search_free(&f->search);
    focus_free(&f->focus);
}

static bool is_focused(const far_offers *f)
{
    return f->search.bounds.toll != NULL;
}

/* A relaxed search bids past the budget too: that is how the limit is seen to bite. */
static hcst_hops latest_bid(const far_offers *f, const contest *c, hcst_vertex v)
{
    return is_focused(f) ? c->budgets[v] : HCST_NO_LIMIT;
}

static void bid_cheapest(const far_offers *f, contest *c, hcst_vertex v)
{
    const way *const found = search_cheapest(&f->search, v, latest_bid(f, c, v));
    if (found)
        contest_bid(c, v, found->cost, found->hops);
}

void far_add_start(far_offers *f, contest *c, hcst_vertex v)
{
    search_seed(&f->search, v, c->tree->nodes[v].label);
    if (contest_has(c, v))
        bid_cheapest(f, c, v);
}

bool far_begin(far_offers *f, contest *c)
{
    const hcst_graph *const graph = c->tree->instance->graph;
    c->out_of_memory |= !f->search.first_way && !search_init(&f->search, graph);
    if (c->out_of_memory)
        return false;
    search_reset(&f->search, SEARCH_RELAXED);
    c->bids.count = 0;
    f->newcomers = 0;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        if (tree_may_start(c->tree, c->from_terminals, v))
            far_add_start(f, c, v);
    return true;
}

static bool is_newcomer(const far_offers *f, hcst_vertex v)
{
    return is_focused(f) && !f->focus.is_target[v];
}

void far_admit(far_offers *f, contest *c, hcst_vertex v)
{
    f->newcomers += is_newcomer(f, v);
    bid_cheapest(f, c, v);
}

void far_withdraw(far_offers *f, hcst_vertex v)
{
    f->newcomers -= is_newcomer(f, v);
}

static bool aim(far_offers *f, contest *c, int64_t size, hcst_cost radius)
{
    f->work = f->newcomers = 0;
    c->out_of_memory |= !focus_aim(&f->focus, c, size, radius);
    return !c->out_of_memory;
}

/* A wider focus, or another, opens paths that the search has passed over. So it starts again. */
static void refocus(far_offers *f, contest *c, int64_t size, hcst_cost radius)
{
    if (!aim(f, c, size, radius))
        return;
    search_reset(&f->search, focus_bounds(&f->focus));
    c->bids.count = 0;
    for (int32_t i = 0; i < f->focus.open_count; i++)
        if (tree_may_start(c->tree, c->from_terminals, f->focus.open[i]))
            far_add_start(f, c, f->focus.open[i]);
}

/* The bounds would be sharper without those that have left, but the search must earn that. */
static bool has_earned_sharper_bounds(const far_offers *f, const contest *c)
{
    return is_focused(f) && f->focus.target_count > c->count && f->work > f->focus.reached_count;
}

/* Searches until nothing within the radius can beat the top bid, and returns that. */
static heap_entry search_within(far_offers *f, contest *c, hcst_cost radius)
{
    for (;;) {
        const heap_entry top = contest_top_bid(c);
        const way *const found = top.cost <= radius
                                     ? search_next(&f->search, top.cost, top.hops)
                                     : search_next(&f->search, radius, HCST_NO_LIMIT);
        if (!found)
            return top;
        if (contest_has(c, found->vertex) && found->hops <= latest_bid(f, c, found->vertex))
            contest_bid(c, found->vertex, found->cost, found->hops);
        f->work++;
        if (has_earned_sharper_bounds(f, c) && !aim(f, c, INT64_MAX, radius))
            return top;
    }
}

void far_settle(far_offers *f, contest *c)
{
    if (!is_focused(f)) {
        const heap_entry top = search_within(f, c, HCST_NO_CEILING);
        if (top.item == HCST_NONE || top.hops <= c->budgets[top.item])
            return;
    }
    if (!is_focused(f) || f->newcomers > 0)
        refocus(f, c, (int64_t)FIRST_BALL * c->count, HCST_NO_CEILING);
    while (!c->out_of_memory && !f->search.out_of_memory) {
        const heap_entry top = search_within(f, c, f->focus.radius);
        if (top.cost <= f->focus.radius)
            return;
        refocus(f, c, (int64_t)BALL_GROWTH * f->focus.reached_count, top.cost);
    }
}

int32_t far_retrace(const far_offers *f, heap_entry top, hcst_vertex *vertices, bool *tied)
{
    const way *const end = search_cheapest(&f->search, top.item, top.hops);
    const int32_t count = search_retrace(&f->search, end, vertices, tied);
    for (int32_t low = 0, high = count - 1; low < high; low++, high--) {
        const hcst_vertex held = vertices[low];
        vertices[low] = vertices[high];
        vertices[high] = held;
    }
    return count;
}
