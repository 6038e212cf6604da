/* The best offer among many waiting terminals, kept up to date as the tree grows.
 *
 * One search runs outward from the whole tree, no farther than the best offer so far, and picks
 * up where it left off after each graft. It is relaxed until a limit first rules out a winner. */
#ifndef CORE_OFFERS_H
#define CORE_OFFERS_H

#include "core/search.h"
#include "core/tree.h"

typedef struct {
    hcst_vertex vertex;
    hcst_hops budget;
    hcst_path path; /* held by the search that found it */
    bool tied;      /* another path to the vertex is as cheap and arrives as early */
} offer;

typedef struct {
    search search;
    const tree *tree;
    bool from_terminals;
    hcst_hops *budgets; /* HCST_NONE for a vertex that needs no offer */
    bool *competing;
    int32_t competitors;
    heap bids;       /* cost, arrival and terminal; some are stale */
    hcst_hops *toll; /* the hops that a path must have in hand at each vertex */
    int64_t work;    /* ways found since the tolls were set */
    hcst_vertex *path, *rival_path;
} offers;

/* False if memory runs out; offers_free is safe either way. */
bool offers_init(offers *o, const hcst_graph *graph);
void offers_free(offers *o);

/* Starts again from `t`, expecting nothing. If `from_terminals`, no path starts at a Steiner
 * vertex. From here the tree may only grow and its labels only fall. O(n). */
void offers_begin(offers *o, const tree *t, bool from_terminals);

/* Announces a vertex that will compete sooner or later. Call it before the first offers_best. */
void offers_expect(offers *o, hcst_vertex v, hcst_hops budget);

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

/* Whether a path may start at `v`. */
static inline bool offers_may_start(const tree *t, bool from_terminals, hcst_vertex v)
{
    return tree_has(t, v) &&
           (!from_terminals || v == t->instance->root || hcst_is_terminal(t->instance, v));
}

#endif
