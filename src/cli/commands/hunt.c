/* hopviz hunt: searches for a small instance on which algorithm A costs more than B. */
#include "analysis/counterexamples/hunt.h"
#include "cli/options/counterexample_options.h"
#include "cli/progress.h"

#define DEFAULT_VERTICES 8

static int run(const arguments *args)
{
    counterexample_job job;
    counterexample_job_begin(&job, args, NULL);
    const hunt_request wanted = {
        .dearer = job.dearer,
        .cheaper = job.cheaper,
        .most_vertices = (hcst_vertex)argument_integer(args, "vertices", HUNT_LEAST_VERTICES,
                                                       HUNT_MOST_VERTICES, DEFAULT_VERTICES),
        .worst = argument_flag(args, "worst")};
    job.options.cancel = interrupt_catch();
    hcst_instance *found;
    hcst_error error;
    const hcst_status status = hunt_instance(wanted, &job.options, &found, &error);
    return counterexample_job_end(&job, args, found, status == HCST_OK ? NULL : &error);
}

static const option_spec options[] = {
    {"vertices", 0, "N", "the most, with the root (8)", NULL},
    {"worst", 0, NULL, "push the ratio of A to B as high as it will go", NULL},
    {"time-limit", 0, "SECONDS", "search this long, in place of a fixed effort", NULL},
    {0},
};

const subcommand hunt_subcommand = {
    .name = "hunt",
    .operands = "A B",
    .summary = "Find a small instance on which A costs more than B.",
    .example = "hopviz hunt nrbi mm -o case.dot",
    .groups = {counterexample_options, options},
    .run = run,
};
