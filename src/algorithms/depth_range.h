/* The depths at which each vertex can stand in a valid tree that has no bare branch. */
#ifndef ALGORITHMS_DEPTH_RANGE_H
#define ALGORITHMS_DEPTH_RANGE_H

#include <hcst/instance.h>

typedef struct {
    const hcst_instance *instance;
    hcst_vertex *terminals;
    int32_t terminal_count;
    hcst_hops *earliest; /* the fewest edges from the root */
    hcst_hops *latest;   /* below `earliest` for a vertex that is of no use */
    int64_t *first_slot; /* a slot is a vertex at a depth; the last entry is their count */
    bool unlimited;      /* no path is long enough to break a limit */
} windows;

/* The instance must be feasible. O((n + m) log n). */
void windows_init(windows *w, const hcst_instance *instance);
void windows_free(windows *w);

static inline bool windows_use(const windows *w, hcst_vertex v)
{
    return w->earliest[v] <= w->latest[v];
}

static inline bool windows_allow(const windows *w, hcst_vertex v, hcst_hops depth)
{
    return w->earliest[v] <= depth && depth <= w->latest[v];
}

static inline int64_t windows_slot(const windows *w, hcst_vertex v, hcst_hops depth)
{
    return w->first_slot[v] + depth - w->earliest[v];
}

static inline int64_t windows_slot_count(const windows *w)
{
    return w->first_slot[w->instance->graph->vertex_count];
}

#endif
