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
    e->failed = !bids->items || !tree_init(&e->tree, instance->graph);
    if (!e->failed)
        tree_load(&e->tree, instance, state->marks);
    return !e->failed;
}

static bool prepare_vertex_search(explainer *e)
{
    e->failed = !vertex_search_init(&e->vertex_search, e->instance->graph) ||
                !vertex_search_set_root(&e->vertex_search, e->instance->root);
    return !e->failed;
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

/* Lists `v` with its offer, and with the cheaper path that its budget forbids if there is one. */
static void explain_vertex(explainer *e, hcst_vertex v)
{
    vertex_query query = {v, budget_of(e, v), HCST_NO_CEILING, e->rule.from_terminals};
    offer found;
    if (vertex_search_offer(&e->vertex_search, &e->tree, query, &found))
        query.max_cost = found.path.cost - 1;
    hcst_bid *const item = add_item(e, v, found.path);
    query.budget = HCST_NO_LIMIT;
    if (vertex_search_offer(&e->vertex_search, &e->tree, query, &found))
        item->forbidden = copy_path(e, found.path);
}

/* Lists the vertex whose turn it is, and then the other waiting vertices from the lowest up. */
static void list_turns(explainer *e)
{
    const hcst_vertex turn = hcst_state_step(e->state)->vertex;
    if (turn != HCST_NONE && competes(e, turn) && e->most > 0)
        explain_vertex(e, turn);
    for (hcst_vertex v = 0; v < e->instance->graph->vertex_count; v++)
        if (e->bids->count < e->most && v != turn && hcst_is_waiting(e->state, v))
            explain_vertex(e, v);
}

/* Lists waiting terminals, best offer first: either those that compete at this step or the rest. */
static void list_offers(explainer *e, bool competing)
{
    for (hcst_vertex v = 0; v < e->instance->graph->vertex_count; v++)
        if (hcst_is_waiting(e->state, v) && competes(e, v) == competing)
            offers_admit(&e->offers, v);
    offer best;
    while (e->bids->count < e->most && offers_best(&e->offers, &best)) {
        add_item(e, best.vertex, best.path);
        offers_withdraw(&e->offers, best.vertex);
    }
}

/* Searches again with no budgets, to find the forbidden path of each listed terminal. */
static void list_forbidden(explainer *e)
{
    offers_begin(&e->offers, &e->tree, e->rule.from_terminals);
    for (int32_t i = 0; i < e->bids->count; i++) {
        hcst_bid *const item = &e->bids->items[i];
        offer cheapest;
        offers_set_budget(&e->offers, item->vertex, HCST_NO_LIMIT);
        offers_admit(&e->offers, item->vertex);
        if (offers_best(&e->offers, &cheapest) && cheapest.path.count > 1 &&
            cheapest.path.cost < item->offer.cost)
            item->forbidden = copy_path(e, cheapest.path);
        offers_withdraw(&e->offers, item->vertex);
    }
}

static void list_terminals(explainer *e)
{
    e->failed = !offers_init(&e->offers, e->instance->graph);
    if (e->failed)
        return;
    e->offers.skip_cache = true;
    offers_begin(&e->offers, &e->tree, e->rule.from_terminals);
    for (hcst_vertex v = 0; v < e->instance->graph->vertex_count; v++)
        if (hcst_is_waiting(e->state, v))
            offers_set_budget(&e->offers, v, budget_of(e, v));
    list_offers(e, true);
    list_offers(e, false);
    list_forbidden(e);
}

bool hcst_explain_step(const hcst_state *state, int32_t most, hcst_bids *bids)
{
    explainer e;
    if (explainer_init(&e, state, most, bids)) {
        if (!e.rule.by_turns)
            list_terminals(&e);
        else if (prepare_vertex_search(&e))
            list_turns(&e);
    }
    return explainer_finish(&e);
}

bool hcst_explain_vertex(const hcst_state *state, hcst_vertex v, hcst_bids *bids)
{
    explainer e;
    if (explainer_init(&e, state, 1, bids) && prepare_vertex_search(&e))
        explain_vertex(&e, v);
    return explainer_finish(&e);
}

/* Removes the descendants of `top` from the tree, since a vertex cannot hang from its own
 * branch. */
static void remove_descendants(tree *t, hcst_vertex top)
{
    for (hcst_vertex v = top; v != top || t->nodes[v].first_child != HCST_NONE;) {
        const tree_node node = t->nodes[v];
        if (node.first_child == HCST_NONE)
            tree_hang(t, v, HCST_NONE, HCST_NONE);
        v = node.first_child == HCST_NONE ? node.parent : node.first_child;
    }
}

bool hcst_explain_arrivals(const hcst_state *state, hcst_vertex v, int32_t most, hcst_bids *bids)
{
    explainer e;
    if (explainer_init(&e, state, most, bids) && prepare_vertex_search(&e)) {
        vertex_query query = {v, HCST_NO_LIMIT, HCST_NO_CEILING, e.rule.from_terminals};
        offer found;
        remove_descendants(&e.tree, v);
        while (bids->count < e.most &&
               vertex_search_offer(&e.vertex_search, &e.tree, query, &found)) {
            add_item(&e, v, found.path);
            query.budget = found.path.arrival - 1;
        }
    }
    return explainer_finish(&e);
}
