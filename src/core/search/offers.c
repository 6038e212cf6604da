/* Chooses between the search from the terminals and the search from the tree, and passes each
 * change of the tree or the candidates to the search that is in use. */
#include "core/search/offers.h"

bool offers_init(offers *o, const hcst_graph *graph)
{
    *o = (offers){.path = ARRAY_NEW(hcst_vertex, graph->vertex_count),
                  .rival_path = ARRAY_NEW(hcst_vertex, graph->vertex_count)};
    return candidates_init(&o->candidates, graph) && o->path && o->rival_path;
}

void offers_free(offers *o)
{
    candidates_free(&o->candidates);
    terminal_search_free(&o->terminal_search);
    tree_search_free(&o->tree_search);
    free(o->path);
    free(o->rival_path);
}

void offers_begin(offers *o, const tree *t, bool from_terminals)
{
    candidates_begin(&o->candidates, t, from_terminals);
    o->method = OFFERS_UNSTARTED;
}

void offers_set_budget(offers *o, hcst_vertex v, hcst_hops budget)
{
    o->candidates.budgets[v] = budget;
    o->candidates.max_budget = MAX(o->candidates.max_budget, budget);
}

void offers_admit(offers *o, hcst_vertex v)
{
    candidates *const c = &o->candidates;
    if (!candidates_add(c, v))
        return;
    if (o->method == OFFERS_TERMINAL_SEARCH)
        terminal_search_admit(&o->terminal_search, c, v);
    else if (o->method == OFFERS_TREE_SEARCH)
        tree_search_admit(&o->tree_search, c, v);
}

void offers_withdraw(offers *o, hcst_vertex v)
{
    if (candidates_remove(&o->candidates, v) && o->method == OFFERS_TREE_SEARCH)
        tree_search_withdraw(&o->tree_search, v);
}

void offers_update(offers *o)
{
    const tree *const t = o->candidates.tree;
    for (int32_t i = 0; i < t->changed_count; i++) {
        const hcst_vertex v = t->changed[i];
        if (!tree_may_start(t, o->candidates.from_terminals, v))
            continue;
        if (o->method == OFFERS_TERMINAL_SEARCH)
            terminal_search_add_start(&o->terminal_search, &o->candidates, v);
        else if (o->method == OFFERS_TREE_SEARCH)
            tree_search_add_start(&o->tree_search, &o->candidates, v);
    }
}

/* Searches until the top tentative offer is the best offer. Once the search from the terminals has
 * given up, the search from the tree is used until the next offers_begin. */
static void run_search(offers *o)
{
    candidates *const c = &o->candidates;
    if (o->method == OFFERS_UNSTARTED && !o->skip_cache &&
        terminal_search_begin(&o->terminal_search, c))
        o->method = OFFERS_TERMINAL_SEARCH;
    if (o->method == OFFERS_TERMINAL_SEARCH && terminal_search_run(&o->terminal_search, c))
        return;
    if (o->method != OFFERS_TREE_SEARCH)
        o->method = tree_search_begin(&o->tree_search, c) ? OFFERS_TREE_SEARCH : OFFERS_UNSTARTED;
    if (o->method == OFFERS_TREE_SEARCH)
        tree_search_run(&o->tree_search, c);
}

static bool find_best(offers *o, hcst_vertex *vertices, offer *best)
{
    if (o->candidates.count == 0 || offers_failed(o))
        return false;
    run_search(o);
    const heap_entry top = candidates_top_offer(&o->candidates);
    if (top.item == HCST_NONE || offers_failed(o))
        return false;
    *best = (offer){.vertex = top.item,
                    .budget = o->candidates.budgets[top.item],
                    .path = {.vertices = vertices, .arrival = top.hops, .cost = top.cost}};
    best->path.count = o->method == OFFERS_TERMINAL_SEARCH
                           ? terminal_search_retrace(&o->terminal_search, &o->candidates, top,
                                                     vertices, &best->tied)
                           : tree_search_retrace(&o->tree_search, top, vertices, &best->tied);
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
