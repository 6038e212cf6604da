#include "core/offers.h"

bool offers_init(offers *o, const hcst_graph *graph)
{
    const hcst_vertex count = graph->vertex_count;
    *o = (offers){.budgets = ARRAY_NEW(hcst_hops, count),
                  .competing = ARRAY_NEW(bool, count),
                  .toll = ARRAY_NEW(hcst_hops, count),
                  .path = ARRAY_NEW(hcst_vertex, count),
                  .rival_path = ARRAY_NEW(hcst_vertex, count)};
    return search_init(&o->search, graph) && o->budgets && o->competing && o->toll && o->path &&
           o->rival_path;
}

void offers_free(offers *o)
{
    search_free(&o->search);
    free(o->budgets);
    free(o->competing);
    free(o->bids.entries);
    free(o->toll);
    free(o->path);
    free(o->rival_path);
}

/* A relaxed search bids past the budget too: that is how the limit is seen to bite. */
static hcst_hops latest_bid(const offers *o, hcst_vertex v)
{
    return o->search.toll ? o->budgets[v] : HCST_NO_LIMIT;
}

static void bid(offers *o, const way *found)
{
    if (found && o->competing[found->vertex] && found->hops <= latest_bid(o, found->vertex))
        o->search.out_of_memory |=
            !heap_push(&o->bids, (heap_entry){found->cost, found->hops, found->vertex});
}

static void bid_cheapest(offers *o, hcst_vertex v)
{
    if (o->competing[v])
        bid(o, search_cheapest(&o->search, v, latest_bid(o, v)));
}

static void seed(offers *o, hcst_vertex v)
{
    if (!offers_may_start(o->tree, o->from_terminals, v))
        return;
    search_seed(&o->search, v, o->tree->nodes[v].label);
    bid_cheapest(o, v);
}

static void restart(offers *o, const hcst_hops *toll, hcst_hops cap)
{
    search_reset(&o->search, toll, cap);
    o->bids.count = 0;
    o->work = 0;
    for (hcst_vertex v = 0; v < o->search.graph->vertex_count; v++)
        seed(o, v);
}

void offers_begin(offers *o, const tree *t, bool from_terminals)
{
    o->tree = t;
    o->from_terminals = from_terminals;
    o->competitors = 0;
    for (hcst_vertex v = 0; v < o->search.graph->vertex_count; v++) {
        o->budgets[v] = HCST_NONE;
        o->competing[v] = false;
    }
    restart(o, NULL, HCST_NO_LIMIT);
}

void offers_expect(offers *o, hcst_vertex v, hcst_hops budget)
{
    o->budgets[v] = budget;
}

void offers_admit(offers *o, hcst_vertex v)
{
    o->competitors += !o->competing[v];
    o->competing[v] = true;
    bid_cheapest(o, v);
}

void offers_withdraw(offers *o, hcst_vertex v)
{
    o->competitors -= o->competing[v];
    o->competing[v] = false;
    o->budgets[v] = HCST_NONE;
}

void offers_update(offers *o)
{
    for (int32_t i = 0; i < o->tree->changed_count; i++)
        seed(o, o->tree->changed[i]);
}

hcst_vertex offers_next_served(const offers *o)
{
    hcst_vertex lowest = HCST_NONE;
    for (int32_t i = 0; i < o->tree->changed_count; i++) {
        const hcst_vertex v = o->tree->changed[i];
        if (o->competing[v] && tree_serves(o->tree, v) && (lowest == HCST_NONE || v < lowest))
            lowest = v;
    }
    return lowest;
}

static void become_exact(offers *o)
{
    const hcst_vertex count = o->search.graph->vertex_count;
    hcst_hops cap = 0;
    for (hcst_vertex v = 0; v < count; v++)
        cap = MAX(cap, o->budgets[v]);
    for (hcst_vertex v = 0; v < count; v++)
        o->toll[v] = o->budgets[v] == HCST_NONE;
    restart(o, o->toll, cap);
}

/* Sets each toll to the hops that it takes from there to serve any vertex still expected. */
static void raise_tolls(offers *o)
{
    const hcst_graph *const graph = o->search.graph;
    heap queue = {0};
    bool sound = true;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        const bool expected = o->budgets[v] != HCST_NONE;
        o->toll[v] = expected ? o->search.cap - o->budgets[v] : HCST_NO_LIMIT;
        if (expected)
            sound &= heap_push(&queue, (heap_entry){0, o->toll[v], v});
    }
    while (queue.count > 0 && queue.entries[0].hops < o->search.cap) {
        const heap_entry at = queue.entries[0];
        heap_pop(&queue);
        for (int32_t a = graph->first_arc[at.item]; a < graph->first_arc[at.item + 1]; a++) {
            const hcst_vertex next = graph->arcs[a].to;
            if (at.hops + 1 < o->toll[next]) {
                o->toll[next] = at.hops + 1;
                sound &= heap_push(&queue, (heap_entry){0, at.hops + 1, next});
            }
        }
    }
    free(queue.entries);
    o->search.out_of_memory |= !sound;
    o->work = 0;
}

/* Searches until nothing can beat the top bid. False if there is no bid. */
static bool settle_top_bid(offers *o)
{
    const hcst_graph *const graph = o->search.graph;
    while (o->bids.count > 0 && !o->competing[o->bids.entries[0].item])
        heap_pop(&o->bids);
    for (;;) {
        const heap_entry top =
            o->bids.count > 0 ? o->bids.entries[0] : (heap_entry){HCST_NO_CEILING, 0, 0};
        const way *const found = search_next(&o->search, top.cost, top.hops);
        if (!found)
            return o->bids.count > 0 && !o->search.out_of_memory;
        bid(o, found);
        /* Tolls take a pass over the graph, so the search must have earned one. */
        if (o->search.toll && ++o->work > graph->vertex_count + graph->edge_count)
            raise_tolls(o);
    }
}

static void reverse(hcst_vertex *vertices, int32_t count)
{
    for (int32_t low = 0, high = count - 1; low < high; low++, high--) {
        const hcst_vertex held = vertices[low];
        vertices[low] = vertices[high];
        vertices[high] = held;
    }
}

static bool find_best(offers *o, hcst_vertex *vertices, offer *best)
{
    if (o->competitors == 0 || !settle_top_bid(o))
        return false;
    if (o->bids.entries[0].hops > o->budgets[o->bids.entries[0].item]) {
        become_exact(o);
        if (!settle_top_bid(o))
            return false;
    }
    const heap_entry top = o->bids.entries[0];
    *best = (offer){.vertex = top.item, .budget = o->budgets[top.item]};
    const way *const end = search_cheapest(&o->search, top.item, top.hops);
    const int32_t count = search_retrace(&o->search, end, vertices, &best->tied);
    reverse(vertices, count);
    best->path = (hcst_path){vertices, count, top.hops, top.cost};
    return true;
}

bool offers_best(offers *o, offer *best)
{
    return find_best(o, o->path, best);
}

bool offers_runner_up(offers *o, const offer *best, offer *rival)
{
    o->competing[best->vertex] = false;
    o->competitors--;
    const bool found = find_best(o, o->rival_path, rival);
    offers_admit(o, best->vertex);
    return found;
}
