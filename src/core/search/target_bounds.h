/* Bounds that steer an exact search toward the competitors. They come from the ball of vertices
 * that are cheapest to reach from those, and they close the rest of the graph. */
#ifndef CORE_SEARCH_TARGET_BOUNDS_H
#define CORE_SEARCH_TARGET_BOUNDS_H

#include "core/search/candidates.h"
#include "core/search/search.h"

/* All zeros is ready for focus_aim, and safe to free. */
typedef struct {
    const hcst_graph *graph;
    hcst_cost radius; /* no offer that costs this or less leaves the ball */
    hcst_hops cap;
    hcst_hops *toll;  /* by vertex; HCST_NO_LIMIT where the graph is closed */
    hcst_cost *ahead; /* by vertex: the least cost to a target, exact within the radius */
    bool *is_target;
    hcst_vertex *reached; /* those whose cost is set: the targets, the ball and its rim */
    hcst_vertex *open;    /* those whose toll is set */
    int32_t target_count, reached_count, open_count;
    heap queue;
} focus;

void focus_free(focus *f);

/* Makes the competitors the targets. The ball stops at about `size` vertices or at `radius`,
 * whichever comes first. False if memory runs out. */
bool focus_aim(focus *f, const contest *c, int64_t size, hcst_cost radius);

static inline search_bounds focus_bounds(const focus *f)
{
    return (search_bounds){f->toll, f->cap, f->ahead};
}

#endif
