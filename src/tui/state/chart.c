/* Gathers the costs for the chart from the runs, and chooses round numbers for its axis. */
#include "tui/state/chart.h"

#include "core/array.h"

/* Chooses the first tick spacing in the series 1, 2, 5, 10, 20 and so on that needs at most
 * `most_ticks` marks. */
static void choose_axis(cost_chart *chart, hcst_cost least, hcst_cost most, int most_ticks)
{
    static const int multiples[] = {1, 2, 5};
    hcst_cost power = 1;
    for (size_t i = 0;; i = (i + 1) % COUNT_OF(multiples), power *= i == 0 ? 10 : 1) {
        const hcst_cost tick = chart->tick = multiples[i] * power;
        chart->low = least - least % tick;
        chart->high = MAX(most + (tick - most % tick) % tick, chart->low + tick);
        if ((chart->high - chart->low) / tick < MAX(most_ticks, 3))
            return;
    }
}

static const char *remark_on_optimum(const run_set *runs)
{
    const job *const exact = runs->by_algorithm[ALGORITHM_optimal];
    if (!exact)
        return "7 works it out";
    if (job_is_pending(exact) || runs->optima.running)
        return "working…";
    for (int i = 0; i < runs->sweep->sweep.count; i++)
        if (i >= runs->optima.count || runs->optima.costs[i] == HCST_NONE)
            return "only where it was proved";
    return "";
}

cost_chart chart_of(const run_set *runs, int most_ticks)
{
    const sweep *const heuristics = &runs->sweep->sweep;
    cost_chart chart = {.first = heuristics->first,
                        .present = runs->problem->hops,
                        .count = heuristics->count,
                        .names[CHART_OPTIMUM] = "optimum",
                        .remark = remark_on_optimum(runs)};
    hcst_cost least = HCST_NO_CEILING, most = 0;
    for (int i = 0; i < chart.count; i++) {
        chart.costs[i][CHART_OPTIMUM] = i < runs->optima.count ? runs->optima.costs[i] : HCST_NONE;
        for (algorithm a = 0; a < HCST_PAPER_HEURISTICS; a++) {
            chart.names[a] = algorithm_title(a);
            chart.costs[i][a] = heuristics->costs[i][a];
        }
        for (int series = 0; series < CHART_SERIES; series++) {
            if (chart.costs[i][series] != HCST_NONE) {
                least = MIN(least, chart.costs[i][series]);
                most = MAX(most, chart.costs[i][series]);
            }
        }
    }
    choose_axis(&chart, least, most, most_ticks);
    return chart;
}
