/* Is any path from the tree to a waiting vertex cheaper than this one?
 *
 * A plain search that shares nothing with the heuristics' own, so that checking their traces tests
 * them. It keeps each route that no other beats on both cost and hops. As a tree only grows and its
 * labels only fall, no route is ever lost, and each question goes on from where the last stopped.
 */
#ifndef CHECK_REFERENCE_SEARCH_H
#define CHECK_REFERENCE_SEARCH_H

#include <hcst/trace.h>

#include "core/heap.h"

typedef struct route route;

typedef struct {
    const hcst_graph *graph;
    hcst_hops most_hops;
    bool counts_hops;
    route *routes;
    size_t route_count, route_capacity;
    int32_t *first_route; /* of each vertex */
    hcst_hops *budgets;   /* HCST_NONE for a vertex that does not compete */
    heap queue;
    hcst_vertex *path;
} reach;

reach reach_new(const hcst_graph *graph);
void reach_free(reach *r);

/* Forgets everything. No budget to come will be outside this range. O(n). */
void reach_restart(reach *r, hcst_hops least_budget, hcst_hops most_budget);

/* Lets paths start at `v`, which has this label. */
void reach_start_at(reach *r, hcst_vertex v, hcst_hops label);

/* Lets `v` compete within a budget; HCST_NONE withdraws it. */
void reach_set_budget(reach *r, hcst_vertex v, hcst_hops budget);

/* The cheapest path to any competitor, if it costs less than `ceiling`. It has no arrival, and
 * lasts until the next call. */
bool reach_below(reach *r, hcst_cost ceiling, hcst_path *path);

#endif
