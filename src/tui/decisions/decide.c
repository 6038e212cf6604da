/* The mode in which a student makes every decision of a heuristic. The run stops at each find step,
 * and the result is compared with the heuristic's own and with the optimum. */
#include "render/narration/narrate.h"
#include "tui/commands/handlers.h"
#include "tui/decisions/decisions.h"

void do_decide(session *s, const call *c)
{
    bool on = s->decide.on;
    if (!call_switch(s, c, &on) || (on && !takes_are_allowed(s)))
        return;
    s->shown.stale = true;
    if (!on) {
        if (s->decide.on)
            status_info(&s->status, "%s makes the rest of the decisions.",
                        algorithm_title(s->runs.algorithm));
        s->decide.on = false;
        return;
    }
    if (runs_show_takes(&s->runs))
        takes_replace(s, (take_list){0}, 0);
    s->decide = (decide_mode){.on = true, .algorithm = s->runs.algorithm};
    s->runs.versus = s->blame.on = s->shown.playing = false;
    shown_seek(&s->shown, RESULT_STEP);
}

int32_t decide_last_step(const session *s)
{
    const hcst_trace *const trace = shown_trace(&s->shown);
    for (int32_t i = s->decide.decided_to + 1; s->decide.on && i < trace->step_count; i++)
        if (trace->steps[i].kind == HCST_STEP_FIND)
            return i;
    return trace->step_count - 1;
}

bool decide_is_under_way(const session *s)
{
    return s->decide.on && s->shown.main.run &&
           decide_last_step(s) < shown_trace(&s->shown)->step_count - 1;
}

void decide_update(session *s)
{
    decide_mode *const mode = &s->decide;
    if (mode->on && (mode->algorithm != s->runs.algorithm || !runs_allow_takes(&s->runs))) {
        mode->on = false;
        s->shown.stale = true;
    }
    if (decide_is_under_way(s)) {
        s->runs.versus = s->runs.verdict_due = s->blame.on = false;
        if (s->panes.page == PAGE_SCORES)
            session_leave_page(s);
    }
    if (mode->awaits_optimum && !job_is_pending(s->runs.by_algorithm[mode->algorithm]) &&
        !job_is_pending(s->runs.by_algorithm[ALGORITHM_optimal])) {
        mode->awaits_optimum = false;
        s->shown.stale = true;
    }
}

static void say_against_heuristic(text *out, const shown_step *shown, const job *untouched)
{
    const hcst_cost cost = shown->main.run->outcome.tree.cost, other = untouched->outcome.tree.cost;
    const char *const title = untouched->outcome.trace->title;
    if (cost == other)
        text_addf(out, " You match %s.", title);
    else
        text_addf(out, cost < other ? " You beat %s's %s by %s." : " %s's %s beats you by %s.",
                  title, shown_cost(shown, other).text,
                  shown_cost(shown, llabs(cost - other)).text);
}

static void say_against_optimum(text *out, const shown_step *shown, const outcome *best)
{
    const hcst_cost cost = shown->main.run->outcome.tree.cost;
    if (cost == best->lower_bound)
        text_add(out, " You have reached the optimum: no tree costs less.");
    else if (cost > best->tree.cost)
        text_addf(out, " You are %s above the %s, %s; } shows where that was lost.",
                  shown_cost(shown, cost - best->tree.cost).text,
                  best->proved ? "optimum" : "best found", shown_cost(shown, best->tree.cost).text);
    else
        text_add(out, " No cheaper tree has been found, but the optimum is not proved.");
}

void decide_present(session *s)
{
    shown_step *const shown = &s->shown;
    if (!s->decide.on)
        return;
    shown->overlay.hints = "←→|step|End|next decision|m|decide again|u|undo|M|stop deciding";
    if (shown->step != RESULT_STEP)
        return;
    shown->overlay.hints = "u|undo|}|losses|V|versus|←|back|M|stop deciding|q|quit";
    const job *const untouched = runs_start(&s->runs, s->runs.algorithm);
    const job *const optimal = runs_start(&s->runs, ALGORITHM_optimal);
    text *const caption = &shown->overlay.caption;
    text_clear(caption);
    text_addf(caption, "Your tree costs %s.",
              shown_cost(shown, shown->main.run->outcome.tree.cost).text);
    if (job_succeeded(untouched))
        say_against_heuristic(caption, shown, untouched);
    if (job_succeeded(optimal))
        say_against_optimum(caption, shown, &optimal->outcome);
    else if (job_is_pending(optimal))
        text_add(caption, " The optimum is being worked out; Esc settles for the best so far.");
    s->decide.awaits_optimum = job_is_pending(untouched) || job_is_pending(optimal);
}
