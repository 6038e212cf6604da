#include <hcst/explain.h>

#include "core/search/vertex_search.h"

/* What one question needs: the step's tree, and the searches that the heuristics use. */
typedef struct {
    const hcst_state *state;
    const hcst_instance *instance;
    hcst_rule rule;
    tree tree;
    offers offers;
    probe probe;
    hcst_bids *bids;
    int32_t most;
    bool failed;
} inquiry;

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

static bool open_inquiry(inquiry *q, const hcst_state *state, int32_t most, hcst_bids *bids)
{
    const hcst_instance *const instance = state->trace->instance;
    *q = (inquiry){.state = state,
                   .instance = instance,
                   .rule = hcst_state_step(state)->rule,
                   .bids = bids,
                   .most = MIN(most, instance->graph->vertex_count)};
    *bids = (hcst_bids){.items = ARRAY_NEW(hcst_bid, q->most)};
    q->failed = !bids->items || !tree_init(&q->tree, instance->graph);
    if (!q->failed)
        tree_load(&q->tree, instance, state->marks);
    return !q->failed;
}

static bool open_probe(inquiry *q)
{
    q->failed =
        !probe_init(&q->probe, q->instance->graph) || !probe_set_root(&q->probe, q->instance->root);
    return !q->failed;
}

static bool close_inquiry(inquiry *q)
{
    const bool failed = q->failed || offers_failed(&q->offers) || q->probe.search.out_of_memory;
    tree_free(&q->tree);
    offers_free(&q->offers);
    probe_free(&q->probe);
    if (failed)
        hcst_bids_free(q->bids);
    return !failed;
}

static hcst_path keep_path(inquiry *q, hcst_path path)
{
    path.vertices = array_copy(path.vertices, (size_t)path.count, sizeof *path.vertices);
    q->failed |= !path.vertices;
    return path;
}

static hcst_hops budget_of(const inquiry *q, hcst_vertex v)
{
    const hcst_hops u = q->state->marks[v].u;
    return q->rule.budget_is_u && u != HCST_NONE ? u : hcst_limit(q->instance, v);
}

static bool competes(const inquiry *q, hcst_vertex v)
{
    if (!hcst_is_waiting(q->state, v))
        return false;
    if (q->rule.by_turns || q->rule.in_order)
        return v == hcst_state_step(q->state)->vertex;
    return q->rule.level == 0 || q->state->marks[v].u == q->rule.level;
}

static hcst_bid *add_bid(inquiry *q, hcst_vertex v, hcst_path path)
{
    hcst_bid *const bid = &q->bids->items[q->bids->count++];
    *bid = (hcst_bid){.vertex = v,
                      .budget = budget_of(q, v),
                      .competing = competes(q, v),
                      .offer = keep_path(q, path)};
    return bid;
}

static void probe_bid(inquiry *q, hcst_vertex v)
{
    probe_question question = {v, budget_of(q, v), HCST_NO_CEILING, q->rule.from_terminals};
    offer found;
    if (probe_offer(&q->probe, &q->tree, question, &found))
        question.ceiling = found.path.cost - 1;
    hcst_bid *const bid = add_bid(q, v, found.path);
    question.budget = HCST_NO_LIMIT;
    if (probe_offer(&q->probe, &q->tree, question, &found))
        bid->forbidden = keep_path(q, found.path);
}

static void list_turns(inquiry *q)
{
    const hcst_vertex turn = hcst_state_step(q->state)->vertex;
    if (turn != HCST_NONE && competes(q, turn) && q->most > 0)
        probe_bid(q, turn);
    for (hcst_vertex v = 0; v < q->instance->graph->vertex_count; v++)
        if (q->bids->count < q->most && v != turn && hcst_is_waiting(q->state, v))
            probe_bid(q, v);
}

/* Lists the offers of the waiting terminals that do compete, or of those that do not. */
static void list_offers(inquiry *q, bool competing)
{
    for (hcst_vertex v = 0; v < q->instance->graph->vertex_count; v++)
        if (hcst_is_waiting(q->state, v) && competes(q, v) == competing)
            offers_admit(&q->offers, v);
    offer best;
    while (q->bids->count < q->most && offers_best(&q->offers, &best)) {
        add_bid(q, best.vertex, best.path);
        offers_withdraw(&q->offers, best.vertex);
    }
}

/* Searches again with no limit, to see what the listed terminals are denied. */
static void list_forbidden(inquiry *q)
{
    offers_begin(&q->offers, &q->tree, q->rule.from_terminals);
    for (int32_t i = 0; i < q->bids->count; i++) {
        hcst_bid *const bid = &q->bids->items[i];
        offer cheapest;
        offers_expect(&q->offers, bid->vertex, HCST_NO_LIMIT);
        offers_admit(&q->offers, bid->vertex);
        if (offers_best(&q->offers, &cheapest) && cheapest.path.count > 1 &&
            cheapest.path.cost < bid->offer.cost)
            bid->forbidden = keep_path(q, cheapest.path);
        offers_withdraw(&q->offers, bid->vertex);
    }
}

static void list_contest(inquiry *q)
{
    q->failed = !offers_init(&q->offers, q->instance->graph);
    if (q->failed)
        return;
    q->offers.one_off = true;
    offers_begin(&q->offers, &q->tree, q->rule.from_terminals);
    for (hcst_vertex v = 0; v < q->instance->graph->vertex_count; v++)
        if (hcst_is_waiting(q->state, v))
            offers_expect(&q->offers, v, budget_of(q, v));
    list_offers(q, true);
    list_offers(q, false);
    list_forbidden(q);
}

bool hcst_explain_step(const hcst_state *state, int32_t most, hcst_bids *bids)
{
    inquiry q;
    if (open_inquiry(&q, state, most, bids)) {
        if (!q.rule.by_turns)
            list_contest(&q);
        else if (open_probe(&q))
            list_turns(&q);
    }
    return close_inquiry(&q);
}

bool hcst_explain_vertex(const hcst_state *state, hcst_vertex v, hcst_bids *bids)
{
    inquiry q;
    if (open_inquiry(&q, state, 1, bids) && open_probe(&q))
        probe_bid(&q, v);
    return close_inquiry(&q);
}

/* Takes all below `top` out of the tree: a vertex cannot hang from its own branch. */
static void cut_below(tree *t, hcst_vertex top)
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
    inquiry q;
    if (open_inquiry(&q, state, most, bids) && open_probe(&q)) {
        probe_question question = {v, HCST_NO_LIMIT, HCST_NO_CEILING, q.rule.from_terminals};
        offer found;
        cut_below(&q.tree, v);
        while (bids->count < q.most && probe_offer(&q.probe, &q.tree, question, &found)) {
            add_bid(&q, v, found.path);
            question.budget = found.path.arrival - 1;
        }
    }
    return close_inquiry(&q);
}
