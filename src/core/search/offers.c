#include "core/search/offers.h"

bool offers_init(offers *o, const hcst_graph *graph)
{
    *o = (offers){.path = ARRAY_NEW(hcst_vertex, graph->vertex_count),
                  .rival_path = ARRAY_NEW(hcst_vertex, graph->vertex_count)};
    return contest_init(&o->contest, graph) && o->path && o->rival_path;
}

void offers_free(offers *o)
{
    contest_free(&o->contest);
    near_free(&o->near);
    far_free(&o->far);
    free(o->path);
    free(o->rival_path);
}

void offers_begin(offers *o, const tree *t, bool from_terminals)
{
    contest_begin(&o->contest, t, from_terminals);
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
    if (!contest_join(c, v))
        return;
    if (o->stage == OFFERS_NEAR)
        near_admit(&o->near, c, v);
    else if (o->stage == OFFERS_FAR)
        far_admit(&o->far, c, v);
}

void offers_withdraw(offers *o, hcst_vertex v)
{
    if (contest_leave(&o->contest, v) && o->stage == OFFERS_FAR)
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
    return contest_next_served(&o->contest);
}

bool offers_failed(const offers *o)
{
    return o->contest.out_of_memory || o->far.search.out_of_memory;
}

/* Makes the top bid the best offer, by the nearest means that will do. */
static void settle(offers *o)
{
    contest *const c = &o->contest;
    if (o->stage == OFFERS_UNSTARTED && !o->one_off && near_begin(&o->near, c))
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
