/* Reconnects a branch to the root of a forest by a cheap path. Unlike a greedy heuristic's path,
 * this path pays nothing for edges that the forest already has. It may move a branch that it passes
 * through nearer the root, or swap parents and children in it. */
#ifndef ALGORITHMS_LOCAL_SEARCH_RECONNECT_H
#define ALGORITHMS_LOCAL_SEARCH_RECONNECT_H

#include "algorithms/depth_ranges.h"
#include "algorithms/local_search/forest.h"
#include "core/heap.h"

typedef struct {
    hcst_vertex vertex;    /* the vertex to connect, or to lift nearer the root */
    hcst_hops depth_limit; /* the greatest depth that it may get */
    hcst_cost ceiling;     /* the most that the path may add to the cost */
    uint64_t salt;         /* a random number that breaks ties and picks a few edges to skip */
} reconnect_request;

typedef struct path_label path_label;

typedef struct {
    forest *forest;
    const depth_ranges *ranges;
    reconnect_request request;
    path_label *labels;
    size_t label_count, label_capacity;
    heap frontier;
    /* For each vertex, the greatest depth limit with which it has been settled, or HCST_NONE. */
    hcst_hops *settled;
    bool limit_met; /* A depth limit has ruled out some path in this search. */
    hcst_vertex *path;
} reconnect_search;

void reconnect_search_init(reconnect_search *r, forest *f, const depth_ranges *ranges);
void reconnect_search_free(reconnect_search *r);

/* Finds the path and adds it to the forest. Returns false, with nothing changed, if there is no
 * path. */
bool reconnect(reconnect_search *r, reconnect_request request);

#endif
