/* Commands that hold one run against another. */
#include <string.h>

#include "check/replay.h"
#include "tui/commands/handlers.h"
#include "tui/model/versus.h"
#include "util/alloc.h"

void do_versus(session *s, const call *c)
{
    if (c->count == 0 && !s->versus) {
        prompt_open(&s->prompt, PROMPT_COMMAND, "versus ");
        status_info(s, "Beside which? " ALGORITHM_NAMES);
        return;
    }
    if (c->count == 0 || strcmp(c->words[0], "off") == 0) {
        s->versus = s->verdict_due = false;
    } else if (call_algorithm(s, c->words[0], &s->rival)) {
        s->versus = s->verdict_due = true;
        if (!job_is_whole(s->runs[s->rival]))
            session_forget(s, &s->runs[s->rival]);
    }
    s->stale = true;
}

static bool has_both_sides(session *s)
{
    if (!s->other.run)
        status_error(s, s->versus ? "The other run is not there yet."
                                  : "Put two algorithms side by side first, with V.");
    return s->other.run != NULL;
}

void do_part(session *s, const call *c)
{
    (void)c;
    if (!has_both_sides(s))
        return;
    const hcst_trace *const ours = session_trace(s), *const theirs = s->other.state.trace;
    const int32_t difference = versus_first_difference(ours, theirs);
    const divergent_edge first = versus_first_divergent_edge(ours, theirs);
    s->playing = false;
    if (difference != HCST_NONE) {
        status_info(s, "%s and %s part at step %d.", ours->title, theirs->title, difference);
        session_seek(s, difference);
    } else if (first.step != HCST_NONE) {
        text words = {0};
        versus_describe_divergence(&words, s->main.run, s->other.run);
        status_info(s, "%s", text_string(&words));
        text_free(&words);
        session_seek(s, first.step);
    } else {
        status_info(s, "They never part: both build the same tree.");
    }
}

void do_scores(session *s, const call *c)
{
    (void)c;
    s->page = s->page == PAGE_SCORES ? PAGE_GRAPH : PAGE_SCORES;
}

void do_shrink(session *s, const call *c)
{
    (void)c;
    if (!has_both_sides(s) || s->shrink)
        return;
    const hcst_cost ours = s->main.run->outcome.tree.cost, theirs = s->other.run->outcome.tree.cost;
    if (s->replay) {
        status_error(s, "A replay cannot be run again on a smaller graph.");
    } else if (ours == theirs) {
        status_error(s, "Both cost %s, so there is no difference to keep.",
                     session_cost(s, ours).text);
    } else {
        const job_order order = {JOB_SHRINK, ours > theirs ? s->algorithm : s->rival,
                                 ours > theirs ? s->rival : s->algorithm, s->options};
        s->shrink = jobs_start(&s->jobs, s->problem, order);
        jobs_wait(&s->jobs, s->shrink, 0.1);
    }
}

void do_replay(session *s, const call *c)
{
    if (!s->problem)
        status_error_about(s, NULL, &s->obstacle);
    if (!s->problem || !call_file(s, c->words[0]))
        return;
    const hcst_notices notices = session_notices(s);
    hcst_instance *const instance = must(hcst_instance_copy(s->problem));
    hcst_trace *trace;
    hcst_error error;
    if (replay_load(c->words[0], instance, &trace, &notices, &error) == HCST_OK) {
        session_replay(s, c->words[0], instance, trace);
    } else {
        status_error_about(s, c->words[0], &error);
        hcst_instance_free(instance);
    }
}
