/* `hopviz blame` lists, as text or JSON, the steps of a run that raised or lowered its outlook. The
 * outlook is the cost of the best tree that the run can still reach. */
#include "render/narration/blame.h"
#include <string.h>

#include "algorithms/deadline.h"
#include "algorithms/take/taken_run.h"
#include "cli/options/algorithm_options.h"
#include "cli/options/instance_options.h"
#include "cli/options/replay_options.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "cli/shell_command.h"
#include "io/trace/write_json.h"
#include "util/alloc.h"

#define PAGE_WIDTH 80
/* Trying takes after the analysis may use this share of the analysis's time limit. */
#define TIME_FOR_TAKES 0.1

typedef struct {
    const blame_report *blame;
    const hcst_graph *graph;
    const hcst_heuristic *heuristic; /* or NULL if the run cannot be repeated with another take */
    deadline timer; /* limits the time for trying takes, and holds the run's options */
    text line;
} blame_printer;

/* A take that replaces a losing step's move with the move that the best completion makes. */
typedef struct {
    char *take; /* or NULL if that move is illegal, or leads to no cheaper tree */
    hcst_cost final_cost;
} better_take;

static hcst_cost_text cost_text(const blame_printer *p, hcst_cost cost)
{
    return hcst_graph_cost(p->graph, cost);
}

static better_take find_better_take(const blame_printer *p, const blame_loss *loss)
{
    const hcst_trace *const trace = p->blame->trace;
    if (!p->heuristic || loss->instead.count == 0 || deadline_reached(&p->timer))
        return (better_take){0};
    char *const take =
        take_format(p->graph, loss->step - 1, loss->instead.vertices, loss->instead.count);
    const hcst_cost cost = taken_run_cost(p->heuristic, trace->instance, p->timer.options, take);
    if (cost != HCST_NONE && cost < hcst_trace_cost(trace))
        return (better_take){take, cost};
    free(take);
    return (better_take){0};
}

static const char *json_bool(bool value)
{
    return value ? "true" : "false";
}

static void add_json_loss(blame_printer *p, const blame_loss *loss)
{
    text_addf(&p->line, "{\"step\":%d,\"phase\":%d,\"loss\":%s,\"proved\":%s,\"counts\":%s",
              loss->step, p->blame->trace->steps[loss->step].phase, cost_text(p, loss->amount).text,
              json_bool(loss->proved), json_bool(p->blame->phases[loss->phase].counts));
    if (loss->chosen_at != HCST_NONE)
        text_addf(&p->line, ",\"chosen_at\":%d", loss->chosen_at);
    if (loss->instead.count > 0)
        json_add_path(&p->line, "instead", p->graph, &loss->instead);
    text sentences = {0};
    narrate_loss(&sentences, p->blame, loss);
    text_add(&p->line, ",\"text\":");
    text_add_json(&p->line, text_string(&sentences));
    text_add(&p->line, "}");
    text_free(&sentences);
}

static void print_json(blame_printer *p)
{
    const blame_report *const blame = p->blame;
    text_add(&p->line, "{\"algorithm\":");
    text_add_json(&p->line, blame->trace->algorithm);
    text_addf(&p->line, ",\"cost\":%s,\"optimum\":%s,\"proved\":%s,\"losses\":[",
              cost_text(p, hcst_trace_cost(blame->trace)).text,
              cost_text(p, blame->outlooks.optimum.cost).text, json_bool(blame->proved));
    for (size_t i = 0; i < blame->loss_count; i++) {
        text_add(&p->line, i ? "," : "");
        add_json_loss(p, &blame->losses[i]);
    }
    text_addf(&p->line, "],\"lower_bound\":%s,\"outlook\":[",
              cost_text(p, blame->outlooks.optimum.lower_bound).text);
    for (int32_t i = 0; i < blame->trace->step_count; i++)
        text_addf(&p->line, "%s%s", i ? "," : "", cost_text(p, blame->outlooks.steps[i].cost).text);
    text_add(&p->line, "]}");
    print_line(&p->line);
}

/* Prints the line after `indent` spaces, broken at spaces to fit the page, and empties it. */
static void print_paragraph(blame_printer *p, int indent)
{
    text row = {0};
    for (const char *start = text_string(&p->line), *end; *start; start = end + (*end == ' ')) {
        const char *at = end = start;
        for (int column = indent; *at && (column <= PAGE_WIDTH || end == start); column++) {
            end = *at == ' ' ? at : end;
            utf8_next(&at);
            end = !*at && (column < PAGE_WIDTH || end == start) ? at : end;
        }
        text_addf(&row, "%*s%.*s", indent, "", (int)(end - start), start);
        print_line(&row);
    }
    text_free(&p->line);
}

static void print_loss(blame_printer *p, const blame_loss *loss)
{
    const hcst_cost after = p->blame->outlooks.steps[loss->step].cost;
    text_addf(&p->line, "Step %d ", loss->step);
    narrate_amount(&p->line, p->graph, loss->amount, loss->proved);
    text_addf(&p->line, ": the %soutlook %s from %s to %s.", loss->proved ? "" : "estimated ",
              loss->amount > 0 ? "rises" : "falls", cost_text(p, after - loss->amount).text,
              cost_text(p, after).text);
    print_paragraph(p, 2);
    narrate_loss(&p->line, p->blame, loss);
    print_paragraph(p, 4);
    const better_take better = find_better_take(p, loss);
    if (better.take) {
        text_add(&p->line, "    Try --take");
        shell_add_word(&p->line, better.take);
        text_addf(&p->line, " to end at %s.", cost_text(p, better.final_cost).text);
        print_line(&p->line);
    }
    free(better.take);
}

/* Prints a heading such as "NRBI, Phase 2, loses 2 in all.", and then the phase's losses. */
static void print_phase(blame_printer *p, size_t index)
{
    const blame_report *const blame = p->blame;
    const blame_phase *const phase = &blame->phases[index];
    const step_outlook last = blame->outlooks.steps[phase->last_step];
    print_line(&p->line);
    const char *const title = blame->trace->steps[phase->first_step].procedure->title;
    text_addf(&p->line, strchr(title, ',') ? "%s, " : "%s ", title);
    narrate_amount(&p->line, p->graph, last.cost - phase->opening,
                   outlook_is_proved(last) &&
                       outlook_is_proved(blame->outlooks.steps[phase->first_step]));
    bool has_losses = false;
    for (size_t i = 0; i < blame->loss_count; i++)
        has_losses |= blame->losses[i].phase == index;
    text_add(&p->line, has_losses ? " in all." : ".");
    text_add(&p->line, phase->counts ? "" : " Its tree is not the answer.");
    print_paragraph(p, 0);
    for (size_t i = 0; i < blame->loss_count; i++) {
        if (blame->losses[i].phase == index) {
            print_line(&p->line);
            print_loss(p, &blame->losses[i]);
        }
    }
}

static void print_plain(blame_printer *p)
{
    narrate_gap(&p->line, p->blame);
    if (p->blame->loss_count > 0)
        text_add(&p->line, " A step's outlook is what has been spent, plus the least that can "
                           "complete the tree.");
    if (!p->blame->proved)
        text_add(&p->line, " Not every outlook is proved, so each figure after \"about\" is an "
                           "estimate.");
    print_paragraph(p, 0);
    for (size_t i = 0; i < p->blame->phase_count; i++)
        print_phase(p, i);
}

static void blame_trace(const arguments *args, const hcst_trace *trace)
{
    const hcst_heuristic *const heuristic =
        argument_flag(args, "replay") ? NULL : algorithm_at(algorithm_option_one(args))->heuristic;
    const hcst_notices notices = notices_about(args->operands[0]);
    run_options options = run_options_read(args);
    options.notices = &notices;
    options.progress = &progress_line;
    options.cancel = interrupt_catch();
    blame_report blame = blame_new(trace, &options);
    interrupt_release();
    progress_clear();
    options.time_limit *= TIME_FOR_TAKES;
    blame_printer printer = {
        &blame, trace->instance->graph, heuristic, deadline_start(&options), {0}};
    printer.line.ascii = argument_flag(args, "ascii") || locale_is_ascii();
    (argument_flag(args, "json") ? print_json : print_plain)(&printer);
    blame_free(&blame);
}

static int run(const arguments *args)
{
    hcst_instance *instance;
    outcome result;
    const int status = replay_or_run(args, &instance, &result);
    if (status == EXIT_DONE && !result.wrong)
        blame_trace(args, result.trace);
    outcome_free(&result);
    hcst_instance_free(instance);
    return status == EXIT_DONE && result.wrong ? EXIT_NO : status;
}

static const option_spec options[] = {
    {"json", 0, NULL, "the losses and each step's outlook, as one line", NULL},
    {"ascii", 0, NULL, "write arrows in ASCII", NULL},
    {0},
};

const subcommand blame_subcommand = {
    .name = "blame",
    .operands = "FILE",
    .summary = "List the steps that lost the optimum.",
    .example = "hopviz blame figure1 -a voss",
    .groups = {options, algorithm_options, replay_options, instance_options},
    .run = run,
};
