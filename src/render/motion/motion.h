/* Animates the change from one picture to the next. A path grows from the tree outward, and a
 * re-hung branch swings to its new parent. Items that are in both pictures slide to their new
 * places. The rest fade out or in. */
#ifndef RENDER_MOTION_MOTION_H
#define RENDER_MOTION_MOTION_H

#include "render/display_list.h"

#define MOTION_SECONDS 0.25

/* Replaces `out` with the picture at `time`, which runs from 0 for `from` to 1 for `to`. The two
 * must be in the same units, and each must hold one figure of the same graph. An item that is the
 * same in both does not change at all. In a picture in between, each stroke's `tail` and `head` are
 * HCST_NONE. It takes O(k log k) time for k items. */
void motion_between(const display_list *from, const display_list *to, double time,
                    display_list *out);

#endif
