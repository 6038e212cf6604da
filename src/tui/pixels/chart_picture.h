/* Draws the chart of cost against H as display lists. */
#ifndef TUI_PIXELS_CHART_PICTURE_H
#define TUI_PIXELS_CHART_PICTURE_H

#include "render/window/window.h"
#include "tui/state/runs.h"

/* Replaces `picture`. Its body gets this size, and its legend is a row of this height. The sweep
 * must have succeeded. */
void chart_picture_draw(const run_set *runs, const theme *look, vec size, double legend_height,
                        window_picture *picture);

#endif
