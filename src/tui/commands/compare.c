/* The commands that compare runs: side by side, shrinking and replaying. */
#include <string.h>

#include "check/replay.h"
#include "tui/commands/handlers.h"
#include "tui/model/versus.h"
#include "util/alloc.h"

void do_versus(session *s, const call *c)
{
    if (c->count == 0 && !s->runs.versus) {
        prompt_open(&s->prompt, PROMPT_COMMAND, "versus ");
        status_info(&s->status, "Beside which? " ALGORITHM_NAMES);
        return;
    }
    algorithm rival;
    if (c->count == 0 || strcmp(c->words[0], "off") == 0) {
        s->runs.versus = s->runs.verdict_due = false;
    } else if (status_check(&s->status, NULL,
                            algorithm_find(c->words[0], &rival, &s->status.error))) {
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

void do_part(session *s)
{
    if (!has_both_sides(s))
        return;
    const hcst_trace *const ours = shown_trace(&s->shown);
    const hcst_trace *const theirs = s->shown.other.state.trace;
    const int32_t difference = versus_first_difference(ours, theirs);
    const divergent_edge first = versus_first_divergent_edge(ours, theirs);
    s->shown.playing = false;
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

void do_shrink(session *s)
{
    if (!has_both_sides(s) || s->runs.shrink)
        return;
    const hcst_cost ours = s->shown.main.run->outcome.tree.cost,
                    theirs = s->shown.other.run->outcome.tree.cost;
    if (s->runs.replay) {
        status_error(&s->status, "A replay cannot be run again on a smaller graph.");
    } else if (ours == theirs) {
        status_error(&s->status, "Both cost %s, so there is no difference to keep.",
                     shown_cost(&s->shown, ours).text);
    } else {
        const job_order order = {JOB_SHRINK, ours > theirs ? s->runs.algorithm : s->runs.rival,
                                 ours > theirs ? s->runs.rival : s->runs.algorithm,
                                 s->runs.options};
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
