/* Offers read off the competitors' vicinities. Each competitor reads its ways, cheapest first and
 * no farther than the best bid, and leaves a watch on each vertex in case that joins the tree.
 * This is quick while the vicinities are small, and gives up when they are not. */
#ifndef CORE_SEARCH_TERMINAL_SEARCH_H
#define CORE_SEARCH_TERMINAL_SEARCH_H

#include "core/search/candidates.h"
#include "core/search/path_cache.h"

typedef struct {
    path_list *list;
    hcst_cost cost; /* of its best bid */
    hcst_hops arrival;
    int32_t next; /* how many of its ways */
} terminal_scan;

typedef struct {
    hcst_cost cost;
    hcst_vertex terminal;
    int16_t hops, max_label; /* used, and left of the budget */
    int32_t next;            /* at the same vertex */
} scanned_path;

/* All zeros is ready for terminal_search_begin, and safe to free. */
typedef struct {
    path_cache cache;
    bool has_zero_edge;
    terminal_scan *scans;   /* by vertex */
    int32_t *first_scanned; /* by vertex */
    scanned_path *scanned;
    size_t scanned_capacity;
    int32_t scanned_count;
    hcst_cost unscanned_cost; /* no way that could still win and has not been read costs less */
} terminal_search;

void terminal_search_free(terminal_search *ts);

/* Takes in the contest as it stands. False if it does not suit, or if memory runs out. O(n). */
bool terminal_search_begin(terminal_search *ts, candidates *c);

void terminal_search_admit(terminal_search *ts, candidates *c, hcst_vertex v);

/* Paths may now start at `v`, or its label has fallen. */
void terminal_search_add_start(terminal_search *ts, candidates *c, hcst_vertex v);

/* Reads on until nothing can beat the top bid. False if it gives up. */
bool terminal_search_run(terminal_search *ts, candidates *c);

/* Writes the top bid's path, and returns how many vertices it has. */
int32_t terminal_search_retrace(const terminal_search *ts, const candidates *c, heap_entry top,
                                hcst_vertex *vertices, bool *tied);

#endif
