/* The one path search: best first on cost and then hops, from seeds that may be added at any time.
 *
 * A "way" is a cost and a hop count at which a vertex can be reached. An exact search keeps each
 * way that no other beats on both counts, so its memory follows the trade-offs that the graph has
 * and not the hop limit. A relaxed search ignores the limit and keeps one way a vertex.
 * A way tries its arcs one at a time, cheapest first, so dear arcs are seldom read at all. */
#ifndef CORE_SEARCH_H
#define CORE_SEARCH_H

#include <hcst/graph.h>

#include "core/heap.h"

typedef struct {
    hcst_cost cost;
    hcst_hops hops;
    hcst_vertex vertex;
    int32_t next; /* the vertex's next way: more hops, less cost */
    int32_t arc;  /* the next to try */
    bool seed, queued, beaten;
} way;

typedef struct {
    const hcst_graph *graph;
    const hcst_hops *toll; /* if not NULL, the search is exact, and keeps to hops + toll <= cap */
    hcst_hops cap;
    int32_t *first_way; /* of each vertex */
    way *ways;
    size_t way_capacity;
    int32_t way_count, free_way;
    heap frontier;
    bool out_of_memory; /* stays set; the results are then worthless */
} search;

/* False if memory runs out; search_free is safe either way. */
bool search_init(search *s, const hcst_graph *graph);
void search_free(search *s);

/* Forgets all ways. With no `toll` the search is relaxed. Tolls may rise as it goes. O(ways). */
void search_reset(search *s, const hcst_hops *toll, hcst_hops cap);

/* Lets paths start at `v`, at no cost and with `hops` used already. */
void search_seed(search *s, hcst_vertex v, hcst_hops hops);

/* Finds the next way that is no worse than the cost and hops given, or returns NULL.
 * The pointer lasts until the search next changes. */
const way *search_next(search *s, hcst_cost cost, hcst_hops hops);

/* The cheapest way so far to `v` in at most `hops`, or NULL. */
const way *search_cheapest(const search *s, hcst_vertex v, hcst_hops hops);

/* Writes the vertices from a way back to its seed, and returns how many. Of equal paths it takes
 * the lowest neighbour at each step, whatever order the search ran in, and then sets `*tied`.
 * All that is better than the way must have been found. */
int32_t search_retrace(const search *s, const way *end, hcst_vertex *vertices, bool *tied);

#endif
