/* A finished tree, and a check of it that shares no code with the heuristics. */
#ifndef HCST_SOLUTION_H
#define HCST_SOLUTION_H

#include <hcst/instance.h>

typedef struct {
    hcst_vertex *parents; /* one for each vertex; HCST_NONE at the root and outside the tree */
    hcst_cost cost;
} hcst_solution;

/* The root alone. False if memory runs out. */
bool hcst_solution_init(hcst_solution *solution, const hcst_graph *graph);
void hcst_solution_free(hcst_solution *solution);

/* Fills `depths`, with HCST_NONE where no chain of parents leads to the root. O(n). */
void hcst_solution_depths(const hcst_instance *instance, const hcst_solution *solution,
                          hcst_hops *depths);

/* HCST_INFEASIBLE, with the first fault, unless this is a tree of the graph's edges that has the
 * stated cost and holds each terminal within its limit. O(n log degree). */
hcst_status hcst_solution_check(const hcst_instance *instance, const hcst_solution *solution,
                                hcst_error *error);

#endif
