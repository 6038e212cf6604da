/* The candidates are the vertices that compete for the next path from the tree. This file keeps the
 * set of candidates and the best offers found for them so far. The searches in tree_search.h and
 * terminal_search.h both work on this set, to choose the best offer for a greedy heuristic. */
#ifndef CORE_SEARCH_CANDIDATES_H
#define CORE_SEARCH_CANDIDATES_H

#include "core/heap.h"
#include "core/tree.h"

/* A vertex's offer is its cheapest path from the tree that arrives within its budget. */
typedef struct {
    hcst_vertex vertex;
    hcst_hops budget;
    hcst_path path; /* its vertices belong to the search that found it */
    bool tied;      /* another path to the vertex is as cheap and arrives as early */
} offer;

typedef struct {
    const tree *tree;
    bool from_terminals;   /* paths start only at the root or a terminal */
    hcst_hops *budgets;    /* by vertex */
    hcst_hops max_budget;  /* the highest budget that has been set */
    hcst_vertex *vertices; /* the candidates, in no order */
    int32_t count;
    int32_t *positions; /* by vertex: its index in `vertices` plus 1, or 0 if it is not there */
    heap tentative;     /* the offers found so far, as (cost, arrival, vertex) */
    bool out_of_memory;
} candidates;

/* Returns false if memory runs out. candidates_free is safe either way. */
bool candidates_init(candidates *c, const hcst_graph *graph);
void candidates_free(candidates *c);

/* Empties the set, and makes `t` the tree that paths start from. */
void candidates_begin(candidates *c, const tree *t, bool from_terminals);

/* These return whether the set changed. O(1). */
bool candidates_add(candidates *c, hcst_vertex v);
bool candidates_remove(candidates *c, hcst_vertex v);

static inline bool candidates_has(const candidates *c, hcst_vertex v)
{
    return c->positions[v] != 0;
}

/* Notes a tentative offer for `v`. The search may yet find a better one. */
static inline void candidates_push_offer(candidates *c, hcst_vertex v, hcst_cost cost,
                                         hcst_hops arrival)
{
    c->out_of_memory |= !heap_push(&c->tentative, (heap_entry){cost, arrival, v});
}

/* Returns the best tentative offer, after discarding those of vertices that have left the set. If
 * there is none, the result has the cost HCST_NO_CEILING and the item HCST_NONE. */
static inline heap_entry candidates_top_offer(candidates *c)
{
    while (c->tentative.count > 0 && !candidates_has(c, c->tentative.entries[0].item))
        heap_pop(&c->tentative);
    return c->tentative.count > 0 ? c->tentative.entries[0]
                                  : (heap_entry){HCST_NO_CEILING, 0, HCST_NONE};
}

#endif
