/* A label-setting search for paths that are cheap and have few hops: Dijkstra's method with two
 * criteria, after Hansen and Martins. The other searches in this folder are built on it.
 *
 * A Pareto label is a pair (cost, hops) at which a vertex can be reached. It is not the "label" of
 * a tree vertex, which is a hop number alone. One Pareto label dominates another at the same vertex
 * if it is no worse in both cost and hops.
 *
 * A constrained search obeys a hop limit. It keeps every Pareto label that is not dominated, so its
 * memory depends on the trade-offs in the graph and not on the limit. An unconstrained search keeps
 * one Pareto label for each vertex: the cheapest, with the fewest hops on a tie.
 *
 * Sources may be added while the search runs. Pareto labels that then become dominated are dropped,
 * and the search finds their replacements. */
#ifndef CORE_SEARCH_PARETO_SEARCH_H
#define CORE_SEARCH_PARETO_SEARCH_H

#include <hcst/graph.h>

#include "core/heap.h"

/* With a hop budget up to this size, a vertex has so few Pareto labels that a constrained search is
 * hardly slower than an unconstrained search. */
#define SEARCH_SMALL_BUDGET 16

typedef struct {
    hcst_cost cost;
    hcst_hops hops;
    hcst_vertex vertex;
    int32_t next; /* the next Pareto label of this vertex, which has more hops and less cost */
    int32_t arc;  /* the index of the next arc to extend it along */
    bool is_source, queued, dominated;
    bool closed; /* no path goes on from here */
} pareto_label;

/* Lower bounds, by vertex, on the hops and the cost that a path still needs after that vertex. They
 * may rise while the search runs, but must not fall. */
typedef struct {
    /* If this is not NULL the search is constrained: it keeps a Pareto label at v only if
     * hops + hop_bound[v] <= max_hops. */
    const hcst_hops *hop_bound;
    hcst_hops max_hops;
    /* If this is not NULL it is an A* bound on the remaining cost: a Pareto label at v is not
     * extended until the search has reached its cost + cost_bound[v]. */
    const hcst_cost *cost_bound;
} search_bounds;

#define SEARCH_UNCONSTRAINED ((search_bounds){0})

typedef struct {
    const hcst_graph *graph;
    search_bounds bounds;
    int32_t *first_pareto; /* by vertex: the head of its list, or HCST_NONE */
    /* All the Pareto labels. They are in the order found, unless an entry has been reused. */
    pareto_label *pool;
    size_t pool_capacity;
    int32_t pool_size, free_list; /* dominated entries go on the free list for reuse */
    heap queue;                   /* the Pareto labels that have arcs left to try */
    bool out_of_memory;           /* once set it stays set, and no result can be trusted */
} pareto_search;

/* Returns false if memory runs out. pareto_search_free is safe either way. O(n). */
bool pareto_search_init(pareto_search *s, const hcst_graph *graph);
void pareto_search_free(pareto_search *s);

/* Starts a new search with no sources. It takes O(1) for each Pareto label of the last search. */
void pareto_search_reset(pareto_search *s, search_bounds bounds);

/* Lets paths start at `v`, at cost 0 and with `hops` already used. */
void pareto_search_add_source(pareto_search *s, hcst_vertex v, hcst_hops hops);

/* Runs the search until it finds a new Pareto label, and returns it. Returns NULL once every entry
 * in the queue is greater than (cost, hops), comparing cost first. A later call with a higher bound
 * resumes the search. The pointer is valid until the search next changes. */
const pareto_label *pareto_search_next(pareto_search *s, hcst_cost cost, hcst_hops hops);

/* Stops the search from extending the Pareto label that pareto_search_next has just returned. */
static inline void pareto_search_close(pareto_search *s, const pareto_label *at)
{
    s->pool[at - s->pool].closed = true;
}

/* Returns a lower bound on the cost of any Pareto label still to be found, or HCST_NO_CEILING if
 * there is none. The search must have no A* bound. */
static inline hcst_cost pareto_search_next_cost(const pareto_search *s)
{
    return s->queue.count > 0 ? s->queue.entries[0].cost : HCST_NO_CEILING;
}

/* Returns the cheapest Pareto label found so far at `v` that has at most `hops`, or NULL. */
const pareto_label *pareto_search_cheapest(const pareto_search *s, hcst_vertex v, hcst_hops hops);

/* Iterates over the Pareto labels that give `at` when extended by one edge. Start with `*cursor` at
 * 0; each call returns the next one, and NULL at the end. */
const pareto_label *pareto_search_predecessor(const pareto_search *s, const pareto_label *at,
                                              int32_t *cursor);

/* Writes the path from `at` back to its source, and returns the number of vertices. Where equally
 * good paths diverge, it takes the lowest neighbour and sets `*tied`, so the result does not depend
 * on the order of the search. Every Pareto label better than `at` must have been found. */
int32_t pareto_search_retrace(const pareto_search *s, const pareto_label *at, hcst_vertex *vertices,
                              bool *tied);

#endif
