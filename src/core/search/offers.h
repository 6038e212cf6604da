/* Finds the best offer among many terminals, and keeps it up to date as the tree grows. This does
 * the work of the paper's Bellman-Ford tables, but searches only as far as the best offer.
 *
 * A heuristic calls offers_begin, sets the budgets and admits the candidates. Then it repeats
 * offers_best, tree_graft, offers_withdraw and offers_update.
 *
 * Two searches can answer, and they give the same offer. terminal_search.h is tried first, because
 * it is quicker for small budgets on small graphs. tree_search.h handles all other cases. */
#ifndef CORE_SEARCH_OFFERS_H
#define CORE_SEARCH_OFFERS_H

#include "core/search/terminal_search.h"
#include "core/search/tree_search.h"

typedef enum { OFFERS_UNSTARTED, OFFERS_TERMINAL_SEARCH, OFFERS_TREE_SEARCH } offers_method;

typedef struct {
    candidates candidates;
    offers_method method;
    bool skip_cache; /* set for a one-off query, which would not repay filling the path cache */
    terminal_search terminal_search;
    tree_search tree_search;
    hcst_vertex *path, *rival_path;
} offers;

/* Returns false if memory runs out. offers_free is safe either way. */
bool offers_init(offers *o, const hcst_graph *graph);
void offers_free(offers *o);

/* Starts again from `t`, with no candidates. If `from_terminals`, no path starts at a Steiner
 * vertex. Until the next offers_begin, the tree may only grow and its labels may only fall. */
void offers_begin(offers *o, const tree *t, bool from_terminals);

/* Sets the budget of a vertex that will be admitted now or later. All budgets must be set before
 * the first offers_best. */
void offers_set_budget(offers *o, hcst_vertex v, hcst_hops budget);

/* These add a vertex to the candidates, and remove it again. Its budget must have been set. */
void offers_admit(offers *o, hcst_vertex v);
void offers_withdraw(offers *o, hcst_vertex v);

/* Tells the search about the vertices that the latest graft added to the tree, or whose labels it
 * lowered. */
void offers_update(offers *o);

/* Returns the lowest candidate that the latest graft has put in the tree within its limit, or
 * HCST_NONE. Such a terminal needs no path of its own. */
static inline hcst_vertex offers_next_served(const offers *o)
{
    const candidates *const c = &o->candidates;
    hcst_vertex lowest = HCST_NONE;
    for (int32_t i = 0; i < c->tree->changed_count; i++) {
        const hcst_vertex v = c->tree->changed[i];
        if (candidates_has(c, v) && tree_serves(c->tree, v) && (lowest == HCST_NONE || v < lowest))
            lowest = v;
    }
    return lowest;
}

/* Finds the best offer of any candidate: the cheapest, with ties going to the lowest arrival and
 * then to the lowest vertex. Returns false if there is none or memory has run out. The path is
 * valid until the next call. */
bool offers_best(offers *o, offer *best);

/* Finds the best offer among the candidates other than the vertex of `best`. The path of `best`
 * stays valid. */
bool offers_runner_up(offers *o, const offer *best, offer *rival);

/* Tells whether memory has run out. No offer is found after that. */
static inline bool offers_failed(const offers *o)
{
    return o->candidates.out_of_memory || o->tree_search.search.out_of_memory;
}

#endif
