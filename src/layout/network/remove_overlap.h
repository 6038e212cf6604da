/* Moving crowded points apart. */
#ifndef LAYOUT_NETWORK_REMOVE_OVERLAP_H
#define LAYOUT_NETWORK_REMOVE_OVERLAP_H

#include "layout/geometry.h"

/* How far apart the points would be if they filled their bounding box evenly. Never 0. */
double spread_spacing(const vec *points, int32_t count);

/* Pushes points apart until no two are much within `gap`, for at most `rounds` of O(n) each. Those
 * that are `pinned`, which may be NULL, stay. */
void spread_apart(vec *points, int32_t count, const bool *pinned, double gap, int rounds);

#endif
