/* hopviz compare: runs the paper's experiment, and writes its tables and plot. */
#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "analysis/experiment/statistics.h"
#include "analysis/experiment/workers.h"
#include "cli/compare/plan.h"
#include "cli/compare/tables.h"
#include "cli/options/instance_options.h"
#include "cli/options/output_check.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "io/save.h"
#include "render/experiment_plot.h"
#include "util/alloc.h"
#include "util/output.h"

#define MOST_JOBS 1024
#define BAR_WIDTH 30

static bool is_stdout(const char *path)
{
    return path && strcmp(path, "-") == 0;
}

static void check_outputs(const arguments *args)
{
    const char *const runs = argument_text(args, "runs"), *const plot = argument_text(args, "plot");
    const bool csv = argument_flag(args, "csv");
    if (argument_flag(args, "show") && (csv || runs || plot))
        die("--show solves nothing; leave out --csv, --runs and --plot");
    if (argument_flag(args, "save") && !argument_flag(args, "show"))
        die("--save writes one vector; say which with --show N");
    if (csv + is_stdout(runs) + is_stdout(plot) > 1)
        die("only one of --csv, --runs and --plot can go to standard output; name a file");
    if (runs && plot && (strcmp(runs, plot) == 0 || same_file(runs, plot)))
        die("%s: --runs and --plot both name this file; give each its own", plot);
    if (plot && *path_ending(plot) && strcasecmp(path_ending(plot), "svg") != 0)
        die("%s: the plot is SVG; end the name with .svg", plot);
    output_check(args, args->operand_count, runs);
    output_check(args, args->operand_count, plot);
    output_check(args, args->operand_count, argument_text(args, "save"));
}

static int save_vector(const experiment *e, int32_t vector, const char *path)
{
    if (e->cell_count > 1)
        die("--save writes one vector; give one file, one H and one K");
    hcst_instance *const instance = must(hcst_instance_copy(e->cells->source->instance));
    experiment_draw(e->cells, e->options.seed, vector, instance);
    const hcst_notices notices = notices_about(path);
    hcst_error error;
    const bool saved = save_instance(path, instance, &notices, &error) == HCST_OK;
    hcst_instance_free(instance);
    return saved ? EXIT_DONE : report_error(path, &error);
}

static int show_vector(const experiment *e, const arguments *args)
{
    const int32_t vector = (int32_t)argument_integer(args, "show", 1, MOST_VECTORS, 1) - 1;
    if (argument_flag(args, "save"))
        return save_vector(e, vector, argument_text(args, "save"));
    const algorithm_list pair = algorithm_option_list(args, "voss,nrbi");
    for (const experiment_cell *c = e->cells; c < e->cells + e->cell_count; c++)
        tables_print_command(e, args, c, vector, pair.items[0], pair.items[pair.count - 1]);
    return EXIT_DONE;
}

static void show_progress(double part, double seconds)
{
    const bool ascii = locale_is_ascii();
    text line = {0};
    for (int i = 0; i < BAR_WIDTH; i++)
        text_add(&line, i < (int)(part * BAR_WIDTH) ? (ascii ? "#" : "█") : (ascii ? "." : "░"));
    text_addf(&line, " %3.0f %%", floor(100 * part));
    const double left = part > 0 ? ceil(seconds * (1 - part) / part) : 0;
    if (left > 0)
        text_addf(&line, ", about %.0f %s left", left < 100 ? left : ceil(left / 60),
                  left < 100 ? "s" : "min");
    hcst_notify(&progress_line, "%s", text_string(&line));
    text_free(&line);
}

static int write_runs(const experiment *e, const char *path)
{
    output out;
    hcst_error error;
    if (output_open(&out, path, &error) != HCST_OK)
        return report_error(path, &error);
    tables_write_runs(out.stream, e);
    return output_commit(&out, &error) == HCST_OK ? EXIT_DONE : report_error(path, &error);
}

static int write_plot(const experiment *e, const char *path)
{
    text svg = {0};
    hcst_error error;
    const bool saved = experiment_plot(e, &svg, &error) == HCST_OK &&
                       output_save(path, svg.bytes, svg.length, &error) == HCST_OK;
    text_free(&svg);
    return saved ? EXIT_DONE : report_error(path, &error);
}

static void print_caveats(const experiment *e, bool reported)
{
    const pool_size all = statistics_size(e, (pool){0});
    if (all.dropped > 0 && !reported)
        notice("dropped %" PRId64 " of %" PRId64 " terminals as out of reach", all.dropped,
               all.terminals + all.dropped);
    if (all.unproved > 0)
        notice("the optimum was not proved for %" PRId64 " vector%s; the best tree found counts",
               all.unproved, plural(all.unproved));
}

static int write_results(const experiment *e, const arguments *args)
{
    const char *const runs = argument_text(args, "runs"), *const plot = argument_text(args, "plot");
    const bool csv = argument_flag(args, "csv");
    const bool reported = !csv && !is_stdout(runs) && !is_stdout(plot);
    hcst_error error;
    if (statistics_check(e, &error) != HCST_OK)
        return report_error(NULL, &error);
    if (csv)
        tables_write_pairs(stdout, e);
    if (reported)
        tables_print(e, args);
    fflush(stdout);
    print_caveats(e, reported);
    const int runs_status = runs ? write_runs(e, runs) : EXIT_DONE;
    const int plot_status = plot ? write_plot(e, plot) : EXIT_DONE;
    return MAX(runs_status, plot_status);
}

static int run_experiment(experiment *e, const arguments *args)
{
    const int64_t cores = CLAMP(sysconf(_SC_NPROCESSORS_ONLN), 1, MOST_JOBS);
    const int jobs = (int)argument_integer(args, "jobs", 1, MOST_JOBS, cores);
    if (argument_flag(args, "csv") && e->algorithm_count < 2)
        die("--csv has a row for each pair; give -a two algorithms, or use --runs");
    const size_t planned = e->cell_count;
    e->options.cancel = interrupt_catch();
    hcst_error error;
    const hcst_status status = workers_run(e, jobs, show_progress, &error);
    interrupt_release();
    progress_clear();
    experiment_drop_unfinished(e);
    const int written = e->cell_count > 0 ? write_results(e, args) : EXIT_DONE;
    if (status != HCST_OK)
        return report_error(NULL, &error);
    if (e->cell_count == planned)
        return written;
    notice("interrupted, with %zu of %zu cell%s complete", e->cell_count, planned,
           plural((int64_t)planned));
    return MAX(written, EXIT_NO);
}

static int run(const arguments *args)
{
    check_outputs(args);
    experiment e = compare_plan(args);
    const int status =
        argument_flag(args, "show") ? show_vector(&e, args) : run_experiment(&e, args);
    experiment_free(&e);
    return status;
}

static const option_spec options[] = {
    {"hops", 'H', "LIST", "hop limits, such as 3,5-7,none (3,5,7,10)", "none"},
    {"candidates", 0, "LIST", "draw terminals from the first K vertices (all)", "all"},
    {"vectors", 0, "N", "terminal sets for each graph, K and H (100 * H)", NULL},
    {"root", 0, "V", "root (the file's, else the first vertex)", NULL},
    {"seed", 0, "N", "for the vectors and the local search (0)", NULL},
    {"jobs", 'j', "N", "threads (one for each core)", NULL},
    {"algorithm", 'a', "LIST", "those to compare (all: the paper's five)", ALGORITHM_NAMES "all"},
    {"reading", 0, "NAME", "MinHIG and MaxHIG by the paper's text or tables", "text tables"},
    {"effort", 0, "MOVES", "for each run of the local search", NULL},
    {"time-limit", 0, "SECONDS", "for each run of improve or optimal", NULL},
    KILL_AFTER_OPTION,
    {"csv", 0, NULL, "print a row for each cell and pair", NULL},
    {"runs", 0, "FILE", "write a row of costs for each vector", NULL},
    {"plot", 0, "FILE", "draw mean cost against H, as SVG", NULL},
    {"show", 0, "N", "only print the command that opens vector N", NULL},
    {"save", 0, "FILE", "with --show: write that vector as an instance", NULL},
    {0},
};

const subcommand compare_subcommand = {
    .name = "compare",
    .operands = "FILE...",
    .summary = "Run the paper's experiment on random sets of terminals.",
    .example = "hopviz compare figure3 --hops 3,5 -a voss,nrbi",
    .groups = {options, READING_OPTIONS},
    .run = run,
};
