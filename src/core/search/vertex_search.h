/* Finds the offer for one vertex, by a label-setting search from it toward the tree. Each query
 * starts afresh, so the tree may change in any way between queries. The time depends only on the
 * part of the graph that the query explores. */
#ifndef CORE_SEARCH_VERTEX_SEARCH_H
#define CORE_SEARCH_VERTEX_SEARCH_H

#include "core/search/offers.h"

typedef struct {
    pareto_search search;
    hcst_vertex root;
    hcst_hops *root_distance; /* a lower bound on the label that a vertex has in any tree */
    hcst_vertex *path, *previous_path;
} vertex_search;

typedef struct {
    hcst_vertex vertex;
    hcst_hops budget;
    hcst_cost max_cost;  /* the most that the path may cost */
    bool from_terminals; /* the path must start at the root or a terminal */
    bool avoid_branch;   /* the path must not touch a vertex that hangs below `vertex` */
} vertex_query;

/* Returns false if memory runs out. vertex_search_free is safe either way. */
bool vertex_search_init(vertex_search *vs, const hcst_graph *graph);
void vertex_search_free(vertex_search *vs);

/* Gets ready for trees with this root. Returns false if memory runs out. It takes O(n + m) if the
 * root is new. */
bool vertex_search_set_root(vertex_search *vs, hcst_vertex root);

/* Finds the vertex's offer from any other tree vertex. Among paths of equal cost and arrival it
 * takes the one with the fewest edges, and then the lowest start. Returns false, with an empty
 * path, if there is none. The path stays valid during the next query, but not the one after. */
bool vertex_search_offer(vertex_search *vs, const tree *t, vertex_query query, offer *found);

/* Returns the cheapest path to the vertex if that path exceeds the query's budget. The result is
 * empty if some path within the budget is as cheap. Paths that touch the vertex's own descendants
 * are ignored, since they would close a cycle whatever the budget. Like vertex_search_offer, this
 * overwrites the path of the query before last. */
hcst_path vertex_search_forbidden(vertex_search *vs, const tree *t, vertex_query query);

#endif
