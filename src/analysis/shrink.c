#include "analysis/shrink.h"

#include "analysis/cases/reduce.h"
#include "io/alloc.h"

/* Where a descent ends depends on its order, so there are several, while they are cheap. */
#define MOST_DESCENTS 16
#define MOST_WORK 3000000
#define SMALL_ENOUGH 4 /* vertices */

static bool is_worth_another(const duel *d, const specimen *best)
{
    return d->work < MOST_WORK && !duel_cancelled(d) &&
           (best->instance->graph->vertex_count > SMALL_ENOUGH || !best->firm);
}

hcst_status shrink_instance(const hcst_instance *instance, algorithm dearer, algorithm cheaper,
                            const run_options *options, hcst_instance **smaller, hcst_error *error)
{
    *smaller = NULL;
    duel d = duel_between(dearer, cheaper, options);
    score first;
    const hcst_status status = duel_run(&d, instance, &first, NULL, error);
    if (status != HCST_OK)
        return status;
    if (first.dearer <= first.cheaper)
        return hcst_fail(error, HCST_INFEASIBLE, "%s costs %s, no more than %s's %s; %s",
                         duel_title(dearer), hcst_graph_cost(instance->graph, first.dearer).text,
                         duel_title(cheaper), hcst_graph_cost(instance->graph, first.cheaper).text,
                         first.dearer < first.cheaper ? "name the dearer one first"
                                                      : "hunt can look for a case where it does");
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
