/* The offers that lost, worked out for one step when someone asks. */
#ifndef HCST_EXPLAIN_H
#define HCST_EXPLAIN_H

#include <hcst/trace.h>

/* How one vertex stands against the tree. */
typedef struct {
    hcst_vertex vertex;
    hcst_hops budget;
    bool competing;      /* false while it is another level's turn, or another vertex's */
    hcst_path offer;     /* none if nothing arrives within the budget */
    hcst_path forbidden; /* the cheapest path, if it is cheaper and arrives too late */
} hcst_bid;

typedef struct {
    hcst_bid *items;
    int32_t count;
} hcst_bids;

void hcst_bids_free(hcst_bids *bids);

/* Whether `v` still needs a path: a terminal outside the tree or above its limit, or open. */
bool hcst_is_waiting(const hcst_state *state, hcst_vertex v);

/* Each of these applies the rule of the state's step, and returns false if memory runs out. */

/* The first `most` waiting vertices: those that compete, best first, and then the others. */
bool hcst_explain_step(const hcst_state *state, int32_t most, hcst_bids *bids);

/* The one bid of any vertex, from the rest of the tree. */
bool hcst_explain_vertex(const hcst_state *state, hcst_vertex v, hcst_bids *bids);

/* The cheapest path to `v` from outside its own branch, then the cheapest that arrives earlier, and
 * so on, up to `most`. Each is the `offer` of a bid, whether or not it is within the budget. */
bool hcst_explain_arrivals(const hcst_state *state, hcst_vertex v, int32_t most, hcst_bids *bids);

#endif
