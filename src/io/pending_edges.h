/* Holds edges or arcs until the whole file has been read. That is needed when a later line may
 * change an edge's cost, or supply an arc's reverse. */
#ifndef IO_PENDING_EDGES_H
#define IO_PENDING_EDGES_H

#include "io/reader.h"

/* A zeroed struct is an empty list of undirected edges. */
typedef struct {
    struct link *items;
    size_t count, capacity;
    bool directed;
} links;

/* Appends an edge, or an arc if the list is directed. Only links_merge uses `precedence`. */
bool links_add(links *list, reader *in, hcst_vertex from, hcst_vertex to, hcst_decimal cost,
               uint8_t firmness);

/* Merges the entries that have the same ends. The cost with the highest precedence wins, and among
 * equals the last one given. A cost with precedence 0 is only a default, and never replaces an
 * earlier one. */
void links_merge(links *list);

/* Adds the entries to the graph. An arc and a reverse of equal cost make one edge, and an arc with
 * no such reverse is refused. */
bool links_finish(links *list, reader *in);

void links_free(links *list);

#endif
