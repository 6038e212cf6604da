/* hopviz shrink: makes an instance smaller while algorithm A still costs more than B. */
#include "analysis/counterexamples/shrink.h"
#include "cli/options/counterexample_options.h"
#include "cli/options/instance_options.h"
#include "cli/progress.h"

static int run(const arguments *args)
{
    counterexample_job job;
    counterexample_job_begin(&job, args, args->operands[0]);
    hcst_instance *const instance = input_instance(args);
    job.options.cancel = interrupt_catch();
    hcst_instance *smaller;
    hcst_error error;
    shrink_instance(instance, job.dearer, job.cheaper, &job.options, &smaller, &error);
    hcst_instance_free(instance);
    return counterexample_job_end(&job, args, smaller, smaller ? NULL : &error);
}

const subcommand shrink_subcommand = {
    .name = "shrink",
    .operands = "FILE A B",
    .summary = "Shrink an instance while A costs more than B.",
    .example = "hopviz shrink figure2 voss nrbi -o small.dot",
    .groups = {counterexample_options, instance_options},
    .run = run,
};
