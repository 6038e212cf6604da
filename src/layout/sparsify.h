/* The edges that give a graph its shape: all of a sparse graph's, the cheap ones of a dense one. */
#ifndef LAYOUT_SPARSIFY_H
#define LAYOUT_SPARSIFY_H

#include <hcst/graph.h>

typedef struct {
    hcst_vertex vertex_count;
    hcst_edge_id edge_count;
    bool *kept;              /* for each edge of the graph */
    hcst_vertex *neighbours; /* v's are first[v] to first[v + 1] - 1 */
    float *weights;          /* beside each neighbour: about 1, and more for a cheap edge */
    int32_t *first;
} sparse_graph;

/* It joins whatever the graph joins. O(n + m). */
void sparsify(sparse_graph *s, const hcst_graph *graph);
void sparsify_free(sparse_graph *s);

#endif
