/* hopviz grade: tests a program on many graphs, and writes a small one on which it fails. */
#include <inttypes.h>
#include <string.h>

#include "analysis/grade/grade.h"
#include "check/verdict.h"
#include "cli/options/algorithm_options.h"
#include "cli/options/counterexample_options.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "cli/shell_command.h"
#include "io/json/instance.h"
#include "io/save.h"
#include "util/alloc.h"
#include "util/output.h"

#define DEFAULT_GRAPHS 2000
#define MOST_GRAPHS 1000000000

typedef struct {
    const arguments *args;
    const char *program; /* its name, in the form that -a takes */
    const char *saved;   /* the file that holds the failing graph, or NULL */
    grade_report report;
} grade_job;

/* Adds the program to the table of algorithms. The operand cannot be a built-in name, so "./" is
 * put before it if it has no slash. */
static algorithm read_program(const char *operand)
{
    text path = {0};
    text_addf(&path, "%s%s", strchr(operand, '/') ? "" : "./", operand);
    const algorithm program = algorithm_option_named(text_string(&path));
    text_free(&path);
    return program;
}

static bool save_case(const grade_job *job, const char *path)
{
    hcst_instance *const instance = must(hcst_instance_copy(job->report.failure.instance));
    text title = {0};
    text_addf(&title, "%s fails on this graph.", job->program);
    free(instance->name);
    instance->name = must(strdup("case"));
    free(instance->title);
    instance->title = text_take(&title);
    const hcst_notices notices = notices_about(path);
    hcst_error error;
    const bool saved = save_instance(path, instance, &notices, &error) == HCST_OK;
    if (!saved)
        report_error(path, &error);
    hcst_instance_free(instance);
    return saved;
}

static void print_json(const grade_job *job)
{
    const grade_report *const report = &job->report;
    const trial *const failure = &report->failure;
    text line = {0};
    text_addf(&line, "{\"right\":%s,\"program\":", failure->instance ? "false" : "true");
    text_add_json(&line, job->program);
    if (report->heuristic || report->passed > 0 || failure->verdict.trace)
        text_addf(&line, ",\"rules\":\"%s\",\"reading\":\"%s\"",
                  report->heuristic ? report->heuristic->name : "tree",
                  hcst_reading_name(report->reading));
    text_addf(&line, ",\"graphs\":%" PRId64 ",\"passed\":%" PRId64, report->planned,
              report->passed);
    if (failure->verdict.trace) {
        verdict_add_json(&line, &failure->verdict);
    } else if (failure->instance) {
        text_addf(&line, ",\"fault\":\"%s\",\"text\":", reply_kind_name(failure->reply.kind));
        text_add_json(&line, failure->reply.error.message);
    }
    if (job->saved) {
        text_add(&line, ",\"case\":");
        text_add_json(&line, job->saved);
    }
    if (failure->instance) {
        text_addf(&line, ",\"repeatable\":%s,\"vertices\":%d,\"instance\":",
                  report->unrepeatable ? "false" : "true", failure->instance->graph->vertex_count);
        instance_json_add(&line, failure->instance);
        line.length--; /* This drops the newline after the instance. */
    }
    text_add(&line, "}");
    print_line(&line);
}

static void print_right(const grade_job *job)
{
    const grade_report *const report = &job->report;
    text line = {0};
    text_addf(&line, "%s is right on all %" PRId64 " graphs", job->program, report->passed);
    if (report->heuristic)
        text_addf(&line, ": every step follows %s%s.", report->heuristic->title,
                  report->reading == HCST_READING_TABLES ? " by the tables' reading" : "");
    else
        text_add(&line, " by the tree and hop rules, as it names none of the paper's heuristics.");
    print_line(&line);
}

/* Prints a line of the verdict and frees it. The line goes to standard error if the failing graph
 * was written to standard output. */
static void say(const grade_job *job, text *line)
{
    if (job->saved && strcmp(job->saved, "-") == 0) {
        notice("%s", text_string(line));
        text_free(line);
    } else {
        print_line(line);
    }
}

static void say_command(const grade_job *job)
{
    const verdict *const v = &job->report.failure.verdict;
    text line = {0};
    text_add(&line, v->trace ? "See it with: hopviz" : "Repeat it with: hopviz solve");
    shell_add_path(&line, job->saved);
    text_add(&line, " -a");
    shell_add_word(&line, job->program);
    shell_add_option(&line, job->args, "kill-after");
    if (v->trace)
        text_addf(&line, " --step %d", v->step);
    say(job, &line);
}

static void print_failure(const grade_job *job)
{
    const grade_report *const report = &job->report;
    const trial *const failure = &report->failure;
    const bool has_file = job->saved && strcmp(job->saved, "-") != 0;
    text line = {0};
    text_addf(&line, "%s fails on graph %" PRId64 " of %" PRId64 ". %s has ", job->program,
              report->passed + 1, report->planned, has_file ? job->saved : "The case");
    counterexample_describe(&line, failure->instance);
    text_add(&line, ".");
    say(job, &line);
    text_add(&line, "There, ");
    if (failure->verdict.trace)
        text_addf(&line, "step %d is wrong: %s", failure->verdict.step, failure->verdict.cause);
    else
        text_add(&line, failure->reply.error.message);
    say(job, &line);
    if (report->unrepeatable) {
        text_add(&line, "A new process does not fail like this. Look for state that is left over "
                        "from an earlier graph, or for a random choice.");
        say(job, &line);
    } else if (has_file) {
        say_command(job);
    }
}

/* Saves the failing graph if there is one, prints the verdict, and returns the exit status. */
static int finish(grade_job *job)
{
    const trial *const failure = &job->report.failure;
    const char *const out = argument_text(job->args, "output");
    char *const path = out ? must(strdup(out)) : file_name_unused("case", ".dot");
    job->saved = failure->instance && save_case(job, path) ? path : NULL;
    if (failure->verdict.warning)
        notice("%s: in its answer, %s", job->program, failure->verdict.warning);
    if (verdict_is_right_by_other_reading(&failure->verdict, &failure->reply.answer))
        notice("%s: on this case, every step is right with \"reading\":\"%s\" in the header",
               job->program, hcst_reading_name(other_reading(job->report.reading)));
    (argument_flag(job->args, "json") ? print_json
     : failure->instance              ? print_failure
                                      : print_right)(job);
    const int status = !failure->instance ? EXIT_DONE : job->saved ? EXIT_NO : EXIT_TROUBLE;
    job->saved = NULL;
    free(path);
    return status;
}

static int run(const arguments *args)
{
    const grade_request request = {
        .program = read_program(args->operands[0]),
        .random_graphs = argument_integer(args, "graphs", 0, MOST_GRAPHS, DEFAULT_GRAPHS),
        .with_limits = argument_flag(args, "limits"),
        .heuristic = replay_rules_for(argument_text(args, "rules"))};
    if (argument_flag(args, "rules") && !request.heuristic)
        die("--rules %s: give voss, minhig, maxhig, mm or nrbi", argument_text(args, "rules"));
    const char *const out = argument_text(args, "output");
    if (out && strcmp(out, "-") == 0 && argument_flag(args, "json"))
        die("--json and -o - both write to standard output; the JSON holds the instance anyway");
    if (out)
        counterexample_check_output(args, 0, out);
    grade_job job = {.args = args, .program = algorithm_name(request.program)};
    const hcst_notices notices = notices_about(job.program);
    run_options options = run_options_read(args);
    options.notices = &notices;
    options.progress = &progress_line;
    options.cancel = interrupt_catch();
    hcst_error error;
    const hcst_status graded = grade_program(request, &options, &job.report, &error);
    interrupt_release();
    progress_clear();
    print_standard_error(job.report.failure.reply.standard_error);
    const int status = graded == HCST_OK ? finish(&job) : report_error(NULL, &error);
    trial_free(&job.report.failure);
    return status;
}

static const option_spec options[] = {
    {"output", 'o', "OUT", "where to write a graph on which it fails (case.dot)", NULL},
    {"json", 0, NULL, "the verdict as one line of JSON", NULL},
    {"limits", 0, NULL, "give some terminals hop limits of their own", NULL},
    {"rules", 0, "NAME", "the heuristic that its header must name (any)",
     "voss minhig maxhig mm nrbi"},
    {"graphs", 0, "N", "random graphs to try after the examples (2000)", NULL},
    {"seed", 0, "N", "another seed gives other graphs (0)", NULL},
    KILL_AFTER_OPTION,
    {0},
};

const subcommand grade_subcommand = {
    .name = "grade",
    .operands = "PROGRAM",
    .summary = "Find a small graph on which a program is wrong.",
    .example = "hopviz grade ./mine.py -o case.dot",
    .groups = {options},
    .run = run,
};
