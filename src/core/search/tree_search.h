/* Finds the best offer with one label-setting search whose sources are all the tree's vertices.
 * Each source starts with as many hops as its label in the tree, so the search counts hops from the
 * root. The search stops at the best offer, and resumes after each graft with the new vertices as
 * sources.
 *
 * It begins unconstrained, which is Dijkstra's method and ignores the budgets. That is enough as
 * long as the cheapest path happens to arrive within its budget. The first time that the cheapest
 * path exceeds its budget, the search starts again, constrained, and stays so until the next
 * tree_search_begin.
 *
 * A constrained search of a large graph is slow, so it is confined to a ball around the candidates
 * and guided by A* bounds (target_bounds.h). The ball grows until it holds the best offer. */
#ifndef CORE_SEARCH_TREE_SEARCH_H
#define CORE_SEARCH_TREE_SEARCH_H

#include "core/search/pareto_search.h"
#include "core/search/target_bounds.h"

/* A zeroed search is ready for tree_search_begin, and safe to free. */
typedef struct {
    pareto_search search;
    target_bounds bounds;
    int32_t untargeted; /* how many candidates were admitted after the bounds were computed */
    int64_t work;       /* Pareto labels found since the bounds were computed */
} tree_search;

void tree_search_free(tree_search *ts);

/* Starts from the present tree and candidates. Returns false if memory runs out. It adds a source
 * for each tree vertex. */
bool tree_search_begin(tree_search *ts, candidates *c);

/* These tell the search that `v` has become a candidate, or has stopped being one. */
void tree_search_admit(tree_search *ts, candidates *c, hcst_vertex v);
void tree_search_withdraw(tree_search *ts, hcst_vertex v);

/* Tells the search that paths may now start at `v`, or that its label has fallen. */
void tree_search_add_start(tree_search *ts, candidates *c, hcst_vertex v);

/* Searches until nothing can beat the top tentative offer. */
void tree_search_run(tree_search *ts, candidates *c);

/* Writes the path of the top offer from the tree outward, and returns the number of vertices. Sets
 * `*tied` if another path is as good. */
int32_t tree_search_retrace(const tree_search *ts, heap_entry top, hcst_vertex *vertices,
                            bool *tied);

#endif
