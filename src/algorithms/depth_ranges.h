/* The depths at which each vertex can stand in a valid tree that has no bare branch. */
#ifndef ALGORITHMS_DEPTH_RANGES_H
#define ALGORITHMS_DEPTH_RANGES_H

#include <hcst/instance.h>

typedef struct {
    const hcst_instance *instance;
    hcst_vertex *terminals;
    int32_t terminal_count;
    hcst_hops *min_depth; /* the fewest edges from the root */
    hcst_hops *max_depth; /* below `earliest` for a vertex that is of no use */
    int64_t *first_slot;  /* a slot is a vertex at a depth; the last entry is their count */
    bool unlimited;       /* no path is long enough to break a limit */
} depth_ranges;

/* The instance must be feasible. O((n + m) log n). */
void depth_ranges_init(depth_ranges *ranges, const hcst_instance *instance);
void depth_ranges_free(depth_ranges *ranges);

static inline bool depth_ranges_has(const depth_ranges *ranges, hcst_vertex v)
{
    return ranges->min_depth[v] <= ranges->max_depth[v];
}

static inline bool depth_ranges_allow(const depth_ranges *ranges, hcst_vertex v, hcst_hops depth)
{
    return ranges->min_depth[v] <= depth && depth <= ranges->max_depth[v];
}

static inline int64_t depth_ranges_slot(const depth_ranges *ranges, hcst_vertex v, hcst_hops depth)
{
    return ranges->first_slot[v] + depth - ranges->min_depth[v];
}

static inline int64_t depth_ranges_slot_count(const depth_ranges *ranges)
{
    return ranges->first_slot[ranges->instance->graph->vertex_count];
}

#endif
