/* Holds edges or arcs until the whole file has been read. That is needed when a later line may
 * change an edge's cost, or supply an arc's reverse. */
#ifndef IO_PENDING_EDGES_H
#define IO_PENDING_EDGES_H

#include "io/reader.h"

/* A zeroed struct is an empty list of undirected edges. */
typedef struct {
    struct pending_edge *items;
    size_t count, capacity;
    bool directed;
} pending_edges;

/* Appends an edge, or an arc if the list is directed. Only pending_edges_merge uses `precedence`.
 */
bool pending_edges_add(pending_edges *list, reader *in, hcst_vertex from, hcst_vertex to,
                       hcst_decimal cost, uint8_t precedence);

/* Merges the entries that have the same ends. The cost with the highest precedence wins, and among
 * equal precedences the last cost given wins. A cost with precedence 0 is only a default, and never
 * replaces an earlier cost. */
void pending_edges_merge(pending_edges *list);

/* Adds the entries to the graph. An arc and a reverse of equal cost make one edge, and an arc with
 * no such reverse is refused. */
bool pending_edges_finish(pending_edges *list, reader *in);

/* Works like pending_edges_finish for the cells of a whole matrix. If the costs of the two
 * directions differ so little that rounding could explain it, it takes the lower cost, with a
 * notice. */
bool pending_edges_finish_matrix(pending_edges *list, reader *in);

/* Replaces the cost of each entry with the whole number that `cost` gives for its ends. */
void pending_edges_set_costs(pending_edges *list,
                             int64_t (*cost)(const void *context, hcst_vertex a, hcst_vertex b),
                             const void *context);

void pending_edges_free(pending_edges *list);

#endif
