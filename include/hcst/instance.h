/* A problem to solve: a graph, a root, terminals and a hop limit. */
#ifndef HCST_INSTANCE_H
#define HCST_INSTANCE_H

#include <hcst/graph.h>

/* A position. As in DOT and STP, y grows upward. Both are NAN for a vertex that has none. */
typedef struct {
    double x, y;
} hcst_point;

/* The owner of an instance may change its root, hops, limits and positions. */
typedef struct {
    const hcst_graph *graph; /* shared among copies */
    hcst_vertex root;        /* HCST_NONE until it is given or hcst_instance_settle chooses it */
    hcst_hops hops;          /* the hop limit H, HCST_NO_LIMIT, or HCST_NONE if not yet chosen */
    /* For each terminal, its own hop limit or HCST_NO_LIMIT. For a Steiner vertex, HCST_NONE. */
    hcst_hops *limits;
    hcst_point *positions; /* or NULL; from malloc */
    char *name, *title;    /* or NULL; from malloc */
} hcst_instance;

/* Tells whether `v` must be joined to the root. The root itself is not a terminal. */
static inline bool hcst_is_terminal(const hcst_instance *instance, hcst_vertex v)
{
    return instance->limits[v] != HCST_NONE && v != instance->root;
}

/* Returns the most edges allowed between the root and `v`: H, or its own limit if that is lower. */
static inline hcst_hops hcst_limit(const hcst_instance *instance, hcst_vertex v)
{
    const hcst_hops own = instance->limits[v];
    return own != HCST_NONE && own < instance->hops ? own : instance->hops;
}

/* Counts the terminals, without the root. O(n). */
int32_t hcst_terminal_count(const hcst_instance *instance);

/* Returns a copy that shares the graph, or NULL if memory runs out. Any thread may call it, and the
 * copy may outlive the original. O(n). */
hcst_instance *hcst_instance_copy(const hcst_instance *instance);

/* Frees an instance, which may be NULL. The graph is freed with the last copy. */
void hcst_instance_free(hcst_instance *instance);

/* Makes the instance ready to solve, with a notice for each choice that it makes. If there is no
 * root, the lowest-numbered terminal becomes the root. If there is no H, the least feasible H is
 * used. O(n + m).
 *
 * If `drop_unreachable` is set, terminals that cannot be reached within their limits become Steiner
 * vertices. Otherwise this function returns HCST_INFEASIBLE and names them. It returns
 * HCST_BAD_INPUT if there is neither a root nor a terminal. */
hcst_status hcst_instance_settle(hcst_instance *instance, bool drop_unreachable,
                                 const hcst_notices *notices, hcst_error *error);

#endif
