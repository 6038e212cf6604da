/* Runs a program on the examples and on seeded graphs until it fails, and then reduces that graph
 * while the program still fails in the same way. This is property-based testing, as in Claessen and
 * Hughes's QuickCheck. */
#include "analysis/grade/grade.h"

#include <inttypes.h>
#include <string.h>

#include "analysis/counterexamples/minimise.h"
#include "analysis/grade/test_graphs.h"
#include "io/examples.h"
#include "io/load.h"
#include "util/alloc.h"
#include "util/clock.h"

/* A reduction can stop at a case that is not the smallest. So while the smallest case has more
 * vertices than SMALL_ENOUGH, the program's later failures are reduced too. */
#define SMALL_ENOUGH 5
#define MOST_REDUCTIONS 12
#define SHRINKING_SECONDS 20

/* While shrinking, a run is killed once it takes about this many times as long as the slowest run
 * so far. Otherwise a program that hangs would use up SHRINKING_SECONDS. */
#define SLOWDOWN 4
#define LEAST_HANG_SECONDS 0.2

typedef struct {
    grade_request request;
    run_options options;
    grade_report *report;
    double slowest;        /* the seconds of the slowest right answer */
    double shrinking_ends; /* by clock_seconds */
    bool warned, saw_cost;
} grader;

static hcst_instance *graph_at(const grader *g, int64_t index)
{
    if (index >= (int64_t)example_count)
        return test_graph_draw(g->options.seed, index - (int64_t)example_count,
                               g->request.with_limits);
    const example *const e = &examples[index];
    hcst_instance *instance;
    check_alloc(load_bytes(e->dot, strlen(e->dot), "case", &instance, NULL, NULL) == HCST_OK &&
                hcst_instance_settle(instance, false, NULL, NULL) == HCST_OK);
    return instance;
}

static const char *rules_name(const hcst_heuristic *heuristic)
{
    return heuristic ? heuristic->title : "none of the paper's heuristics";
}

/* Runs the program on one instance and checks its answer. Every answer must name the same heuristic
 * and reading, so that a program cannot choose easier rules for a hard graph. */
static trial try_instance(grader *g, hcst_instance *instance)
{
    grade_report *const report = g->report;
    trial t = trial_run(g->request.program, instance, &g->options);
    if (t.reply.kind != REPLY_ANSWER)
        return t;
    if (report->passed == 0 && !report->failure.instance) {
        report->heuristic = g->request.heuristic ? g->request.heuristic : t.verdict.heuristic;
        report->reading = t.reply.answer.reading;
    }
    const char *const name = algorithm_name(g->request.program);
    if (t.verdict.heuristic != report->heuristic)
        hcst_fail(&t.reply.error, HCST_BAD_INPUT,
                  "%s must follow %s, but its answer names %s; print a trace with the same header "
                  "for every graph",
                  name, rules_name(report->heuristic), rules_name(t.verdict.heuristic));
    else if (t.reply.answer.reading != report->reading)
        hcst_fail(&t.reply.error, HCST_BAD_INPUT,
                  "%s changed its reading; print the same header for every graph", name);
    else
        return t;
    t.reply.kind = REPLY_GARBLED;
    verdict_free(&t.verdict);
    return t;
}

static trial try_in_new_process(grader *g, const hcst_instance *instance)
{
    program_restart(g->request.program);
    return try_instance(g, must(hcst_instance_copy(instance)));
}

static void note_pass(grader *g, const trial *t)
{
    const external_trace *const answer = &t->reply.answer;
    g->slowest = MAX(g->slowest, t->seconds);
    g->saw_cost |= answer->step_count > 0 && answer->steps[answer->step_count - 1].cost.given;
    g->report->passed++;
    if (t->verdict.warning && !g->warned)
        hcst_notify(g->options.notices, "on graph %" PRId64 ", %s", g->report->passed,
                    t->verdict.warning);
    g->warned |= t->verdict.warning != NULL;
    hcst_notify(g->options.progress, "grading: %" PRId64 " of %" PRId64 " graphs are right",
                g->report->passed, g->report->planned);
}

/* Tests whether the program fails on `instance` as it did before. An instance with no terminals
 * does not count, because a program may well fail on it for another reason. */
static bool still_fails(void *context, const hcst_instance *instance)
{
    grader *const g = context;
    if (hcst_terminal_count(instance) == 0)
        return false;
    trial t = try_instance(g, must(hcst_instance_copy(instance)));
    const bool alike = trials_fail_alike(&t, &g->report->failure);
    trial_free(&t);
    return alike;
}

static bool is_stopped(void *context)
{
    const grader *const g = context;
    return run_is_cancelled(&g->options) || clock_seconds() > g->shrinking_ends;
}

/* Reduces the graph that failed, and perhaps later ones. Returns the smallest result. */
static hcst_instance *reduce_failures(grader *g)
{
    const grade_report *const report = g->report;
    const minimise_goal goal = {.holds = still_fails,
                                .is_stopped = is_stopped,
                                .context = g,
                                .progress = g->options.progress};
    g->shrinking_ends = clock_seconds() + SHRINKING_SECONDS;
    hcst_instance *best = minimise_instance(&goal, report->failure.instance, g->options.seed);
    int reductions = 1;
    for (int64_t i = report->passed + 1; i < report->planned && reductions < MOST_REDUCTIONS &&
                                         best->graph->vertex_count > SMALL_ENOUGH && !is_stopped(g);
         i++) {
        hcst_instance *const later = graph_at(g, i);
        if (still_fails(g, later)) {
            hcst_instance *const small = minimise_instance(&goal, later, g->options.seed);
            const bool better = small->graph->vertex_count < best->graph->vertex_count;
            hcst_instance_free(better ? best : small);
            best = better ? small : best;
            reductions++;
        }
        hcst_instance_free(later);
    }
    return best;
}

/* Runs the program afresh on `instance`, as the user will. If it fails as before, this run replaces
 * the failure in the report. Returns whether it did. */
static bool confirm(grader *g, const hcst_instance *instance)
{
    trial again = try_in_new_process(g, instance);
    const bool alike = trials_fail_alike(&again, &g->report->failure);
    trial_free(alike ? &g->report->failure : &again);
    if (alike)
        g->report->failure = again;
    return alike;
}

static void shrink_failure(grader *g)
{
    grade_report *const report = g->report;
    const reply_kind kind = report->failure.reply.kind;
    const bool hangs = kind == REPLY_TIMEOUT || kind == REPLY_UNFLUSHED;
    if (hangs && report->passed == 0) /* It has never answered, so the graph is not the cause. */
        return;
    if (!hangs && !confirm(g, report->failure.instance)) {
        report->unrepeatable = !run_is_cancelled(&g->options);
        return;
    }
    const double kill_after = g->options.kill_after;
    const double enough = hangs ? MAX(SLOWDOWN * g->slowest, LEAST_HANG_SECONDS)
                                : SLOWDOWN * MAX(g->slowest, report->failure.seconds) + 1;
    g->options.kill_after = MIN(run_kill_after(&g->options), enough);
    hcst_instance *const small = reduce_failures(g);
    g->options.kill_after = kill_after;
    g->options.cancel = NULL; /* After Ctrl-C, the smallest so far is still worth having. */
    confirm(g, small);
    hcst_instance_free(small);
}

hcst_status grade_program(grade_request request, const run_options *options, grade_report *report,
                          hcst_error *error)
{
    *report = (grade_report){.heuristic = request.heuristic,
                             .planned = (int64_t)example_count + request.random_graphs};
    grader g = {.request = request, .options = *options, .report = report};
    while (report->passed < report->planned && !report->failure.instance) {
        trial t = try_instance(&g, graph_at(&g, report->passed));
        if (trial_passed(&t)) {
            note_pass(&g, &t);
            trial_free(&t);
        }
        report->failure = t;
        if (run_is_cancelled(options))
            return hcst_fail(error, HCST_INFEASIBLE,
                             "interrupted, with %" PRId64 " of %" PRId64 " graphs right",
                             report->passed, report->planned);
    }
    if (report->failure.reply.kind == REPLY_NOT_STARTED) {
        *error = report->failure.reply.error;
        return error->status;
    }
    if (report->failure.instance)
        shrink_failure(&g);
    else if (!g.saw_cost)
        hcst_notify(options->notices,
                    "no result stated its cost, so the program's own last tree was not checked; "
                    "end with {\"kind\":\"result\",\"cost\":N}");
    return HCST_OK;
}
