/* The commands that compare runs: side by side, shrinking and replaying. */
#include <string.h>

#include "check/replay.h"
#include "render/narration/narrate.h"
#include "tui/commands/handlers.h"
#include "tui/decisions/decisions.h"
#include "tui/model/versus.h"
#include "util/alloc.h"

void do_versus(session *s, const call *c)
{
    const bool opens_unnamed = c->count == 0 && !s->runs.versus;
    if (opens_unnamed && !runs_show_takes(&s->runs)) {
        prompt_open(&s->prompt, PROMPT_COMMAND, "versus ");
        status_info(&s->status, "Beside which? " ALGORITHM_NAMES "or a ./program");
        return;
    }
    /* If no name is given, the rival is the same algorithm without the takes. */
    algorithm rival = s->runs.algorithm;
    if (!opens_unnamed && (c->count == 0 || strcmp(c->words[0], "off") == 0)) {
        s->runs.versus = s->runs.verdict_due = false;
    } else if (opens_unnamed || call_algorithm(s, c, &rival)) {
        s->runs.rival = rival;
        s->runs.versus = s->runs.verdict_due = true;
        if (!job_is_whole(s->runs.by_algorithm[s->runs.rival]))
            session_forget(s, &s->runs.by_algorithm[s->runs.rival]);
    }
    s->shown.stale = true;
}

static bool has_both_sides(session *s)
{
    if (!s->shown.other.run)
        status_error(&s->status, s->runs.versus ? "The other run is not there yet."
                                                : "Put two algorithms side by side first, with V.");
    return s->shown.other.run != NULL;
}

/* Returns the run of a comparison that breaks a rule, or NULL if neither does. */
static const job *wrong_side(const shown_step *shown)
{
    return job_is_wrong(shown->main.run)    ? shown->main.run
           : job_is_wrong(shown->other.run) ? shown->other.run
                                            : NULL;
}

static bool is_against_optimum(const run_set *runs)
{
    return algorithm_is(runs->rival, ALGORITHM_EXACT) &&
           (runs->replay || runs->algorithm != runs->rival);
}

void say_verdict(session *s)
{
    const job *const ours = s->shown.main.run, *const theirs = s->shown.other.run;
    const job *const wrong = wrong_side(&s->shown);
    const hcst_cost cost = ours->outcome.tree.cost, other_cost = theirs->outcome.tree.cost;
    if (wrong) {
        status_info(&s->status, "%s is wrong at step %d, so its cost does not count. d goes there.",
                    wrong->outcome.trace->title, job_wrong_step(wrong));
    } else if (is_against_optimum(&s->runs)) {
        status_info(&s->status, "%s costs %s, ", ours->outcome.trace->title,
                    shown_cost(&s->shown, cost).text);
        narrate_comparison(&s->status.message, s->runs.problem->graph, cost, other_cost,
                           theirs->outcome.proved ? "the optimum" : "the best found");
        text_add(&s->status.message, cost > other_cost ? ". d goes from loss to loss." : ".");
    } else {
        versus_describe(status_sentence(&s->status), ours, theirs);
    }
}

static void go_to_parting(session *s)
{
    const hcst_trace *const ours = shown_trace(&s->shown);
    const hcst_trace *const theirs = s->shown.other.state.trace;
    const bool beside_untouched = s->runs.rival == s->runs.algorithm;
    const int32_t taken = beside_untouched ? job_first_taken_step(s->shown.main.run) : HCST_NONE;
    const int32_t difference = taken != HCST_NONE ? taken : versus_first_difference(ours, theirs);
    const divergent_edge first = versus_first_divergent_edge(ours, theirs);
    if (difference != HCST_NONE) {
        status_info(&s->status, "%s and %s part at step %d.", ours->title, theirs->title,
                    difference);
        shown_seek(&s->shown, difference);
    } else if (first.step != HCST_NONE) {
        versus_describe_divergence(status_sentence(&s->status), s->shown.main.run,
                                   s->shown.other.run);
        shown_seek(&s->shown, first.step);
    } else {
        status_info(&s->status, "They never part: both build the same tree.");
    }
}

void do_part(session *s)
{
    if (!has_both_sides(s))
        return;
    const job *const wrong = wrong_side(&s->shown);
    s->shown.playing = false;
    if (wrong)
        shown_seek(&s->shown, job_wrong_step(wrong));
    else if (is_against_optimum(&s->runs))
        blame_jump(s, JUMP_NEXT_OF_GAP);
    else
        go_to_parting(s);
}

void do_shrink(session *s)
{
    if (!has_both_sides(s) || s->runs.shrink)
        return;
    const hcst_cost ours = s->shown.main.run->outcome.tree.cost,
                    theirs = s->shown.other.run->outcome.tree.cost;
    if (s->runs.replay) {
        status_error(&s->status, "A replay cannot be run again on a smaller graph.");
    } else if (runs_show_takes(&s->runs)) {
        status_error(&s->status, "Takes do not carry over to a smaller graph; u undoes them.");
    } else if (wrong_side(&s->shown)) {
        status_error(&s->status, "One run is wrong. hopviz grade finds a small graph for that.");
    } else if (ours == theirs) {
        status_error(&s->status, "Both cost %s, so there is no difference to keep.",
                     shown_cost(&s->shown, ours).text);
    } else {
        const job_order order = {.kind = JOB_SHRINK,
                                 .algorithm = ours > theirs ? s->runs.algorithm : s->runs.rival,
                                 .rival = ours > theirs ? s->runs.rival : s->runs.algorithm,
                                 .options = s->runs.options};
        s->runs.shrink = jobs_start(&s->runs.jobs, s->runs.problem, order, 0.1);
    }
}

void do_replay(session *s, const call *c)
{
    if (!s->runs.problem)
        status_error_about(&s->status, NULL, &s->runs.obstacle);
    if (!s->runs.problem || !call_file(s, c->words[0]))
        return;
    hcst_instance *const instance = must(hcst_instance_copy(s->runs.problem));
    hcst_trace *trace;
    if (status_check(
            &s->status, c->words[0],
            replay_load(c->words[0], instance, &trace, &s->status.notices, &s->status.error)))
        session_replay(s, c->words[0], instance, trace);
    else
        hcst_instance_free(instance);
}
