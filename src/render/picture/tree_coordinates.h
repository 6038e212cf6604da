/* A tidy drawing of a tree whose ranks are given. */
#ifndef RENDER_PICTURE_TREE_COORDINATES_H
#define RENDER_PICTURE_TREE_COORDINATES_H

#include "render/picture/layers.h"

/* Sets each slot's lane so that no two edges between neighbouring ranks cross and each parent is
 * near the middle of its children. Returns the highest lane. O(n log n). */
double tree_coordinates_assign(layer_slot *slots, size_t count);

#endif
