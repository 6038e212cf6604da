/* Starts, stops and drops the jobs that run the algorithms. */
#include "tui/state/runs.h"

#include "core/array.h"

#define PROGRAM_PATIENCE 0.25 /* Most programs answer a small graph within this many seconds. */

void runs_drop(run_set *runs)
{
    for (algorithm a = 0; a < algorithm_count(); a++)
        job_abandon(&runs->by_algorithm[a]);
    job_abandon(&runs->replay);
    job_abandon(&runs->sweep);
    optimum_sweep_drop(&runs->optima);
    job_abandon(&runs->shrink);
    job_abandon(&runs->blame);
    job_abandon(&runs->moves);
    job_abandon(&runs->taken);
    job_abandon(&runs->trial);
    hcst_instance_free(runs->problem);
    runs->problem = NULL;
}

double runs_patience(const run_set *runs, algorithm a)
{
    const hcst_graph *const graph = runs->problem->graph;
    if (algorithm_is(a, ALGORITHM_PROGRAM))
        return graph->edge_count <= INSTANT_EDGES ? PROGRAM_PATIENCE : UNNOTICED_SECONDS;
    const bool brief = algorithm_is(a, ALGORITHM_SLOW) ? graph->edge_count <= INSTANT_EDGES
                                                       : graph->vertex_count <= LARGE_GRAPH;
    return brief ? 1 : UNNOTICED_SECONDS;
}

job *runs_start(run_set *runs, algorithm a)
{
    if (!runs->problem || runs->by_algorithm[a])
        return runs->by_algorithm[a];
    const job_order order = {.kind = JOB_RUN, .algorithm = a, .options = runs->options};
    runs->by_algorithm[a] = jobs_start(&runs->jobs, runs->problem, order, runs_patience(runs, a));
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
    if (job_succeeded(runs->sweep) && job_succeeded(runs->by_algorithm[ALGORITHM_optimal]))
        optimum_sweep_advance(&runs->optima, &runs->jobs, runs->sweep);
}

/* Returns whether the job was under way, and has now been told to stop. */
static bool stop(job *j)
{
    return job_is_pending(j) && job_can_stop(j) && !atomic_exchange(&j->cancel, true);
}

bool runs_stop(run_set *runs, status_line *status)
{
    bool stopped = false;
    job *const others[] = {runs->shrink, runs->blame, runs->taken};
    for (algorithm a = 0; a < algorithm_count(); a++)
        stopped |= stop(runs->by_algorithm[a]);
    for (size_t i = 0; i < COUNT_OF(others); i++)
        stopped |= stop(others[i]);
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
