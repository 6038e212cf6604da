/* Works out the offers at one step of a trace. It rebuilds that step's tree from the marks, and
 * runs the same searches as the heuristics do. */
#include <hcst/explain.h>

#include "core/search/vertex_search.h"

/* The working memory of one hcst_explain call. */
typedef struct {
    const hcst_state *state;
    const hcst_instance *instance;
    hcst_rule rule;
    tree tree;
    offers offers;
    vertex_search vertex_search;
    hcst_bids *bids;
    int32_t most;
    bool failed;
} explainer;

void hcst_bids_free(hcst_bids *bids)
{
    for (int32_t i = 0; i < bids->count; i++) {
        free((void *)bids->items[i].offer.vertices);
        free((void *)bids->items[i].forbidden.vertices);
    }
    free(bids->items);
    *bids = (hcst_bids){0};
}

bool hcst_is_waiting(const hcst_state *state, hcst_vertex v)
{
    const hcst_instance *const instance = state->trace->instance;
    const hcst_mark mark = state->marks[v];
    if (mark.label != HCST_NONE && mark.parent == HCST_NONE)
        return v != instance->root;
    return hcst_is_terminal(instance, v) &&
           (mark.label == HCST_NONE || mark.label > hcst_limit(instance, v));
}

static bool explainer_init(explainer *e, const hcst_state *state, int32_t most, hcst_bids *bids)
{
    const hcst_instance *const instance = state->trace->instance;
    *e = (explainer){.state = state,
                     .instance = instance,
                     .rule = hcst_state_step(state)->rule,
                     .bids = bids,
                     .most = CLAMP(most, 0, instance->graph->vertex_count)};
    *bids = (hcst_bids){.items = ARRAY_NEW(hcst_bid, e->most)};
    e->failed = !bids->items || !tree_init(&e->tree, instance->graph) ||
                !offers_init(&e->offers, instance->graph) ||
                !vertex_search_init(&e->vertex_search, instance->graph) ||
                !vertex_search_set_root(&e->vertex_search, instance->root);
    if (e->failed)
        return false;
    tree_load(&e->tree, instance, state->marks);
    e->offers.skip_cache = true;
    offers_begin(&e->offers, &e->tree, e->rule.from_terminals);
    return true;
}

/* Frees the working memory. If memory ran out, it frees the results too and returns false. */
static bool explainer_finish(explainer *e)
{
    const bool failed =
        e->failed || offers_failed(&e->offers) || e->vertex_search.search.out_of_memory;
    tree_free(&e->tree);
    offers_free(&e->offers);
    vertex_search_free(&e->vertex_search);
    if (failed)
        hcst_bids_free(e->bids);
    return !failed;
}

static hcst_path copy_path(explainer *e, hcst_path path)
{
    path.vertices = array_copy(path.vertices, (size_t)path.count, sizeof *path.vertices);
    e->failed |= !path.vertices;
    return path;
}

static hcst_hops budget_of(const explainer *e, hcst_vertex v)
{
    const hcst_hops u = e->state->marks[v].u;
    return e->rule.budget_is_u && u != HCST_NONE ? u : hcst_limit(e->instance, v);
}

static bool competes(const explainer *e, hcst_vertex v)
{
    if (!hcst_is_waiting(e->state, v))
        return false;
    if (e->rule.by_turns || e->rule.in_order)
        return v == hcst_state_step(e->state)->vertex;
    return e->rule.level == 0 || e->state->marks[v].u == e->rule.level;
}

static hcst_bid *add_item(explainer *e, hcst_vertex v, hcst_path path)
{
    hcst_bid *const item = &e->bids->items[e->bids->count++];
    *item = (hcst_bid){.vertex = v,
                       .budget = budget_of(e, v),
                       .competing = competes(e, v),
                       .offer = copy_path(e, path)};
    return item;
}

/* Returns the query for the offer of `v`. If `v` is waiting, its path may run through its own
 * descendants, because adding the path gives them new parents. If `v` has joined already, its path
 * must avoid them. */
static vertex_query query_for(const explainer *e, hcst_vertex v)
{
    return (vertex_query){.vertex = v,
                          .budget = budget_of(e, v),
                          .max_cost = HCST_NO_CEILING,
                          .from_terminals = e->rule.from_terminals,
                          .avoid_branch = !hcst_is_waiting(e->state, v)};
}

/* Returns the offer for `v`, or an empty path. vertex_search.h and offers.h choose differently
 * among equal paths, so this uses the same search as the step's heuristic. */
static hcst_path find_offer(explainer *e, hcst_vertex v)
{
    offer found = {0};
    if (e->rule.by_turns || !hcst_is_waiting(e->state, v)) {
        vertex_search_offer(&e->vertex_search, &e->tree, query_for(e, v), &found);
    } else {
        offers_set_budget(&e->offers, v, budget_of(e, v));
        offers_admit(&e->offers, v);
        offers_best(&e->offers, &found);
    }
    return found.path;
}

/* Lists `v` with its offer, and with the cheaper path that its budget forbids if there is one. */
static void add_bid(explainer *e, hcst_vertex v, hcst_path path)
{
    hcst_bid *const item = add_item(e, v, path);
    vertex_query query = query_for(e, v);
    if (path.count > 0)
        query.max_cost = path.cost - 1;
    const hcst_path forbidden = vertex_search_forbidden(&e->vertex_search, &e->tree, query);
    if (forbidden.count > 0)
        item->forbidden = copy_path(e, forbidden);
}

/* Lists the vertex whose turn it is, and then the other waiting vertices from the lowest up. */
static void list_turns(explainer *e)
{
    const hcst_vertex turn = hcst_state_step(e->state)->vertex;
    if (turn != HCST_NONE && competes(e, turn) && e->most > 0)
        add_bid(e, turn, find_offer(e, turn));
    for (hcst_vertex v = 0; v < e->instance->graph->vertex_count; v++)
        if (e->bids->count < e->most && v != turn && hcst_is_waiting(e->state, v))
            add_bid(e, v, find_offer(e, v));
}

/* Lists waiting terminals, best offer first: either those that compete at this step or the rest. */
static void list_offers(explainer *e, bool competing)
{
    for (hcst_vertex v = 0; v < e->instance->graph->vertex_count; v++)
        if (hcst_is_waiting(e->state, v) && competes(e, v) == competing)
            offers_admit(&e->offers, v);
    offer best;
    while (e->bids->count < e->most && offers_best(&e->offers, &best)) {
        add_bid(e, best.vertex, best.path);
        offers_withdraw(&e->offers, best.vertex);
    }
}

static void list_terminals(explainer *e)
{
    for (hcst_vertex v = 0; v < e->instance->graph->vertex_count; v++)
        if (hcst_is_waiting(e->state, v))
            offers_set_budget(&e->offers, v, budget_of(e, v));
    list_offers(e, true);
    list_offers(e, false);
}

bool hcst_explain_step(const hcst_state *state, int32_t most, hcst_bids *bids)
{
    explainer e;
    if (explainer_init(&e, state, most, bids))
        (e.rule.by_turns ? list_turns : list_terminals)(&e);
    return explainer_finish(&e);
}

bool hcst_explain_vertex(const hcst_state *state, hcst_vertex v, hcst_bids *bids)
{
    explainer e;
    if (explainer_init(&e, state, 1, bids))
        add_bid(&e, v, find_offer(&e, v));
    return explainer_finish(&e);
}

/* Lists the query's cheapest path, then the cheapest that arrives earlier, and so on. */
static void list_arrivals(explainer *e, vertex_query query)
{
    offer found;
    while (e->bids->count < e->most &&
           vertex_search_offer(&e->vertex_search, &e->tree, query, &found)) {
        add_item(e, query.vertex, found.path);
        query.budget = found.path.arrival - 1;
    }
}

/* Lists the forbidden paths, then the offer, and then the dearer paths that arrive earlier. */
static void list_around_offer(explainer *e, hcst_vertex v)
{
    const hcst_path best = copy_path(e, find_offer(e, v));
    vertex_query late = query_for(e, v), early = late;
    late.budget = HCST_NO_LIMIT;
    late.max_cost = best.count > 0 ? best.cost - 1 : HCST_NO_CEILING;
    late.avoid_branch = true;
    list_arrivals(e, late);
    if (best.count > 0 && !e->failed && e->bids->count < e->most) {
        add_item(e, v, best);
        early.budget = best.arrival - 1;
        list_arrivals(e, early);
    }
    free((void *)best.vertices);
}

bool hcst_explain_arrivals(const hcst_state *state, hcst_vertex v, int32_t most, hcst_bids *bids)
{
    explainer e;
    if (explainer_init(&e, state, most, bids))
        list_around_offer(&e, v);
    return explainer_finish(&e);
}
