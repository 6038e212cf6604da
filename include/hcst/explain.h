/* Works out the offers at one step of a trace. A trace stores only the winner and the runner-up, so
 * the others are searched for on request. */
#ifndef HCST_EXPLAIN_H
#define HCST_EXPLAIN_H

#include <hcst/trace.h>

/* One vertex with its offer, which is its cheapest path from the tree within its budget. */
typedef struct {
    hcst_vertex vertex;
    hcst_hops budget;
    bool competing;      /* whether the step's rule lets it compete for the next path */
    hcst_path offer;     /* empty if no path arrives within the budget */
    hcst_path forbidden; /* a cheaper path that only its late arrival rules out, or empty */
} hcst_bid;

typedef struct {
    hcst_bid *items;
    int32_t count;
} hcst_bids;

/* Frees the items and their paths, and leaves the list empty. */
void hcst_bids_free(hcst_bids *bids);

/* Tells whether `v` still needs a path. It does if it is a terminal that is outside the tree or
 * deeper than its limit, or if it is open: in the forest with no parent, and not the root. O(1). */
bool hcst_is_waiting(const hcst_state *state, hcst_vertex v);

/* The functions below follow the rule of the state's step, and fill in `bids` for the caller to
 * free. They return false, with `bids` empty, if memory runs out. Each takes O(n + m) to prepare,
 * and then searches as far as the paths that it lists. */

/* Lists up to `most` waiting vertices: those that compete, best first, and then the others. */
bool hcst_explain_step(const hcst_state *state, int32_t most, hcst_bids *bids);

/* Lists `v` alone, with its offer from the rest of the tree. It need not be waiting. */
bool hcst_explain_vertex(const hcst_state *state, hcst_vertex v, hcst_bids *bids);

/* Lists up to `most` paths to `v` from outside its own branch: the cheapest, then the cheapest that
 * arrives earlier, and so on. Each is the `offer` of one item, even if it is over the budget. */
bool hcst_explain_arrivals(const hcst_state *state, hcst_vertex v, int32_t most, hcst_bids *bids);

#endif
