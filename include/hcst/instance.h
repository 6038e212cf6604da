/* A problem to solve: a graph, a root, terminals and a hop limit. */
#ifndef HCST_INSTANCE_H
#define HCST_INSTANCE_H

#include <hcst/graph.h>

/* As in DOT and STP, y grows upward. Both are NAN for a vertex that has no position. */
typedef struct {
    double x, y;
} hcst_point;

/* The root, hops, limits and positions are the owner's to change. */
typedef struct {
    const hcst_graph *graph; /* shared among copies */
    hcst_vertex root;        /* or HCST_NONE until settled */
    hcst_hops hops;          /* H; HCST_NO_LIMIT; or HCST_NONE until settled */
    hcst_hops *limits;       /* HCST_NONE for a Steiner vertex; else its own, or HCST_NO_LIMIT */
    hcst_point *positions;   /* or NULL; from malloc */
    char *name, *title;      /* or NULL; from malloc */
} hcst_instance;

/* Whether `v` must be joined to the root. The root itself does not count. */
static inline bool hcst_is_terminal(const hcst_instance *instance, hcst_vertex v)
{
    return instance->limits[v] != HCST_NONE && v != instance->root;
}

/* The most edges allowed between the root and `v`: H, or a terminal's own limit if lower. */
static inline hcst_hops hcst_limit(const hcst_instance *instance, hcst_vertex v)
{
    const hcst_hops own = instance->limits[v];
    return own != HCST_NONE && own < instance->hops ? own : instance->hops;
}

/* O(n). */
int32_t hcst_terminal_count(const hcst_instance *instance);

/* A copy that shares the graph, or NULL if memory runs out. Safe from any thread. O(n). */
hcst_instance *hcst_instance_copy(const hcst_instance *instance);
void hcst_instance_free(hcst_instance *instance);

/* Makes the instance ready to solve, with a notice for each choice: the root defaults to the
 * lowest terminal and H to the least that is feasible. Terminals beyond their limit are dropped
 * if `drop_unreachable`, else named in HCST_INFEASIBLE. HCST_BAD_INPUT with no root and no
 * terminal. O(n + m). */
hcst_status hcst_instance_settle(hcst_instance *instance, bool drop_unreachable,
                                 const hcst_notices *notices, hcst_error *error);

#endif
