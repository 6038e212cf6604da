/* Draws a chart of the outlook over the whole run, with each loss marked. A step's outlook is the
 * cost of the best tree that the run can still reach. */
#ifndef RENDER_PICTURE_OUTLOOK_CHART_H
#define RENDER_PICTURE_OUTLOOK_CHART_H

#include "render/picture/theme.h"

#define OUTLOOK_CHART_HEIGHT 72.0 /* points */

/* Adds the chart in a box. `step` is the step on show, or HCST_NONE. */
void outlook_chart_draw(const blame_report *blame, int32_t step, const theme *look, extent box,
                        display_list *d);

#endif
