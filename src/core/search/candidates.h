/* Who wants a path from the tree, and the bids so far: what both ways of finding offers share. */
#ifndef CORE_SEARCH_CANDIDATES_H
#define CORE_SEARCH_CANDIDATES_H

#include "core/heap.h"
#include "core/tree.h"

typedef struct {
    hcst_vertex vertex;
    hcst_hops budget;
    hcst_path path; /* held by the search that found it */
    bool tied;      /* another path to the vertex is as cheap and arrives as early */
} offer;

typedef struct {
    const tree *tree;
    bool from_terminals;
    hcst_hops *budgets;    /* of the vertices expected */
    hcst_hops max_budget;  /* the highest of them */
    hcst_vertex *vertices; /* in no order */
    int32_t count;
    int32_t *positions; /* of each vertex among the competitors, from 1; else 0 */
    heap tentative;     /* cost, arrival and vertex; some of the vertices have left */
    bool out_of_memory;
} candidates;

/* False if memory runs out; candidates_free is safe either way. */
bool candidates_init(candidates *c, const hcst_graph *graph);
void candidates_free(candidates *c);

/* Starts again with no competitors. */
void candidates_begin(candidates *c, const tree *t, bool from_terminals);

/* Each returns whether that changed anything. */
bool candidates_add(candidates *c, hcst_vertex v);
bool candidates_remove(candidates *c, hcst_vertex v);

/* As offers_next_served. */
hcst_vertex candidates_next_served(const candidates *c);

static inline bool candidates_has(const candidates *c, hcst_vertex v)
{
    return c->positions[v] != 0;
}

static inline void candidates_push_offer(candidates *c, hcst_vertex v, hcst_cost cost,
                                         hcst_hops arrival)
{
    c->out_of_memory |= !heap_push(&c->tentative, (heap_entry){cost, arrival, v});
}

/* The best bid of a competitor. With none, its cost is HCST_NO_CEILING. */
static inline heap_entry candidates_top_offer(candidates *c)
{
    while (c->tentative.count > 0 && !candidates_has(c, c->tentative.entries[0].item))
        heap_pop(&c->tentative);
    return c->tentative.count > 0 ? c->tentative.entries[0]
                                  : (heap_entry){HCST_NO_CEILING, 0, HCST_NONE};
}

#endif
