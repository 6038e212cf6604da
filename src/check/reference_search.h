/* The checker's own path search, which finds whether any offer is cheaper than a given cost.
 *
 * It shares no code with the heuristics' search, so checking a built-in heuristic's trace also
 * tests that search. For each vertex it keeps the Pareto labels: the pairs (cost, hops) that no
 * other pair beats on both. The tree only grows and its vertices only get nearer the root, so a
 * label never becomes invalid, and each query resumes where the last one stopped. */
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
    hcst_hops *budgets;   /* HCST_NONE for a vertex that is not a target */
    heap queue;
    hcst_vertex *path;
} reference_search;

reference_search reference_search_new(const hcst_graph *graph);
void reference_search_free(reference_search *r);

/* Clears the search, in O(n) time. Every budget that is set afterwards must lie in this range. */
void reference_search_restart(reference_search *r, hcst_hops least_budget, hcst_hops most_budget);

/* Lets paths start at `v`, whose label in the tree is `label`. */
void reference_search_start_at(reference_search *r, hcst_vertex v, hcst_hops label);

/* Makes `v` a target that paths must reach within `budget`. HCST_NONE removes it. */
void reference_search_set_budget(reference_search *r, hcst_vertex v, hcst_hops budget);

/* Finds the cheapest path to any target, and returns whether it costs less than `ceiling`. The
 * path's arrival is not set, and its vertices last until the next call. */
bool reference_search_cheapest(reference_search *r, hcst_cost ceiling, hcst_path *path);

#endif
