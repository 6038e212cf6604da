/* The scoreboard's page, which has a table of costs above a chart of cost against H. */
#ifndef TUI_PANES_SCORES_H
#define TUI_PANES_SCORES_H

#include "tui/draw/screen.h"
#include "tui/state/chart.h"

typedef struct {
    style colour;
    const char *marker;
} chart_look;

/* The chart's series look the same in the table. */
extern const chart_look chart_looks[CHART_SERIES];

/* Draws the table. Returns the area for the chart, which is empty if it cannot be drawn yet. */
rect scores_draw(screen *out, rect area, const run_set *runs);

void chart_draw(screen *out, rect area, const run_set *runs);

#endif
