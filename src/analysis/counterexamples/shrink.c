/* Shrinks a user's counterexample by reducing it several times, in different random orders, and
 * keeping the simplest result. */
#include "analysis/counterexamples/shrink.h"

#include "analysis/counterexamples/comparison.h"

/* The result of a reduction depends on the order in which it tries its edits, so several orders are
 * tried, up to these limits. */
#define MOST_REDUCTIONS 16
#define MOST_WORK 3000000
#define SMALL_ENOUGH 4 /* vertices */

static bool is_worth_another(const comparison *c, const counterexample *best)
{
    return c->work < MOST_WORK && !comparison_is_stopped(c) &&
           (best->instance->graph->vertex_count > SMALL_ENOUGH || !best->tie_independent);
}

/* Runs both algorithms on the user's instance, and fails unless it is a counterexample. */
static hcst_status compare_start(comparison *c, const hcst_instance *instance, cost_pair *first,
                                 hcst_error *error)
{
    const hcst_status status = comparison_run(c, instance, first, NULL, error);
    if (status != HCST_OK)
        return status;
    /* A stoppable algorithm that was cancelled has not reached its true cost. */
    if (run_is_cancelled(&c->options) && (algorithm_is(c->dearer, ALGORITHM_STOPPABLE) ||
                                          algorithm_is(c->cheaper, ALGORITHM_STOPPABLE)))
        return hcst_fail(error, HCST_INFEASIBLE,
                         "interrupted before both costs were known, so there is nothing to keep");
    if (first->dearer > first->cheaper)
        return HCST_OK;
    const char *const title = algorithm_title(c->dearer);
    const hcst_cost_text cost = hcst_graph_cost(instance->graph, first->dearer);
    if (first->unproved)
        return hcst_fail(error, HCST_INFEASIBLE,
                         "%s costs %s, and no cheaper tree was found; that is no proof, and solve "
                         "-a optimal says why",
                         title, cost.text);
    return hcst_fail(error, HCST_INFEASIBLE, "%s costs %s, no more than %s's %s; %s", title,
                     cost.text, comparison_cheaper_name(c, false),
                     hcst_graph_cost(instance->graph, first->cheaper).text,
                     first->dearer < first->cheaper ? "name the dearer one first"
                                                    : "hunt can look for a case where it does");
}

hcst_status shrink_instance(const hcst_instance *instance, algorithm dearer, algorithm cheaper,
                            const run_options *options, hcst_instance **smaller, hcst_error *error)
{
    *smaller = NULL;
    comparison c;
    cost_pair first;
    hcst_status status = comparison_init(&c, dearer, cheaper, options, error);
    if (status == HCST_OK)
        status = compare_start(&c, instance, &first, error);
    if (status != HCST_OK) {
        hcst_instance_free(c.failed_on);
        return status;
    }
    counterexample best = comparison_reduce(&c, instance, first, 1, options->seed);
    for (uint64_t i = 1; i < MOST_REDUCTIONS && is_worth_another(&c, &best); i++) {
        const counterexample found =
            comparison_reduce(&c, instance, first, 1, options->seed * MOST_REDUCTIONS + i);
        counterexample_keep(&best, found, counterexample_compare(&found, &best) < 0);
    }
    if (c.failed_on) {
        hcst_instance_free(c.failed_on);
        hcst_instance_free(best.instance);
        return hcst_fail(error, c.failure.status, "on a smaller graph, %s", c.failure.message);
    }
    comparison_set_title(&c, &best);
    *smaller = best.instance;
    return HCST_OK;
}
