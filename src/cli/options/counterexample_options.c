#include "cli/options/counterexample_options.h"

#include <string.h>

#include "cli/options/algorithm_options.h"
#include "cli/options/output_check.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "cli/shell_command.h"
#include "io/lines.h"
#include "io/save.h"

const option_spec finding_options[] = {
    {"output", 'o', "OUT", "the file to write, or - for standard output", NULL},
    {"reading", 0, "NAME", "MinHIG and MaxHIG by the paper's text or tables", "text tables"},
    {"seed", 0, "N", "another seed may give another case (0)", NULL},
    {0},
};

void finding_begin(finding *f, const arguments *args, const char *path)
{
    *f = (finding){.dearer = algorithm_option_named(args->operands[args->operand_count - 2]),
                   .notices = progress_notices_about(path),
                   .options = run_options_read(args)};
    f->cheaper = algorithm_option_named(args->operands[args->operand_count - 1]);
    f->output = argument_required(args, "output");
    if (*path_ending(f->output) && !is_one_of(path_ending(f->output), "dot gv stp gr"))
        die("%s: the file must hold the root, H and the terminals; end the name with .dot or .stp",
            f->output);
    output_check(args, path != NULL, f->output);
    f->options.notices = &f->notices;
    f->options.progress = &progress_line;
}

static void say_found(const finding *f, const arguments *args, const hcst_instance *found)
{
    const hcst_graph *const graph = found->graph;
    const int32_t terminals = hcst_terminal_count(found);
    text line = {0};
    text_addf(&line, "%d vertices, %d edges, %d terminal%s, ", graph->vertex_count,
              graph->edge_count, terminals, plural(terminals));
    text_addf(&line, found->hops == HCST_NO_LIMIT ? "no hop limit" : "H = %d", found->hops);
    text_addf(&line, ". %s", found->title);
    if (strcmp(f->output, "-") == 0) {
        notice("%s", text_string(&line));
    } else {
        print_line(&line);
        text_add(&line, "hopviz");
        shell_add_path(&line, f->output);
        text_addf(&line, " -a %s --versus %s", algorithm_name(f->dearer),
                  algorithm_name(f->cheaper));
        if (f->options.reading == HCST_READING_TABLES)
            text_add(&line, " --reading tables");
        if (algorithm_is(f->dearer, ALGORITHM_SEEDED) || algorithm_is(f->cheaper, ALGORITHM_SEEDED))
            shell_add_option(&line, args, "seed");
        print_line(&line);
    }
    text_free(&line);
}

int finding_end(const finding *f, const arguments *args, hcst_instance *found,
                const hcst_error *error)
{
    const bool interrupted = interrupt_release();
    progress_clear();
    if (!found)
        return report_error(f->notices.context, error);
    if (interrupted)
        notice("interrupted; this is the best so far");
    const hcst_notices notices = notices_about(f->output);
    hcst_error failure;
    const bool saved = save_instance(f->output, found, &notices, &failure) == HCST_OK;
    if (saved)
        say_found(f, args, found);
    hcst_instance_free(found);
    return saved ? EXIT_DONE : report_error(f->output, &failure);
}
