/* Runs the exact algorithm on the sweep's instance, at one hop limit after another. */
#include "tui/model/optimum_sweep.h"

#include "util/alloc.h"

#define SECONDS_FOR_ONE 5.0

void optimum_sweep_advance(optimum_sweep *optima, job_pool *pool, const job *heuristics)
{
    if (job_is_pending(optima->running))
        return;
    if (optima->running) {
        const outcome *const result = &optima->running->outcome;
        const bool proved = job_succeeded(optima->running) && result->proved;
        optima->costs[optima->count++] = proved ? result->tree.cost : HCST_NONE;
        job_abandon(&optima->running);
    }
    if (optima->count == heuristics->sweep.count)
        return;
    hcst_instance *const instance = must(hcst_instance_copy(heuristics->instance));
    instance->hops = heuristics->sweep.first + optima->count;
    const job_order order = {.kind = JOB_RUN,
                             .algorithm = ALGORITHM_optimal,
                             .options = {.time_limit = SECONDS_FOR_ONE}};
    optima->running = jobs_start(pool, instance, order, 0);
    hcst_instance_free(instance);
}

void optimum_sweep_drop(optimum_sweep *optima)
{
    job_abandon(&optima->running);
    optima->count = 0;
}
