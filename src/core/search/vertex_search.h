/* The offer for one vertex, found by searching from it toward the tree. The tree may change
 * freely between questions, and each costs only the neighbourhood that it explores. */
#ifndef CORE_SEARCH_VERTEX_SEARCH_H
#define CORE_SEARCH_VERTEX_SEARCH_H

#include "core/search/offers.h"

typedef struct {
    pareto_search search;
    hcst_vertex root;
    hcst_hops *root_distance; /* no label is lower, so it bounds the hops still to go */
    hcst_vertex *path, *previous_path;
} vertex_search;

typedef struct {
    hcst_vertex vertex;
    hcst_hops budget;
    hcst_cost max_cost;  /* the most that the path may cost */
    bool from_terminals; /* as in offers_begin */
} vertex_query;

/* False if memory runs out; vertex_search_free is safe either way. */
bool vertex_search_init(vertex_search *vs, const hcst_graph *graph);
void vertex_search_free(vertex_search *vs);

/* Prepares for trees with this root. False if memory runs out. O(n + m) if the root is new. */
bool vertex_search_set_root(vertex_search *vs, hcst_vertex root);

/* The offer from any other tree vertex. Of equal ones it takes the shortest, and then the one with
 * the lowest start. False, with an empty path, if there is none. A path outlasts one more question.
 */
bool vertex_search_offer(vertex_search *vs, const tree *t, vertex_query query, offer *found);

#endif
