/* The path that joins a branch to a forest's root for least. Unlike an offer, it pays nothing for
 * edges that the forest has, and may lift or turn over the branches that it passes through. */
#ifndef ALGORITHMS_LOCAL_SEARCH_RECONNECT_H
#define ALGORITHMS_LOCAL_SEARCH_RECONNECT_H

#include "algorithms/depth_ranges.h"
#include "algorithms/local_search/forest.h"
#include "core/heap.h"

typedef struct {
    hcst_vertex vertex;    /* to be joined, or lifted */
    hcst_hops depth_limit; /* the greatest depth that it may get */
    hcst_cost ceiling;     /* the most that the path may add */
    uint64_t salt;         /* breaks ties, and picks a few edges to overlook */
} reconnect_request;

typedef struct path_label path_label;

typedef struct {
    forest *forest;
    const depth_ranges *ranges;
    reconnect_request request;
    path_label *labels;
    size_t label_count, label_capacity;
    heap frontier;
    hcst_hops *settled; /* each vertex's latest deadline so far, or HCST_NONE */
    bool limit_met;     /* some path of this search has been too long */
    hcst_vertex *path;
} reconnect_search;

void reconnect_search_init(reconnect_search *r, forest *f, const depth_ranges *ranges);
void reconnect_search_free(reconnect_search *r);

/* Finds the path and lays it. False, with nothing changed, if there is none. */
bool reconnect(reconnect_search *r, reconnect_request request);

#endif
