/* The offer for one vertex, found by searching from it toward the tree. The tree may change
 * freely between questions, and each costs only the neighbourhood that it explores. */
#ifndef CORE_SEARCH_VERTEX_SEARCH_H
#define CORE_SEARCH_VERTEX_SEARCH_H

#include "core/search/offers.h"

typedef struct {
    search search;
    hcst_vertex root;
    hcst_hops *root_distance; /* no label is lower, so it bounds the hops still to go */
    hcst_vertex *path, *previous_path;
} probe;

typedef struct {
    hcst_vertex vertex;
    hcst_hops budget;
    hcst_cost ceiling;   /* the most that the path may cost */
    bool from_terminals; /* as in offers_begin */
} probe_question;

/* False if memory runs out; probe_free is safe either way. */
bool probe_init(probe *p, const hcst_graph *graph);
void probe_free(probe *p);

/* Prepares for trees with this root. False if memory runs out. O(n + m) if the root is new. */
bool probe_set_root(probe *p, hcst_vertex root);

/* The offer from any other tree vertex. Of equal ones it takes the shortest, and then the one with
 * the lowest start. False, with an empty path, if there is none. A path outlasts one more question.
 */
bool probe_offer(probe *p, const tree *t, probe_question question, offer *found);

#endif
