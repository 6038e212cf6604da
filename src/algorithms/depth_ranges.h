/* The range of depths that each vertex can have in a valid tree whose leaves are all terminals. A
 * "slot" is a vertex at one depth in its range. Slots are numbered so that they can index
 * arrays. */
#ifndef ALGORITHMS_DEPTH_RANGES_H
#define ALGORITHMS_DEPTH_RANGES_H

#include <hcst/instance.h>

typedef struct {
    const hcst_instance *instance;
    hcst_vertex *terminals;
    int32_t terminal_count;
    hcst_hops *min_depth; /* the fewest edges from the root */
    hcst_hops *max_depth; /* less than min_depth if no such tree can use the vertex */
    int64_t *first_slot;  /* each vertex's first slot; the last entry is the number of slots */
    bool unlimited;       /* no path is long enough to break a limit */
} depth_ranges;

/* The instance must be feasible. This takes O((n + m) log n) time. */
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
