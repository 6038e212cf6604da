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
#include "util/output.h"

const option_spec counterexample_options[] = {
    {"output", 'o', "OUT", "the file to write, or - for standard output", NULL},
    {"reading", 0, "NAME", "MinHIG and MaxHIG by the paper's text or tables", "text tables"},
    {"seed", 0, "N", "another seed may give another case (0)", NULL},
    KILL_AFTER_OPTION,
    {0},
};

void counterexample_check_output(const arguments *args, int inputs, const char *path)
{
    if (*path_ending(path) && !save_holds(path, HOLDS_ROOT | HOLDS_HOPS | HOLDS_TERMINALS))
        die("%s: the file must hold the root, H and the terminals; end the name with .dot or .stp",
            path);
    output_check(args, inputs, path);
    for (algorithm a = BUILT_IN_ALGORITHMS; a < algorithm_count(); a++)
        if (same_file(algorithm_name(a), path))
            die("%s: this is the program; give the output another name", path);
}

void counterexample_describe(text *line, const hcst_instance *instance)
{
    const hcst_graph *const graph = instance->graph;
    const int32_t terminals = hcst_terminal_count(instance);
    text_addf(line, "%d vertices, %d edge%s, %d terminal%s, ", graph->vertex_count,
              graph->edge_count, plural(graph->edge_count), terminals, plural(terminals));
    text_addf(line, instance->hops == HCST_NO_LIMIT ? "no hop limit" : "H = %d", instance->hops);
}

void counterexample_job_begin(counterexample_job *job, const arguments *args, const char *path)
{
    *job = (counterexample_job){.dearer =
                                    algorithm_option_named(args->operands[args->operand_count - 2]),
                                .notices = notices_about(path),
                                .options = run_options_read(args)};
    job->cheaper = algorithm_option_named(args->operands[args->operand_count - 1]);
    job->output = argument_required(args, "output");
    counterexample_check_output(args, path != NULL, job->output);
    job->options.notices = &job->notices;
    job->options.progress = &progress_line;
}

static void print_found(const counterexample_job *job, const arguments *args,
                        const hcst_instance *found)
{
    text line = {0};
    counterexample_describe(&line, found);
    text_addf(&line, ". %s", found->title);
    if (strcmp(job->output, "-") == 0) {
        notice("%s", text_string(&line));
    } else {
        print_line(&line);
        text_add(&line, "hopviz");
        shell_add_path(&line, job->output);
        text_add(&line, " -a");
        shell_add_word(&line, algorithm_name(job->dearer));
        text_add(&line, " --versus");
        shell_add_word(&line, algorithm_name(job->cheaper));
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
    const int status = error ? report_error(job->notices.context, error) : EXIT_DONE;
    if (!found)
        return status;
    if (interrupted)
        notice("interrupted; this is the best so far");
    const hcst_notices notices = notices_about(job->output);
    hcst_error failure;
    const bool saved = save_instance(job->output, found, &notices, &failure) == HCST_OK;
    if (saved)
        print_found(job, args, found);
    hcst_instance_free(found);
    return saved ? status : report_error(job->output, &failure);
}
