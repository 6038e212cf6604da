#include "core/offers.h"

bool offers_init(offers *o, const hcst_graph *graph)
{
    const hcst_vertex count = graph->vertex_count;
    *o = (offers){.contest = {.budgets = ARRAY_NEW(hcst_hops, count),
                              .competitors = ARRAY_NEW(hcst_vertex, count),
                              .places = ARRAY_NEW(int32_t, count)},
                  .path = ARRAY_NEW(hcst_vertex, count),
                  .rival_path = ARRAY_NEW(hcst_vertex, count)};
    return o->contest.budgets && o->contest.competitors && o->contest.places && o->path &&
           o->rival_path;
}

void offers_free(offers *o)
{
    free(o->contest.budgets);
    free(o->contest.competitors);
    free(o->contest.places);
    free(o->contest.bids.entries);
    near_free(&o->near);
    far_free(&o->far);
    free(o->path);
    free(o->rival_path);
}

void offers_begin(offers *o, const tree *t, bool from_terminals)
{
    contest *const c = &o->contest;
    c->tree = t;
    c->from_terminals = from_terminals;
    c->cap = 0;
    while (c->count > 0)
        c->places[c->competitors[--c->count]] = 0;
    o->stage = OFFERS_UNSTARTED;
}

void offers_expect(offers *o, hcst_vertex v, hcst_hops budget)
{
    o->contest.budgets[v] = budget;
    o->contest.cap = MAX(o->contest.cap, budget);
}

void offers_admit(offers *o, hcst_vertex v)
{
    contest *const c = &o->contest;
    if (contest_has(c, v))
        return;
    c->competitors[c->count++] = v;
    c->places[v] = c->count;
    if (o->stage == OFFERS_NEAR)
        near_admit(&o->near, c, v);
    else if (o->stage == OFFERS_FAR)
        far_admit(&o->far, c, v);
}

void offers_withdraw(offers *o, hcst_vertex v)
{
    contest *const c = &o->contest;
    if (!contest_has(c, v))
        return;
    const hcst_vertex last = c->competitors[--c->count];
    c->competitors[c->places[v] - 1] = last;
    c->places[last] = c->places[v];
    c->places[v] = 0;
    if (o->stage == OFFERS_FAR)
        far_withdraw(&o->far, v);
}

void offers_update(offers *o)
{
    const tree *const t = o->contest.tree;
    for (int32_t i = 0; i < t->changed_count; i++) {
        const hcst_vertex v = t->changed[i];
        if (!tree_may_start(t, o->contest.from_terminals, v))
            continue;
        if (o->stage == OFFERS_NEAR)
            near_add_start(&o->near, &o->contest, v);
        else if (o->stage == OFFERS_FAR)
            far_add_start(&o->far, &o->contest, v);
    }
}

hcst_vertex offers_next_served(const offers *o)
{
    const tree *const t = o->contest.tree;
    hcst_vertex lowest = HCST_NONE;
    for (int32_t i = 0; i < t->changed_count; i++) {
        const hcst_vertex v = t->changed[i];
        if (contest_has(&o->contest, v) && tree_serves(t, v) && (lowest == HCST_NONE || v < lowest))
            lowest = v;
    }
    return lowest;
}

bool offers_failed(const offers *o)
{
    return o->contest.out_of_memory || o->far.search.out_of_memory;
}

/* Makes the top bid the best offer, by the nearest means that will do. */
static void settle(offers *o)
{
    contest *const c = &o->contest;
    if (o->stage == OFFERS_UNSTARTED && near_begin(&o->near, c))
        o->stage = OFFERS_NEAR;
    if (o->stage == OFFERS_NEAR && near_settle(&o->near, c))
        return;
    if (o->stage != OFFERS_FAR)
        o->stage = far_begin(&o->far, c) ? OFFERS_FAR : OFFERS_UNSTARTED;
    if (o->stage == OFFERS_FAR)
        far_settle(&o->far, c);
}

static bool find_best(offers *o, hcst_vertex *vertices, offer *best)
{
    if (o->contest.count == 0 || offers_failed(o))
        return false;
    settle(o);
    const heap_entry top = contest_top_bid(&o->contest);
    if (top.item == HCST_NONE || offers_failed(o))
        return false;
    *best = (offer){.vertex = top.item,
                    .budget = o->contest.budgets[top.item],
                    .path = {.vertices = vertices, .arrival = top.hops, .cost = top.cost}};
    best->path.count = o->stage == OFFERS_NEAR
                           ? near_retrace(&o->near, &o->contest, top, vertices, &best->tied)
                           : far_retrace(&o->far, top, vertices, &best->tied);
    return true;
}

bool offers_best(offers *o, offer *best)
{
    return find_best(o, o->path, best);
}

bool offers_runner_up(offers *o, const offer *best, offer *rival)
{
    offers_withdraw(o, best->vertex);
    const bool found = find_best(o, o->rival_path, rival);
    offers_admit(o, best->vertex);
    return found;
}
