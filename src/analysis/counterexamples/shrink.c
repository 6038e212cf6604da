#include "analysis/counterexamples/shrink.h"

#include "analysis/counterexamples/reduce.h"
#include "util/alloc.h"

/* Where a descent ends depends on its order, so there are several, while they are cheap. */
#define MOST_DESCENTS 16
#define MOST_WORK 3000000
#define SMALL_ENOUGH 4 /* vertices */

static bool is_worth_another(const duel *d, const specimen *best)
{
    return d->work < MOST_WORK && !duel_cancelled(d) &&
           (best->instance->graph->vertex_count > SMALL_ENOUGH || !best->firm);
}

/* Fails unless the instance is a case. */
static hcst_status score_start(duel *d, const hcst_instance *instance, score *first,
                               hcst_error *error)
{
    const hcst_status status = duel_run(d, instance, first, NULL, error);
    if (status != HCST_OK)
        return status;
    /* Only a heuristic runs to its end whatever happens. */
    if (duel_cancelled(d) && (algorithm_is(d->dearer, ALGORITHM_STOPPABLE) ||
                              algorithm_is(d->cheaper, ALGORITHM_STOPPABLE)))
        return hcst_fail(error, HCST_INFEASIBLE,
                         "interrupted before both costs were known, so there is nothing to keep");
    if (first->dearer > first->cheaper)
        return HCST_OK;
    const char *const title = algorithm_title(d->dearer);
    const hcst_cost_text cost = hcst_graph_cost(instance->graph, first->dearer);
    if (first->unproved)
        return hcst_fail(error, HCST_INFEASIBLE,
                         "%s costs %s, and no cheaper tree was found; that is no proof, and solve "
                         "-a optimal says why",
                         title, cost.text);
    return hcst_fail(error, HCST_INFEASIBLE, "%s costs %s, no more than %s's %s; %s", title,
                     cost.text, duel_rival(d, false),
                     hcst_graph_cost(instance->graph, first->cheaper).text,
                     first->dearer < first->cheaper ? "name the dearer one first"
                                                    : "hunt can look for a case where it does");
}

hcst_status shrink_instance(const hcst_instance *instance, algorithm dearer, algorithm cheaper,
                            const run_options *options, hcst_instance **smaller, hcst_error *error)
{
    *smaller = NULL;
    duel d = duel_between(dearer, cheaper, options);
    score first;
    hcst_status status = duel_check_sides(dearer, cheaper, error);
    if (status == HCST_OK)
        status = score_start(&d, instance, &first, error);
    if (status != HCST_OK)
        return status;
    const specimen start = {must(hcst_instance_copy(instance)), first, false};
    specimen best = reduce_case(&d, &start, 1, options->seed);
    for (uint64_t i = 1; i < MOST_DESCENTS && is_worth_another(&d, &best); i++) {
        const specimen found = reduce_case(&d, &start, 1, options->seed * MOST_DESCENTS + i);
        specimen_keep(&best, found, specimen_compare(&found, &best) < 0);
    }
    hcst_instance_free(start.instance);
    duel_entitle(&d, &best);
    *smaller = best.instance;
    return HCST_OK;
}
