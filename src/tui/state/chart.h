/* The numbers in the chart of cost against H, which is drawn in text or in pixels. */
#ifndef TUI_STATE_CHART_H
#define TUI_STATE_CHART_H

#include "tui/state/runs.h"

/* The paper's heuristics come first, in the order of their table. */
enum { CHART_OPTIMUM = HCST_PAPER_HEURISTICS, CHART_SERIES };

typedef struct {
    hcst_hops first, present; /* Point i is at H = first + i. `present` is the problem's own H. */
    int count;
    /* The optimum's cost is HCST_NONE wherever it has not been proved. */
    hcst_cost costs[SWEEP_POINTS][CHART_SERIES];
    const char *names[CHART_SERIES];
    const char *remark; /* Says why the optimum's line has gaps. It is "" if there are none. */
    hcst_cost low, high, tick; /* The cost axis is marked at low, low + tick, and so on to high. */
} cost_chart;

/* The sweep must have succeeded. The cost axis gets at most `most_ticks` marks, if that is 3 or
 * more. */
cost_chart chart_of(const run_set *runs, int most_ticks);

#endif
