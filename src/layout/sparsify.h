/* Edge thinning: which edges to leave out of a dense graph. The layouts, the exporter and the view
 * all decide it from the same ranks. */
#ifndef LAYOUT_SPARSIFY_H
#define LAYOUT_SPARSIFY_H

#include <hcst/graph.h>

#define SPARSIFY_KEPT 3 /* a dense graph keeps the edges whose rank is below this */

/* Returns each edge's rank, for the caller to free. An edge has rank r if one of its ends has only
 * r cheaper edges, so the edges below rank k are the k cheapest of each vertex. Besides those,
 * enough other edges are ranked below SPARSIFY_KEPT to join whatever the graph joins. */
uint8_t *sparsify_ranks(const hcst_graph *graph);

/* Whether an edge of this rank is kept. A graph that is not dense keeps every edge. */
bool sparsify_keeps(const hcst_graph *graph, uint8_t rank);

/* The kept edges as adjacency lists, which is the form that the network layouts work on. */
typedef struct {
    hcst_vertex vertex_count;
    hcst_edge_id edge_count;
    int32_t *first; /* v's neighbours have the indices first[v] to first[v + 1] - 1 */
    hcst_vertex *neighbours;
    float *weights; /* of the edge to each neighbour: about 1, and more for a cheap edge */
} sparse_graph;

void sparsify(sparse_graph *s, const hcst_graph *graph);
void sparsify_free(sparse_graph *s);

/* Searches breadth first from `source`, through the vertices whose `distance` is still negative,
 * and sets theirs. It lists them in `queue` from the nearest on, and returns their number. */
int32_t sparsify_search(const sparse_graph *s, hcst_vertex source, float *distance,
                        hcst_vertex *queue);

#endif
