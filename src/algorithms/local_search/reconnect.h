/* The path that joins a branch to a forest's root for least. Unlike an offer, it pays nothing for
 * edges that the forest has, and may lift or turn over the branches that it passes through. */
#ifndef ALGORITHMS_LOCAL_SEARCH_RECONNECT_H
#define ALGORITHMS_LOCAL_SEARCH_RECONNECT_H

#include "algorithms/depth_range.h"
#include "algorithms/local_search/forest.h"
#include "core/heap.h"

typedef struct {
    hcst_vertex vertex; /* to be joined, or lifted */
    hcst_hops deadline; /* the greatest depth that it may get */
    hcst_cost ceiling;  /* the most that the path may add */
    uint64_t salt;      /* breaks ties, and picks a few edges to overlook */
} route_request;

typedef struct route_step route_step;

typedef struct {
    forest *forest;
    const windows *windows;
    route_request request;
    route_step *steps;
    size_t step_count, step_capacity;
    heap frontier;
    hcst_hops *settled; /* each vertex's latest deadline so far, or HCST_NONE */
    bool limit_met;     /* some path of this search has been too long */
    hcst_vertex *path;
} router;

void router_init(router *r, forest *f, const windows *w);
void router_free(router *r);

/* Finds the path and lays it. False, with nothing changed, if there is none. */
bool router_join(router *r, route_request request);

#endif
