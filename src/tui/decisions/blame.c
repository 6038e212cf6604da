/* Runs blame in the background on the run on show, goes from loss to loss, and explains each. */
#include "render/narration/blame.h"
#include "tui/commands/handlers.h"
#include "tui/decisions/decisions.h"

static bool is_worth_a_jump(const blame_report *blame, const blame_loss *loss, loss_jump jump)
{
    return jump != JUMP_NEXT_OF_GAP || blame->phases[loss->phase].counts;
}

/* Returns the loss that a jump from step `from` leads to, or NULL if there is none. A jump beyond
 * one end of the run comes round to the other. */
static const blame_loss *find_loss(const blame_report *blame, int32_t from, loss_jump jump)
{
    const blame_loss *first = NULL;
    const bool back = jump == JUMP_PREVIOUS;
    for (size_t i = 0; i < blame->loss_count; i++) {
        const blame_loss *const loss = &blame->losses[back ? blame->loss_count - 1 - i : i];
        if (!is_worth_a_jump(blame, loss, jump))
            continue;
        if (back ? loss->step < from : loss->step > from)
            return loss;
        first = first ? first : loss;
    }
    return first;
}

static void make_jump(session *s, const blame_report *blame)
{
    const blame_loss *const loss = find_loss(blame, s->shown.step, s->blame.jump);
    if (loss)
        shown_seek(&s->shown, loss->step);
    else
        status_info(&s->status, "No step%s %s anything.",
                    blame->loss_count > 0 ? " that builds the answer" : "",
                    blame->proved ? "loses" : "seems to lose");
    s->blame.jump = JUMP_NONE;
}

static void say_summary(session *s, const blame_report *blame)
{
    narrate_gap(status_sentence(&s->status), blame);
    if (blame->loss_count > 0)
        status_info(&s->status, "} goes to a loss.");
    s->blame.summary_due = false;
}

/* Starts or abandons the job `runs.blame`, so that it is always the analysis of the run on show. A
 * finished analysis is kept while blame is off, unless it was stopped early. */
static void update_job(session *s, bool wanted)
{
    run_set *const runs = &s->runs;
    job *const run = s->shown.main.run ? runs_wanted(runs) : NULL;
    const job *const old = runs->blame;
    if (old && (old->subject->abandoned || (run && old->subject != run) ||
                (!wanted && !(old->finished && job_is_whole(old)))))
        job_abandon(&runs->blame);
    if (!wanted || !run || runs->blame)
        return;
    const job_order order = {.kind = JOB_BLAME, .options = runs->options};
    runs->blame =
        jobs_start_reading(&runs->jobs, run, order, runs_patience(runs, ALGORITHM_optimal));
}

void blame_update(session *s)
{
    const bool wanted =
        (s->blame.on || breakpoints_have(&s->breakpoints, BREAK_LOSS)) && !s->quiz.on;
    update_job(s, wanted);
    job *const analysis = s->runs.blame;
    s->breakpoints.blame =
        wanted && s->shown.main.run && job_succeeded(analysis) ? &analysis->blame : NULL;
    const blame_report *const blame = s->blame.on ? s->breakpoints.blame : NULL;
    s->shown.stale |= blame != s->shown.blame;
    s->shown.blame = blame;
    if (!blame)
        return;
    s->status.notices.say(&s->status, analysis->notice);
    analysis->notice[0] = '\0';
    if (s->blame.summary_due)
        say_summary(s, blame);
    if (s->blame.jump != JUMP_NONE)
        make_jump(s, blame);
}

/* EDGE_MISSING marks both the other run's edges and the best completion's. This clears it from the
 * other run's edges, so that the two cannot be confused. */
static void unmark_missing_edges(scene *picture)
{
    for (hcst_edge_id e = 0; e < picture->instance->graph->edge_count; e++)
        if (picture->edge_roles[e] == EDGE_MISSING)
            picture->edge_roles[e] = EDGE_UNUSED;
}

void blame_present(session *s)
{
    shown_step *const shown = &s->shown;
    const blame_loss *const loss =
        shown->blame ? blame_loss_at(shown->blame, shown->main.state.step) : NULL;
    if (!loss)
        return;
    if (shown->other.run && loss->amount > 0)
        unmark_missing_edges(&shown->main.scene);
    /* On a larger graph, the rest of the completion would hide the path that matters. */
    const bool whole = s->blame.whole || loss->instead.count == 0 ||
                       shown->problem->graph->vertex_count <= SCENE_MOST_SHOWN_WHOLE;
    scene_mark_completion(&shown->main.scene, shown->blame, whole);
    if (hcst_state_step(&shown->main.state)->wrong) /* The broken rule matters more. */
        return;
    text *const caption = &shown->overlay.caption;
    text_addf(caption, "Step %d ", loss->step);
    narrate_amount(caption, shown->problem->graph, loss->amount, loss->proved);
    text_add(caption, ". ");
    narrate_loss(caption, shown->blame, loss);
    if (!shown->blame->phases[loss->phase].counts)
        text_add(caption, " This phase's tree is not the answer.");
}

void blame_jump(session *s, loss_jump jump)
{
    s->blame = (blame_mode){.on = true, .jump = jump, .whole = s->blame.whole};
    s->shown.playing = false;
}

void do_blame(session *s, const call *c)
{
    enum { OFF, ON, WHOLE };
    static const char *const choices[] = {[OFF] = "off", [ON] = "on", [WHOLE] = "whole", NULL};
    const int choice = c->count > 0 ? call_choice(s, c->words[0], choices) : s->blame.on ? OFF : ON;
    if (choice < 0)
        return;
    s->blame =
        (blame_mode){.on = choice != OFF, .summary_due = choice != OFF, .whole = choice == WHOLE};
    s->shown.stale = true;
}

void do_loss(session *s, const call *c)
{
    const int choice = call_choice(s, c->words[0], (const char *const[]){"previous", "next", NULL});
    if (choice >= 0)
        blame_jump(s, choice ? JUMP_NEXT : JUMP_PREVIOUS);
}
