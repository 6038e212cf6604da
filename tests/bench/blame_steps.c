/* Arguments: FILE [HOPS]. Prints four numbers for NRBI's run on the instance: its steps, the exact
 * searches that blame needs, the CPU seconds that blame takes, and those that one exact search for
 * each step takes. Both times include CBC's. It fails if the two ways disagree on an outlook. */
#include <stdio.h>
#include <sys/resource.h>

#include "analysis/blame/blame.h"
#include "analysis/counterexamples/instance_edit.h"
#include "io/load.h"
#include "io/typed_values.h"
#include "support/sample.h"
#include "util/alloc.h"

static double cpu_seconds(void)
{
    double seconds = 0;
    for (int children = 0; children < 2; children++) {
        struct rusage used;
        getrusage(children ? RUSAGE_CHILDREN : RUSAGE_SELF, &used);
        seconds += (double)(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
                   (double)(used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e6;
    }
    return seconds;
}

static hcst_cost outlook_from_scratch(const hcst_state *state)
{
    const hcst_graph *const graph = state->trace->instance->graph;
    instance_edit edit = instance_edit_new(state->trace->instance);
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        if (hcst_marks_join(state->marks, graph->edges[e].u, graph->edges[e].v))
            edit.costs[e] = 0;
    hcst_instance *const rest = must(instance_edit_build(&edit));
    outcome best;
    hcst_error error;
    insist(algorithm_run(ALGORITHM_optimal, rest, &(run_options){0}, &best, &error), &error);
    outcome_free(&best);
    hcst_instance_free(rest);
    instance_edit_free(&edit);
    return hcst_state_step(state)->cost + best.tree.cost;
}

int main(int argc, char **argv)
{
    hcst_instance *instance;
    hcst_trace *trace;
    hcst_error error;
    if (argc < 2)
        return 2;
    insist(load_instance(argv[1], &instance, NULL, &error), &error);
    if (argc > 2)
        insist(parse_hops(argv[2], &instance->hops, &error), &error);
    insist(hcst_instance_settle(instance, false, NULL, &error), &error);
    insist(hcst_record(instance, &nrbi_heuristic, HCST_READING_TEXT, &trace, &error), &error);

    const double started = cpu_seconds();
    blame_report blame = blame_new(trace, &(run_options){0});
    const double blamed = cpu_seconds();
    bool agree = blame.proved;
    hcst_state state;
    check_alloc(hcst_state_init(&state, trace));
    for (int32_t i = 0; i < trace->step_count; i++) {
        hcst_state_seek(&state, i);
        agree &= outlook_from_scratch(&state) == blame.outlooks.steps[i].cost;
    }
    printf("%d %d %f %f\n", trace->step_count, blame.outlooks.exact_searches, blamed - started,
           cpu_seconds() - blamed);
    hcst_state_free(&state);
    blame_free(&blame);
    hcst_trace_free(trace);
    hcst_instance_free(instance);
    return agree ? 0 : 1;
}
