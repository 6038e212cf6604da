/* Draws a figure's legend, which lists only what the figure's steps show. */
#ifndef RENDER_PICTURE_LEGEND_H
#define RENDER_PICTURE_LEGEND_H

#include "render/picture/figure.h"

#define LEGEND_ROWS 2
#define LEGEND_ROW_HEIGHT 19.0
#define LEGEND_ENTRIES (7 + EDGE_ROLE_COUNT)

/* Replaces `d` with the legend's entry number `index`. Returns the row that the entry belongs in,
 * or HCST_NONE if the figure does not need it. */
int legend_entry(const figure *f, int index, display_list *d);

/* Adds all the entries, in rows that start at `corner` and are at most `width` long. */
void legend_draw(const figure *f, vec corner, double width, display_list *d);

#endif
