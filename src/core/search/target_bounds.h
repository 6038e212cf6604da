/* Bounds that steer an exact search toward the competitors. They come from the ball of vertices
 * that are cheapest to reach from those, and they close the rest of the graph. */
#ifndef CORE_SEARCH_TARGET_BOUNDS_H
#define CORE_SEARCH_TARGET_BOUNDS_H

#include "core/search/candidates.h"
#include "core/search/pareto_search.h"

/* All zeros is ready for target_bounds_compute, and safe to free. */
typedef struct {
    const hcst_graph *graph;
    hcst_cost radius; /* no offer that costs this or less leaves the ball */
    hcst_hops max_budget;
    hcst_hops *hop_bound;  /* by vertex; HCST_NO_LIMIT where the graph is closed */
    hcst_cost *cost_bound; /* by vertex: the least cost to a target, exact within the radius */
    bool *is_target;
    hcst_vertex *reached; /* those whose cost is set: the targets, the ball and its rim */
    hcst_vertex *allowed; /* those whose toll is set */
    int32_t target_count, reached_count, allowed_count;
    heap queue;
} target_bounds;

void target_bounds_free(target_bounds *b);

/* Makes the competitors the targets. The ball stops at about `size` vertices or at `radius`,
 * whichever comes first. False if memory runs out. */
bool target_bounds_compute(target_bounds *b, const candidates *c, int64_t size, hcst_cost radius);

static inline search_bounds target_bounds_for_search(const target_bounds *b)
{
    return (search_bounds){b->hop_bound, b->max_budget, b->cost_bound};
}

#endif
