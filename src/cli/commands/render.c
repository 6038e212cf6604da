/* `hopviz render` draws one step, a range of steps, or the results of several algorithms. */
#include "cli/options/algorithm_options.h"
#include "cli/options/instance_options.h"
#include "cli/options/replay_options.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "render/export.h"

static export_request read_request(const arguments *args)
{
    return (export_request){.path = argument_required(args, "output"),
                            .input = args->operands[0],
                            .replay = argument_text(args, "replay"),
                            .steps = argument_text(args, "step"),
                            .format = argument_text(args, "format"),
                            .layout = argument_text(args, "layout"),
                            .theme = argument_text(args, "theme"),
                            .engine = argument_text(args, "engine"),
                            .dpi = argument_text(args, "dpi"),
                            .selected = argument_text(args, "incident"),
                            .progress = &progress_line,
                            .bare = argument_flag(args, "bare"),
                            .storyboard = argument_flag(args, "storyboard"),
                            .blame = argument_flag(args, "blame"),
                            .blame_options = run_options_read(args)};
}

static int export(const hcst_trace *const *traces, size_t count, export_request request)
{
    const hcst_notices notices = notices_about(request.path);
    hcst_error error;
    if (request.blame) /* Ctrl-C ends the analysis, and the pictures then show its estimates */
        request.blame_options.cancel = interrupt_catch();
    const hcst_status status = export_pictures(traces, count, &request, &notices, &error);
    if (request.blame)
        interrupt_release();
    progress_clear();
    return status == HCST_OK ? EXIT_DONE : report_error(request.path, &error);
}

static int export_replay(const arguments *args, const export_request *request)
{
    hcst_trace *trace;
    hcst_instance *const instance = replay_read_trace(args, &trace);
    const int status = export((const hcst_trace *[]){trace}, 1, *request);
    hcst_trace_free(trace);
    hcst_instance_free(instance);
    return status;
}

static int run(const arguments *args)
{
    const export_request request = read_request(args);
    if (request.replay)
        return export_replay(args, &request);
    const algorithm_list chosen = algorithm_option_list(args, "nrbi");
    hcst_instance *const instance = input_instance(args);
    outcome results[MOST_ALGORITHMS] = {0};
    const hcst_trace *traces[MOST_ALGORITHMS];
    int status = EXIT_DONE;
    for (size_t i = 0; i < chosen.count && status == EXIT_DONE; i++) {
        status = algorithm_option_run(args, chosen.items[i], instance, true, &results[i]);
        traces[i] = results[i].trace;
    }
    if (status == EXIT_DONE)
        status = export(traces, chosen.count, request);
    for (size_t i = 0; i < chosen.count; i++)
        outcome_free(&results[i]);
    hcst_instance_free(instance);
    return status;
}

static const option_spec options[] = {
    {"output", 'o', "OUT", "a file, a folder for several steps, or -", NULL},
    {"step", 0, "STEPS", "N, N-M, last, all, phase1 or phase2 (last)", "last all phase1 phase2"},
    {"format", 0, "NAME", "{backends} (by OUT's ending)", "{backends}"},
    {"layout", 0, "NAME", "{layouts} (auto)", "{layouts}"},
    {"theme", 0, "NAME", "{themes} (light)", "{themes}"},
    {"engine", 0, "NAME", "{engines} (by size)", "{engines}"},
    {"incident", 0, "VERTEX", "show its unused edges in rings", NULL},
    {"dpi", 0, "N", "dots to the inch in a PNG (144) or a GIF (96)", NULL},
    {"bare", 0, NULL, "leave out the caption and the legend", NULL},
    {"storyboard", 0, NULL, "the insertions as a grid of small pictures", NULL},
    {"blame", 0, NULL, "the outlook, the losses and the best completions", NULL},
    {0},
};

const subcommand render_subcommand = {
    .name = "render",
    .operands = "FILE",
    .summary = "Draw steps as pictures, slides, a GIF or a web page.",
    .example = "hopviz render figure3 --step 12 -o swap.svg",
    .groups = {options, algorithm_options, replay_options, instance_options},
    .run = run,
};
