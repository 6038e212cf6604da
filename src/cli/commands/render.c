/* `hopviz render` draws one step, a range of steps, or the results of several algorithms. */
#include "cli/options/algorithm_options.h"
#include "cli/options/instance_options.h"
#include "cli/options/replay_options.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "render/export_options.h"

static export_request read_request(const arguments *args)
{
    const run_options options = run_options_read(args);
    export_request request = export_request_read(&args->given, &options);
    request.path = argument_required(args, "output");
    request.input = args->operands[0];
    request.progress = &progress_line;
    return request;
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

const subcommand render_subcommand = {
    .name = "render",
    .operands = "FILE",
    .summary = "Draw steps as pictures, slides, a GIF or a web page.",
    .example = "hopviz render figure3 --step 12 -o swap.svg",
    .groups = RENDER_OPTION_GROUPS,
    .run = run,
};
