/* Writes the line of progress that a long run shows. */
#include "algorithms/deadline.h"

void deadline_report(const deadline *d, const hcst_graph *graph, const char *stage, hcst_cost cost,
                     hcst_cost bound)
{
    if (!d->options->progress)
        return;
    const outcome so_far = {.tree.cost = cost, .lower_bound = bound};
    if (bound == HCST_NONE)
        hcst_notify(d->options->progress, "%s, %.0f s: best %s", stage, deadline_elapsed(d),
                    hcst_graph_cost(graph, cost).text);
    else
        hcst_notify(d->options->progress, "%s, %.0f s: best %s, lower bound %s, gap %.2f %%", stage,
                    deadline_elapsed(d), hcst_graph_cost(graph, cost).text,
                    hcst_graph_cost(graph, bound).text, outcome_gap(&so_far));
}
