/* `hopviz trace` runs one algorithm and prints every step, as sentences or as JSON Lines. */
#include "cli/options/algorithm_options.h"
#include "cli/options/instance_options.h"
#include "cli/report.h"
#include "cli/trace_print.h"
#include "io/trace/write_json.h"
#include "render/narration/narrate.h"

static int run(const arguments *args)
{
    const algorithm chosen = algorithm_option_one(args);
    hcst_instance *const instance = input_instance(args);
    outcome result;
    const int status = algorithm_option_run(args, chosen, instance, true, &result);
    if (status == EXIT_DONE && argument_flag(args, "json"))
        json_write_trace(stdout, result.trace, run_options_read(args).reading,
                         input_changes_terminals(args), narrate_step);
    else if (status == EXIT_DONE)
        trace_print_sentences(result.trace, argument_flag(args, "ascii") || locale_is_ascii());
    outcome_free(&result);
    hcst_instance_free(instance);
    return status;
}

static const option_spec options[] = {
    {"json", 0, NULL, "JSON Lines: a header, then one line a step", NULL},
    {"ascii", 0, NULL, "write arrows in ASCII", NULL},
    {0},
};

const subcommand trace_subcommand = {
    .name = "trace",
    .operands = "FILE",
    .least = 1,
    .most = 1,
    .summary = "Print every step, as sentences or JSON Lines.",
    .example = "hopviz trace figure1 -a minhig",
    .groups = {options, algorithm_options, instance_options},
    .run = run,
};
