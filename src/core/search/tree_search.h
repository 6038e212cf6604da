/* Offers from one search that runs outward from the whole tree, no farther than the best bid, and
 * picks up where it left off after each graft. It is relaxed until a limit first rules out a
 * winner. From then on it is exact, and keeps to a focus around the competitors. */
#ifndef CORE_SEARCH_TREE_SEARCH_H
#define CORE_SEARCH_TREE_SEARCH_H

#include "core/search/target_bounds.h"

/* All zeros is ready for tree_search_begin, and safe to free. */
typedef struct {
    pareto_search search;
    target_bounds bounds;
    int32_t untargeted; /* competitors that the focus does not take in */
    int64_t work;       /* ways found since the focus was aimed */
} tree_search;

void tree_search_free(tree_search *ts);

/* Takes in the contest as it stands. False if memory runs out. O(n). */
bool tree_search_begin(tree_search *ts, candidates *c);

void tree_search_admit(tree_search *ts, candidates *c, hcst_vertex v);
void tree_search_withdraw(tree_search *ts, hcst_vertex v);

/* Paths may now start at `v`, or its label has fallen. */
void tree_search_add_start(tree_search *ts, candidates *c, hcst_vertex v);

/* Searches until nothing can beat the top bid. */
void tree_search_run(tree_search *ts, candidates *c);

/* Writes the top bid's path, and returns how many vertices it has. */
int32_t tree_search_retrace(const tree_search *ts, heap_entry top, hcst_vertex *vertices,
                            bool *tied);

#endif
