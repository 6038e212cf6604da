/* Finds the best offer by looking outward from each candidate, in the manner of Dijkstra's method.
 *
 * Each candidate scans its cached paths, cheapest first, until a path ends at a tree vertex with a
 * low enough label, or until the paths cost more than the best offer so far. Each scanned path is
 * also added to a list for the vertex at its far end. When that vertex later joins the tree, the
 * path becomes an offer with no new search.
 *
 * This is quick while the candidates need few paths. When they need too many it gives up, and
 * offers.c turns to tree_search.h. */
#ifndef CORE_SEARCH_TERMINAL_SEARCH_H
#define CORE_SEARCH_TERMINAL_SEARCH_H

#include "core/search/candidates.h"
#include "core/search/path_cache.h"

/* How far one candidate has scanned its list, and its best offer so far. */
typedef struct {
    path_list *list;
    hcst_cost cost; /* HCST_NO_CEILING until it has an offer */
    hcst_hops arrival;
    int32_t next; /* the index of the first path not yet scanned */
} terminal_scan;

/* A path from a candidate to a far end that may join the tree later. */
typedef struct {
    hcst_cost cost;
    hcst_vertex terminal;
    int16_t hops, max_label; /* the far end needs a label of at most max_label */
    int32_t next;            /* the next scanned path with the same far end */
} scanned_path;

/* A zeroed search is ready for terminal_search_begin, and safe to free. */
typedef struct {
    path_cache cache;
    bool has_zero_edge;
    terminal_scan *scans;   /* by candidate */
    int32_t *first_scanned; /* by far end: the head of its list in `scanned` */
    scanned_path *scanned;
    size_t scanned_capacity;
    int32_t scanned_count;
    hcst_cost unscanned_cost; /* a lower bound on any unscanned path that could still win */
} terminal_search;

void terminal_search_free(terminal_search *ts);

/* Starts from the present tree and candidates. Returns false if the graph or the budgets do not
 * suit this search, or if memory runs out. O(n), or O(n + m) for a new root. */
bool terminal_search_begin(terminal_search *ts, candidates *c);

/* Starts the scan of a new candidate. */
void terminal_search_admit(terminal_search *ts, candidates *c, hcst_vertex v);

/* Tells the search that paths may now start at `v`, or that its label has fallen. */
void terminal_search_add_start(terminal_search *ts, candidates *c, hcst_vertex v);

/* Scans until no unscanned path can beat the top offer. Returns false if it gives up. */
bool terminal_search_run(terminal_search *ts, candidates *c);

/* Writes the path of the top offer from the tree outward, and returns the number of vertices. Sets
 * `*tied` if another path is as good. */
int32_t terminal_search_retrace(const terminal_search *ts, const candidates *c, heap_entry top,
                                hcst_vertex *vertices, bool *tied);

#endif
