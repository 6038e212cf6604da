/* Stacks the panes that lie between the graph and the timeline. */
#ifndef TUI_FRAME_LOWER_PANES_H
#define TUI_FRAME_LOWER_PANES_H

#include "tui/session.h"

/* Draws those that are on show at the bottom of `area`, and returns the part that is left for the
 * graph. That has no rows if standard error fills the whole area. */
rect frame_draw_lower(screen *out, rect area, session *s);

#endif
