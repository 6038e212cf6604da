/* hopviz check: finds the first wrong step in another program's trace or tree. */
#include <inttypes.h>
#include <string.h>

#include "check/verdict.h"
#include "cli/options/instance_options.h"
#include "cli/options/replay_options.h"
#include "cli/report.h"
#include "cli/shell_command.h"
#include "core/bracketed_name.h"
#include "io/trace/write_json.h"

static hcst_cost_text final_cost(const verdict *v)
{
    const hcst_trace *const trace = v->trace;
    return hcst_graph_cost(trace->instance->graph, hcst_trace_cost(trace));
}

static void print_json(const verdict *v, text *line)
{
    const hcst_instance *const instance = v->trace->instance;
    text_addf(line, "{\"right\":%s,\"rules\":\"%s\"", v->fault == FAULT_NONE ? "true" : "false",
              v->heuristic ? v->heuristic->name : "tree");
    json_add_problem(line, instance);
    if (v->taken_count > 0)
        text_addf(line, ",\"taken\":%d", v->taken_count);
    if (v->fault == FAULT_NONE) {
        text_addf(line, ",\"cost\":%s,\"depth\":%d}", final_cost(v).text, v->depth);
        return;
    }
    verdict_add_json(line, v);
    text_add(line, "}");
}

static void describe_right(const external_trace *external, const verdict *v, text *line)
{
    const hcst_instance *const instance = v->trace->instance;
    if (external->form != EXTERNAL_TRACE)
        text_addf(line, ": right: %s%sa valid tree",
                  external->steps->text ? external->steps->text : "",
                  external->steps->text ? " has " : "");
    else if (v->heuristic)
        text_addf(line, ": right: every step follows %s%s", v->heuristic->title,
                  external->reading == HCST_READING_TABLES ? " by the tables' reading" : "");
    else if (external->algorithm)
        text_addf(line, ": right by the tree and hop rules, which alone apply to \"%s\"",
                  external->algorithm);
    else
        text_add(line, ": right by the tree and hop rules, as it names no algorithm");
    if (v->heuristic && v->taken_count > 0)
        text_addf(line, ", except %d that the user took", v->taken_count);
    const int32_t count = hcst_terminal_count(instance);
    text_addf(line, "; cost %s, depth %d, %d terminal%s, root %s, ", final_cost(v).text, v->depth,
              count, plural(count), bracketed_name(instance, instance->root).text);
    text_addf(line, instance->hops == HCST_NO_LIMIT ? "no hop limit" : "H = %d", instance->hops);
}

static void describe_wrong(const external_trace *external, const verdict *v, text *line)
{
    if (v->line > 0)
        text_addf(line, ":%ld", v->line);
    if (v->number != HCST_NONE)
        text_addf(line, ": step %" PRId64 " is wrong: %s", v->number, v->cause);
    else
        text_addf(line, ": the %s is wrong: %s", external->form == EXTERNAL_TRACE ? "end" : "tree",
                  v->cause);
}

static void print_replay_command(const arguments *args, const verdict *v, text *line)
{
    if (strcmp(args->operands[0], "-") == 0 || strcmp(args->operands[1], "-") == 0)
        return;
    text_addf(line, "See step %d of: hopviz", v->step);
    shell_add_path(line, args->operands[0]);
    for (const option_spec *spec = instance_options; spec->name; spec++)
        shell_add_option(line, args, spec->name);
    shell_add_option(line, args, "reading");
    text_add(line, " --replay");
    shell_add_path(line, args->operands[1]);
    print_line(line);
}

static bool check(const arguments *args, const external_trace *external,
                  const hcst_instance *instance, bool alone)
{
    const char *const path = args->operands[1];
    const bool json = argument_flag(args, "json");
    verdict v = replay_check(external, instance, !json && locale_is_ascii());
    const bool right = v.fault == FAULT_NONE;
    if (v.warning)
        notice("%s: %s", path, v.warning);
    if (verdict_is_right_by_other_reading(&v, external))
        notice("%s: every step is right with --reading %s", path,
               hcst_reading_name(other_reading(external->reading)));
    text line = {0};
    if (json) {
        print_json(&v, &line);
    } else {
        text_add(&line, path);
        (right ? describe_right : describe_wrong)(external, &v, &line);
    }
    print_line(&line);
    if (!right && !json && alone)
        print_replay_command(args, &v, &line);
    verdict_free(&v);
    return right;
}

static int run(const arguments *args)
{
    external_trace external;
    hcst_instance *const instance = replay_read_input(args, args->operands[1], &external);
    bool right = external.form != EXTERNAL_TRACE || check(args, &external, instance, true);
    for (size_t i = 0; external.form != EXTERNAL_TRACE && i < external.step_count; i++) {
        const external_trace one = {
            .form = external.form, .steps = &external.steps[i], .step_count = 1};
        right &= check(args, &one, instance, external.step_count == 1);
    }
    external_trace_free(&external);
    hcst_instance_free(instance);
    return right ? EXIT_DONE : EXIT_NO;
}

static const option_spec options[] = {
    {"json", 0, NULL, "the verdict as one line of JSON", NULL},
    {"reading", 0, "NAME", "text or tables (the trace's, else text)", "text tables"},
    {0},
};

const subcommand check_subcommand = {
    .name = "check",
    .operands = "FILE TRACE",
    .summary = "Find the first wrong step in a trace or a tree.",
    .example = "hopviz check figure3 mine.jsonl",
    .groups = {options, instance_options},
    .run = run,
};
