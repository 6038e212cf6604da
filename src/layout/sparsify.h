/* Edge thinning: which edges to leave out of a dense graph. The layouts, the exporter and the view
 * all decide it from the same ranks. */
#ifndef LAYOUT_SPARSIFY_H
#define LAYOUT_SPARSIFY_H

#include <hcst/graph.h>

#define SPARSIFY_KEPT 3 /* a dense graph keeps the edges whose rank is below this */

/* Returns each edge's rank, for the caller to free. Each end of an edge has some number of cheaper
 * edges, and the rank is the lower of those two numbers. So the edges with a rank below k are the k
 * cheapest edges of each vertex. A few more edges get a rank below SPARSIFY_KEPT, so that thinning
 * never disconnects the graph. */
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
 * and sets their distances. It lists those vertices in `queue`, nearest first, and returns their
 * number. */
int32_t sparsify_search(const sparse_graph *s, hcst_vertex source, float *distance,
                        hcst_vertex *queue);

#endif
