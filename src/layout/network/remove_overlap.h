/* Moving crowded points apart. */
#ifndef LAYOUT_NETWORK_REMOVE_OVERLAP_H
#define LAYOUT_NETWORK_REMOVE_OVERLAP_H

#include "layout/plane.h"

/* Pushes points apart until no two are much within `gap`, for at most `rounds` of O(n) each. Those
 * that are `pinned`, which may be NULL, stay. */
void remove_overlap(vec *points, int32_t count, const bool *fixed, double gap, int rounds);

#endif
