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
    hcst_hops *budgets;       /* of the vertices expected */
    hcst_hops cap;            /* the highest of them */
    hcst_vertex *competitors; /* in no order */
    int32_t count;
    int32_t *places; /* of each vertex among the competitors, from 1; else 0 */
    heap bids;       /* cost, arrival and vertex; some of the vertices have left */
    bool out_of_memory;
} contest;

/* False if memory runs out; contest_free is safe either way. */
bool contest_init(contest *c, const hcst_graph *graph);
void contest_free(contest *c);

/* Starts again with no competitors. */
void contest_begin(contest *c, const tree *t, bool from_terminals);

/* Each returns whether that changed anything. */
bool contest_join(contest *c, hcst_vertex v);
bool contest_leave(contest *c, hcst_vertex v);

/* As offers_next_served. */
hcst_vertex contest_next_served(const contest *c);

static inline bool contest_has(const contest *c, hcst_vertex v)
{
    return c->places[v] != 0;
}

static inline void contest_bid(contest *c, hcst_vertex v, hcst_cost cost, hcst_hops arrival)
{
    c->out_of_memory |= !heap_push(&c->bids, (heap_entry){cost, arrival, v});
}

/* The best bid of a competitor. With none, its cost is HCST_NO_CEILING. */
static inline heap_entry contest_top_bid(contest *c)
{
    while (c->bids.count > 0 && !contest_has(c, c->bids.entries[0].item))
        heap_pop(&c->bids);
    return c->bids.count > 0 ? c->bids.entries[0] : (heap_entry){HCST_NO_CEILING, 0, HCST_NONE};
}

#endif
