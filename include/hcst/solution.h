/* A finished tree, and a check of it that shares no code with the heuristics. */
#ifndef HCST_SOLUTION_H
#define HCST_SOLUTION_H

#include <hcst/instance.h>

typedef struct {
    hcst_vertex *parents; /* one for each vertex; HCST_NONE at the root and outside the tree */
    hcst_cost cost;
} hcst_solution;

/* Makes a solution with no edges. Returns false if memory runs out. O(n). */
bool hcst_solution_init(hcst_solution *solution, const hcst_graph *graph);

/* Frees the parents. It is safe to call twice. */
void hcst_solution_free(hcst_solution *solution);

/* Fills `depths` with each vertex's depth, or HCST_NONE if its parents do not lead to the root.
 * Each parent must be a vertex or HCST_NONE. O(n). */
void hcst_solution_depths(const hcst_instance *instance, const hcst_solution *solution,
                          hcst_hops *depths);

/* Checks that the solution is a tree of the graph's edges, has the stated cost, and holds each
 * terminal within its limit. If not, it returns HCST_INFEASIBLE and describes the first fault. O(n
 * log degree). */
hcst_status hcst_solution_check(const hcst_instance *instance, const hcst_solution *solution,
                                hcst_error *error);

#endif
