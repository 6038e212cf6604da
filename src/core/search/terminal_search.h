/* Offers read off the competitors' vicinities. Each competitor reads its ways, cheapest first and
 * no farther than the best bid, and leaves a watch on each vertex in case that joins the tree.
 * This is quick while the vicinities are small, and gives up when they are not. */
#ifndef CORE_SEARCH_TERMINAL_SEARCH_H
#define CORE_SEARCH_TERMINAL_SEARCH_H

#include "core/search/candidates.h"
#include "core/search/path_cache.h"

typedef struct {
    vicinity *around;
    hcst_cost cost; /* of its best bid */
    hcst_hops arrival;
    int32_t read; /* how many of its ways */
} near_reader;

typedef struct {
    hcst_cost cost;
    hcst_vertex reader;
    int16_t hops, spare; /* used, and left of the budget */
    int32_t next;        /* at the same vertex */
} near_watch;

/* All zeros is ready for near_begin, and safe to free. */
typedef struct {
    vicinities vicinities;
    bool has_free_edge;
    near_reader *readers; /* by vertex */
    int32_t *first_watch; /* by vertex */
    near_watch *watches;
    size_t watch_capacity;
    int32_t watch_count;
    hcst_cost horizon; /* no way that could still win and has not been read costs less */
} near_offers;

void near_free(near_offers *n);

/* Takes in the contest as it stands. False if it does not suit, or if memory runs out. O(n). */
bool near_begin(near_offers *n, contest *c);

void near_admit(near_offers *n, contest *c, hcst_vertex v);

/* Paths may now start at `v`, or its label has fallen. */
void near_add_start(near_offers *n, contest *c, hcst_vertex v);

/* Reads on until nothing can beat the top bid. False if it gives up. */
bool near_settle(near_offers *n, contest *c);

/* Writes the top bid's path, and returns how many vertices it has. */
int32_t near_retrace(const near_offers *n, const contest *c, heap_entry top, hcst_vertex *vertices,
                     bool *tied);

#endif
