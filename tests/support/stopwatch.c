#include "support/stopwatch.h"

#include <hcst/hcst.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#include "io/load.h"
#include "io/typed_values.h"
#include "support/sample.h"
#include "util/alloc.h"

#define STEPS_EXPLAINED 20
#define BIDS_ON_SHOW 12

static double cpu_seconds(void)
{
    return (double)clock() / CLOCKS_PER_SEC;
}

/* Not getrusage, whose peak includes that of the script that started this. */
static double peak_megabytes(void)
{
    FILE *const status = fopen("/proc/self/status", "r");
    double kilobytes = 0;
    for (char line[200]; status && fgets(line, sizeof line, status);)
        if (strncmp(line, "VmHWM:", strlen("VmHWM:")) == 0)
            kilobytes = strtod(line + strlen("VmHWM:"), NULL);
    if (status)
        fclose(status);
    return kilobytes / 1000;
}

static void time_solve(const hcst_instance *instance, const hcst_heuristic *heuristic, long repeats)
{
    double least = INFINITY;
    hcst_cost cost = 0;
    hcst_error error;
    for (long i = 0; i < repeats; i++) {
        hcst_solution tree;
        const double began = cpu_seconds();
        insist(hcst_solve(instance, heuristic, HCST_READING_TEXT, &tree, &error), &error);
        least = fmin(least, cpu_seconds() - began);
        insist(hcst_solution_check(instance, &tree, &error), &error);
        cost = tree.cost;
        hcst_solution_free(&tree);
    }
    printf("\"cost\":%s,\"seconds\":%f", hcst_graph_cost(instance->graph, cost).text, least);
}

static void time_view(const hcst_instance *instance, const hcst_heuristic *heuristic)
{
    hcst_trace *trace;
    hcst_error error;
    double began = cpu_seconds(), slowest = 0;
    insist(hcst_record(instance, heuristic, HCST_READING_TEXT, &trace, &error), &error);
    printf("\"seconds\":%f", cpu_seconds() - began);
    hcst_state state;
    check_alloc(hcst_state_init(&state, trace));
    for (int32_t i = 0; i < STEPS_EXPLAINED; i++) {
        hcst_bids bids;
        hcst_state_seek(&state, trace->step_count / STEPS_EXPLAINED * i);
        began = cpu_seconds();
        check_alloc(hcst_explain_step(&state, BIDS_ON_SHOW, &bids));
        slowest = fmax(slowest, cpu_seconds() - began);
        hcst_bids_free(&bids);
    }
    printf(",\"explain\":%f", slowest);
    hcst_state_free(&state);
    hcst_trace_free(trace);
}

int stopwatch_main(int argc, char **argv)
{
    const hcst_heuristic *const heuristic = argc > 4 ? hcst_heuristic_named(argv[3]) : NULL;
    if (!heuristic) {
        fprintf(stderr, "usage: %s FILE HOPS ALGORITHM REPEATS [view]\n", argv[0]);
        return 2;
    }
    hcst_instance *instance;
    hcst_error error;
    insist(load_instance(argv[1], &instance, NULL, &error), &error);
    if (strcmp(argv[2], "least") != 0)
        insist(parse_hops(argv[2], &instance->hops, &error), &error);
    insist(hcst_instance_settle(instance, false, NULL, &error), &error);
    printf("{\"hops\":%d,\"loading\":%f,", instance->hops, cpu_seconds());
    if (argc > 5)
        time_view(instance, heuristic);
    else
        time_solve(instance, heuristic, strtol(argv[4], NULL, 10));
    printf(",\"megabytes\":%f}\n", peak_megabytes());
    hcst_instance_free(instance);
    return 0;
}
