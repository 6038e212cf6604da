/* The best offer among many waiting terminals, kept up to date as the tree grows.
 *
 * With small budgets on a small graph it is read off what lies around each terminal (near.h).
 * Otherwise, or once that takes in too much, a search runs outward from the tree (far.h). Both give
 * the same offer.
 */
#ifndef CORE_SEARCH_OFFERS_H
#define CORE_SEARCH_OFFERS_H

#include "core/search/terminal_search.h"
#include "core/search/tree_search.h"

typedef enum { OFFERS_UNSTARTED, OFFERS_TERMINAL_SEARCH, OFFERS_TREE_SEARCH } offers_method;

typedef struct {
    candidates candidates;
    offers_method method;
    bool skip_cache; /* the owner may set it: what near.h keeps would never be read again */
    terminal_search terminal_search;
    tree_search tree_search;
    hcst_vertex *path, *rival_path;
} offers;

/* False if memory runs out; offers_free is safe either way. */
bool offers_init(offers *o, const hcst_graph *graph);
void offers_free(offers *o);

/* Starts again from `t`, expecting nothing. If `from_terminals`, no path starts at a Steiner
 * vertex. From here the tree may only grow and its labels only fall. O(n). */
void offers_begin(offers *o, const tree *t, bool from_terminals);

/* Announces a vertex that will compete sooner or later. Call it before the first offers_best. */
void offers_set_budget(offers *o, hcst_vertex v, hcst_hops budget);

/* An expected vertex starts to compete, or stops for good. */
void offers_admit(offers *o, hcst_vertex v);
void offers_withdraw(offers *o, hcst_vertex v);

/* Takes in the tree's latest graft. */
void offers_update(offers *o);

/* The lowest competing terminal that the latest graft has brought within its limit, or HCST_NONE.
 */
hcst_vertex offers_next_served(const offers *o);

/* False if no competing vertex has an offer. */
bool offers_best(offers *o, offer *best);

/* The best offer for any other vertex than that of `best`, which stays valid. */
bool offers_runner_up(offers *o, const offer *best, offer *rival);

/* Whether memory has run out, which makes all offers since worthless. */
bool offers_failed(const offers *o);

#endif
