/* Motion from one picture to the next. A path grows from the tree outward, a re-hung branch swings
 * to its new parent, whatever both pictures have glides, and the rest fades out or in. */
#ifndef RENDER_MOTION_MOTION_H
#define RENDER_MOTION_MOTION_H

#include "render/display_list.h"

#define MOTION_SECONDS 0.25

/* Replaces `out` with the picture at `time`, which runs from 0 for `from` to 1 for `to`. The two
 * must be in the same units, and hold one figure each, of the same graph. An item that is the same
 * in both stays exactly so. The strokes of a picture in between join no shapes. It takes
 * O(k log k) time for k items. */
void motion_between(const display_list *from, const display_list *to, double time,
                    display_list *out);

#endif
