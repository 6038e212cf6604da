/* Moves crowded points apart. */
#ifndef LAYOUT_NETWORK_REMOVE_OVERLAP_H
#define LAYOUT_NETWORK_REMOVE_OVERLAP_H

#include "layout/plane.h"

/* Pushes points apart until no two are much nearer than `gap`, for at most `rounds` rounds of
 * O(n) time each. The points marked in `fixed`, which may be NULL, do not move. */
void remove_overlap(vec *points, int32_t count, const bool *fixed, double gap, int rounds);

#endif
