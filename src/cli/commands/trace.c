/* `hopviz trace` runs one algorithm and prints every step, as sentences or as JSON Lines. */
#include "cli/options/algorithm_options.h"
#include "cli/options/instance_options.h"
#include "cli/options/replay_options.h"
#include "cli/report.h"
#include "io/trace/write_json.h"
#include "render/narration/narrate.h"
#include "util/alloc.h"

/* Prints a title for each phase, and a numbered sentence for each step. */
static void print_sentences(const hcst_trace *trace, bool ascii)
{
    text line = {.ascii = ascii};
    text_addf(&line, "%s on %s", trace->title, trace->instance->name);
    print_line(&line);
    hcst_state state;
    check_alloc(hcst_state_init(&state, trace));
    for (int32_t i = 0; i < trace->step_count; i++) {
        hcst_state_seek(&state, i);
        const hcst_step *const step = hcst_state_step(&state);
        if (step->kind == HCST_STEP_START) {
            print_line(&line);
            text_add(&line, step->procedure->title);
            print_line(&line);
        }
        text_addf(&line, "%4d  %-6s  ", i, hcst_step_name(step->kind));
        narrate_step(&line, &state);
        print_line(&line);
    }
    hcst_state_free(&state);
}

/* The view subcommand calls this too when there is no terminal. That is the only way in which
 * `args` can hold --replay. */
static int run(const arguments *args)
{
    hcst_instance *instance;
    outcome result;
    const int status = replay_or_run(args, &instance, &result);
    if (status == EXIT_DONE && argument_flag(args, "json"))
        json_write_trace(stdout, result.trace, run_options_read(args).reading,
                         input_changes_terminals(args), narrate_step);
    else if (status == EXIT_DONE)
        print_sentences(result.trace, argument_flag(args, "ascii") || locale_is_ascii());
    outcome_free(&result);
    hcst_instance_free(instance);
    return status == EXIT_DONE && result.wrong ? EXIT_NO : status;
}

static const option_spec options[] = {
    {"json", 0, NULL, "JSON Lines: a header, then one line a step", NULL},
    {"ascii", 0, NULL, "write arrows in ASCII", NULL},
    {0},
};

const subcommand trace_subcommand = {
    .name = "trace",
    .operands = "FILE",
    .summary = "Print every step, as sentences or JSON Lines.",
    .example = "hopviz trace figure1 -a minhig",
    .groups = {options, algorithm_options, instance_options},
    .run = run,
};
