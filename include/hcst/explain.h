/* Works out the offers at one step of a trace. A vertex's offer is its cheapest path from the tree
 * within its budget, which is the most hops from the root that the step allows it. A trace stores
 * only the best offer and the runner-up, so the others are searched for on request. */
#ifndef HCST_EXPLAIN_H
#define HCST_EXPLAIN_H

#include <hcst/trace.h>

/* One vertex with its offer. */
typedef struct {
    hcst_vertex vertex;
    hcst_hops budget;
    bool competing;      /* whether the step's rule lets it compete for the next path */
    hcst_path offer;     /* empty if no path arrives within the budget */
    hcst_path forbidden; /* a cheaper path that exceeds the budget, or empty */
} hcst_bid;

typedef struct {
    hcst_bid *items;
    int32_t count;
} hcst_bids;

/* Frees the items and their paths, and leaves the list empty. */
void hcst_bids_free(hcst_bids *bids);

/* Tells whether `v` still needs a path. A terminal needs one while it is outside the tree or deeper
 * than its limit. So does an open vertex: a vertex other than the root that is in NRBI's forest but
 * has no parent yet. O(1). */
bool hcst_is_waiting(const hcst_state *state, hcst_vertex v);

/* The functions below follow the rule of the state's step, and fill in `bids` for the caller to
 * free. They return false, with `bids` empty, if memory runs out. Each takes O(n + m) to prepare,
 * and then searches as far as the paths that it lists. */

/* Lists up to `most` waiting vertices: those that compete, best first, and then the others. */
bool hcst_explain_step(const hcst_state *state, int32_t most, hcst_bids *bids);

/* Lists `v` alone, with its offer from the rest of the tree. It need not be waiting. */
bool hcst_explain_vertex(const hcst_state *state, hcst_vertex v, hcst_bids *bids);

/* Lists up to `most` paths to `v` from outside its own branch: first the cheapest path, then the
 * cheapest path that reaches `v` at a lower hop, and so on. Each path is the `offer` of one item,
 * even if it is over the budget. */
bool hcst_explain_arrivals(const hcst_state *state, hcst_vertex v, int32_t most, hcst_bids *bids);

#endif
