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

typedef struct reference_label reference_label;

typedef struct {
    const hcst_graph *graph;
    hcst_hops most_hops;
    bool counts_hops;
    reference_label *labels;
    size_t label_count, label_capacity;
    int32_t *first_label; /* of each vertex */
    hcst_hops *budgets;   /* HCST_NONE for a vertex that does not compete */
    heap queue;
    hcst_vertex *path;
} reference_search;

reference_search reference_search_new(const hcst_graph *graph);
void reference_search_free(reference_search *r);

/* Forgets everything. No budget to come will be outside this range. O(n). */
void reference_search_restart(reference_search *r, hcst_hops least_budget, hcst_hops most_budget);

/* Lets paths start at `v`, which has this label. */
void reference_search_start_at(reference_search *r, hcst_vertex v, hcst_hops label);

/* Lets `v` compete within a budget; HCST_NONE withdraws it. */
void reference_search_set_budget(reference_search *r, hcst_vertex v, hcst_hops budget);

/* The cheapest path to any competitor, if it costs less than `ceiling`. It has no arrival, and
 * lasts until the next call. */
bool reference_search_cheapest(reference_search *r, hcst_cost ceiling, hcst_path *path);

#endif
