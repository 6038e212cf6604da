/* The one path search: best first on cost and then hops, from seeds that may be added at any time.
 *
 * A "way" is a cost and a hop count at which a vertex can be reached. An exact search keeps each
 * way that no other beats on both counts, so its memory follows the trade-offs that the graph has
 * and not the hop limit. A relaxed search ignores the limit and keeps one way a vertex.
 * A way tries its arcs one at a time, cheapest first, so dear arcs are seldom read at all. */
#ifndef CORE_SEARCH_PARETO_SEARCH_H
#define CORE_SEARCH_PARETO_SEARCH_H

#include <hcst/graph.h>

#include "core/heap.h"

/* Up to this budget a vertex has so few ways that an exact search costs little more. */
#define SEARCH_SMALL_BUDGET 16

typedef struct {
    hcst_cost cost;
    hcst_hops hops;
    hcst_vertex vertex;
    int32_t next; /* the vertex's next way: more hops, less cost */
    int32_t arc;  /* the next to try */
    bool is_source, queued, dominated;
} pareto_label;

/* Lower bounds on the rest of a path from each vertex. They may rise as the search goes. */
typedef struct {
    const hcst_hops
        *hop_bound; /* if not NULL, the search is exact, and keeps to hops + toll <= cap */
    hcst_hops max_hops;
    const hcst_cost
        *cost_bound; /* if not NULL, a way goes on only when its cost plus this is due */
} search_bounds;

#define SEARCH_UNCONSTRAINED ((search_bounds){0})

typedef struct {
    const hcst_graph *graph;
    search_bounds bounds;
    int32_t *first_pareto;       /* of each vertex */
    pareto_label *pareto_labels; /* in the order found, for as long as none is beaten */
    size_t pareto_capacity;
    int32_t pareto_count, free_list;
    heap queue;
    bool out_of_memory; /* stays set; the results are then worthless */
} pareto_search;

/* False if memory runs out; pareto_search_free is safe either way. */
bool pareto_search_init(pareto_search *s, const hcst_graph *graph);
void pareto_search_free(pareto_search *s);

/* Forgets all ways. O(ways). */
void pareto_search_reset(pareto_search *s, search_bounds bounds);

/* Lets paths start at `v`, at no cost and with `hops` used already. */
void pareto_search_add_source(pareto_search *s, hcst_vertex v, hcst_hops hops);

/* Finds the next way that is no worse than the cost and hops given, or returns NULL.
 * The pointer lasts until the search next changes. */
const pareto_label *pareto_search_next(pareto_search *s, hcst_cost cost, hcst_hops hops);

/* What the next way will cost at least, or HCST_NO_CEILING if all have been found. */
static inline hcst_cost pareto_search_next_cost(const pareto_search *s)
{
    return s->queue.count > 0 ? s->queue.entries[0].cost : HCST_NO_CEILING;
}

/* The cheapest way so far to `v` in at most `hops`, or NULL. */
const pareto_label *pareto_search_cheapest(const pareto_search *s, hcst_vertex v, hcst_hops hops);

/* Yields each way that leads to `at` by one edge, and then NULL. Start with `*cursor` at 0. */
const pareto_label *pareto_search_predecessor(const pareto_search *s, const pareto_label *at,
                                              int32_t *cursor);

/* Writes the vertices from a way back to its seed, and returns how many. Of equal paths it takes
 * the lowest neighbour at each step, whatever order the search ran in, and then sets `*tied`.
 * All that is better than the way must have been found. */
int32_t pareto_search_retrace(const pareto_search *s, const pareto_label *end,
                              hcst_vertex *vertices, bool *tied);

#endif
