/* Arcs or edges that must all be known before any can be added to the graph. */
#ifndef IO_PENDING_EDGES_H
#define IO_PENDING_EDGES_H

#include "io/reader.h"

/* All zeros is the empty list. */
typedef struct {
    struct link *items;
    size_t count, capacity;
    bool directed;
} links;

/* `firmness` matters only to links_merge. */
bool links_add(links *list, reader *in, hcst_vertex from, hcst_vertex to, hcst_decimal cost,
               uint8_t firmness);

/* Makes one link of those with the same ends. It has the cost of the last of the firmest; but a
 * firmness of 0 never replaces a cost. */
void links_merge(links *list);

/* Adds them as edges. An arc and its equal reverse make one, and an arc without one is refused. */
bool links_finish(links *list, reader *in);

void links_free(links *list);

#endif
