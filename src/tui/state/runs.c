/* Starts, stops and drops the jobs that run the algorithms. */
#include "tui/state/runs.h"

#define INSTANT_EDGES 40 /* Up to this size, even the slow algorithms are worth waiting for. */
#define UNNOTICED_SECONDS 0.03 /* The user does not notice a wait this short. */

void runs_drop(run_set *runs)
{
    for (algorithm a = 0; a < algorithm_count(); a++)
        job_abandon(&runs->by_algorithm[a]);
    job_abandon(&runs->replay);
    job_abandon(&runs->sweep);
    job_abandon(&runs->shrink);
    hcst_instance_free(runs->problem);
    runs->problem = NULL;
}

job *runs_start(run_set *runs, algorithm a)
{
    if (!runs->problem || runs->by_algorithm[a])
        return runs->by_algorithm[a];
    const hcst_graph *const graph = runs->problem->graph;
    const bool brief = algorithm_is(a, ALGORITHM_SLOW) ? graph->edge_count <= INSTANT_EDGES
                                                       : graph->vertex_count <= LARGE_GRAPH;
    const job_order order = {JOB_RUN, a, a, runs->options};
    runs->by_algorithm[a] =
        jobs_start(&runs->jobs, runs->problem, order, brief ? 1 : UNNOTICED_SECONDS);
    return runs->by_algorithm[a];
}

void runs_start_scoreboard(run_set *runs)
{
    const bool small = runs->problem->graph->edge_count <= 10 * INSTANT_EDGES;
    for (algorithm a = 0; a < algorithm_count(); a++)
        if (small || !algorithm_is(a, ALGORITHM_SLOW))
            runs_start(runs, a);
    const job_order order = {.kind = JOB_SWEEP, .options = runs->options};
    if (!runs->sweep)
        runs->sweep = jobs_start(&runs->jobs, runs->problem, order, small ? 1 : UNNOTICED_SECONDS);
}

bool runs_stop(run_set *runs, status_line *status)
{
    bool stopped = false;
    for (algorithm a = 0; a <= algorithm_count(); a++) {
        job *const j = a < algorithm_count() ? runs->by_algorithm[a] : runs->shrink;
        if (job_is_pending(j) && job_can_stop(j))
            stopped |= !atomic_exchange(&j->cancel, true);
    }
    if (stopped)
        status_info(status, "Stopped.");
    return stopped;
}

const char *runs_title(const run_set *runs, algorithm a)
{
    if (job_succeeded(runs->by_algorithm[a]))
        return runs->by_algorithm[a]->outcome.trace->title;
    return algorithm_is(a, ALGORITHM_SLOW) ? algorithm_name(a) : algorithm_title(a);
}
