/* Lower bounds that guide a constrained search toward its targets, as in A*.
 *
 * The ball is the set of vertices from which some target can be reached at a cost of at most the
 * radius. An offer that costs no more than the radius lies wholly inside it. Each vertex in the
 * ball gets bounds on the cost and on the hops still needed. The search may not enter a vertex
 * outside the ball. */
#ifndef CORE_SEARCH_TARGET_BOUNDS_H
#define CORE_SEARCH_TARGET_BOUNDS_H

#include "core/search/candidates.h"

/* A zeroed value is ready for target_bounds_compute, and safe to free. */
typedef struct {
    const hcst_graph *graph;
    hcst_cost radius;
    hcst_hops max_budget;
    /* By vertex: the fewest hops to a target, where a target whose budget is k below max_budget
     * counts as k hops further away. It is HCST_NO_LIMIT where the search may not go. */
    hcst_hops *hop_bound;
    /* By vertex: the least cost to a target. It is exact inside the ball. */
    hcst_cost *cost_bound;
    bool *is_target;
    hcst_vertex *reached; /* the vertices that have a cost bound, with the targets first */
    hcst_vertex *allowed; /* the vertices that have a hop bound */
    int32_t target_count, reached_count, allowed_count;
    heap queue;
} target_bounds;

void target_bounds_free(target_bounds *b);

/* Computes the bounds, with the present candidates as the targets. The ball stops growing at about
 * `size` vertices or at a cost of `radius`, whichever comes first, and the time depends only on the
 * ball and its arcs. Returns false if memory runs out. */
bool target_bounds_compute(target_bounds *b, const candidates *c, int64_t size, hcst_cost radius);

#endif
