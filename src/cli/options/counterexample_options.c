/* Reads the options that hunt and shrink share, and saves and describes the instance that they
 * find. */
#include "cli/options/counterexample_options.h"

#include <string.h>

#include "cli/options/algorithm_options.h"
#include "cli/options/output_check.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "cli/shell_command.h"
#include "io/save.h"

const option_spec counterexample_options[] = {
    {"output", 'o', "OUT", "the file to write, or - for standard output", NULL},
    {"reading", 0, "NAME", "MinHIG and MaxHIG by the paper's text or tables", "text tables"},
    {"seed", 0, "N", "another seed may give another case (0)", NULL},
    {0},
};

void counterexample_job_begin(counterexample_job *job, const arguments *args, const char *path)
{
    *job = (counterexample_job){.dearer =
                                    algorithm_option_named(args->operands[args->operand_count - 2]),
                                .notices = notices_about(path),
                                .options = run_options_read(args)};
    job->cheaper = algorithm_option_named(args->operands[args->operand_count - 1]);
    job->output = argument_required(args, "output");
    if (*path_ending(job->output) &&
        !save_holds(job->output, HOLDS_ROOT | HOLDS_HOPS | HOLDS_TERMINALS))
        die("%s: the file must hold the root, H and the terminals; end the name with .dot or .stp",
            job->output);
    output_check(args, path != NULL, job->output);
    job->options.notices = &job->notices;
    job->options.progress = &progress_line;
}

static void print_found(const counterexample_job *job, const arguments *args,
                        const hcst_instance *found)
{
    const hcst_graph *const graph = found->graph;
    const int32_t terminals = hcst_terminal_count(found);
    text line = {0};
    text_addf(&line, "%d vertices, %d edges, %d terminal%s, ", graph->vertex_count,
              graph->edge_count, terminals, plural(terminals));
    text_addf(&line, found->hops == HCST_NO_LIMIT ? "no hop limit" : "H = %d", found->hops);
    text_addf(&line, ". %s", found->title);
    if (strcmp(job->output, "-") == 0) {
        notice("%s", text_string(&line));
    } else {
        print_line(&line);
        text_add(&line, "hopviz");
        shell_add_path(&line, job->output);
        text_addf(&line, " -a %s --versus %s", algorithm_name(job->dearer),
                  algorithm_name(job->cheaper));
        if (job->options.reading == HCST_READING_TABLES)
            text_add(&line, " --reading tables");
        if (algorithm_is(job->dearer, ALGORITHM_SEEDED) ||
            algorithm_is(job->cheaper, ALGORITHM_SEEDED))
            shell_add_option(&line, args, "seed");
        print_line(&line);
    }
    text_free(&line);
}

int counterexample_job_end(const counterexample_job *job, const arguments *args,
                           hcst_instance *found, const hcst_error *error)
{
    const bool interrupted = interrupt_release();
    progress_clear();
    if (!found)
        return report_error(job->notices.context, error);
    if (interrupted)
        notice("interrupted; this is the best so far");
    const hcst_notices notices = notices_about(job->output);
    hcst_error failure;
    const bool saved = save_instance(job->output, found, &notices, &failure) == HCST_OK;
    if (saved)
        print_found(job, args, found);
    hcst_instance_free(found);
    return saved ? EXIT_DONE : report_error(job->output, &failure);
}
