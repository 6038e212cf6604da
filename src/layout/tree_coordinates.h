/* Places the vertices of a tree along their layers, given the layer of each vertex. */
#ifndef LAYOUT_TREE_COORDINATES_H
#define LAYOUT_TREE_COORDINATES_H

#include <hcst/graph.h>

/* The place of one vertex in one layer. */
typedef struct {
    hcst_vertex vertex;
    hcst_hops hop;
    int32_t parent; /* the slot that it hangs from, in an earlier layer; HCST_NONE for the root */
    int32_t next;   /* another slot of the same vertex, or HCST_NONE */
    double offset;  /* along the layer, from 0; the slots of a layer are at least 1 apart */
} layer_slot;

/* Sets each slot's offset so that no two edges between neighbouring layers cross, and each parent
 * is near the middle of its children. The root's slot must be the first. Returns the highest
 * offset. It takes O(n log n) time. */
double tree_coordinates_assign(layer_slot *slots, size_t count);

#endif
