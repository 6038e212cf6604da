/* Keeps the user's takes. A new one is tried in a run of its own, which replaces the run on show
 * only if the take is legal. */
#include <math.h>
#include <string.h>

#include "tui/commands/handlers.h"
#include "tui/decisions/decisions.h"
#include "tui/editing.h"
#include "util/alloc.h"

bool takes_are_allowed(session *s)
{
    if (!runs_allow_takes(&s->runs))
        status_error(&s->status, "Only a built-in heuristic can go on from your decision; pick one "
                                 "with 1 to 5.");
    return runs_allow_takes(&s->runs);
}

static void remember_takes(session *s, int32_t step)
{
    undo_history_add(
        &s->history,
        (undo_entry){.algorithm = s->runs.algorithm, .step = step, .takes = s->runs.takes});
    s->document.last_moved = HCST_NONE;
}

void takes_replace(session *s, take_list takes, int32_t step)
{
    remember_takes(s, step);
    take_list_free(&s->runs.takes.list);
    s->runs.takes = (take_set){take_list_copy(takes), s->runs.algorithm};
    session_forget(s, &s->runs.taken);
}

static job_order order_with(const run_set *runs, take_list takes)
{
    job_order order = {.kind = JOB_RUN, .algorithm = runs->algorithm, .options = runs->options};
    order.options.takes = takes;
    return order;
}

void takes_try(session *s, const char *take)
{
    run_set *const runs = &s->runs;
    const int32_t step = take_step(take);
    take_list takes =
        runs_show_takes(runs) ? take_list_before(runs->takes.list, step) : (take_list){0};
    take_list_add(&takes, take);
    job_order order = order_with(runs, takes);
    order.step = step;
    /* A script waits, since it must end at this line if the take is illegal. */
    runs->trial = jobs_start(&runs->jobs, runs->problem, order,
                             s->script.busy ? INFINITY : runs_patience(runs, runs->algorithm));
    take_list_free(&takes);
    s->shown.playing = false;
}

/* Says what a take does to the final cost, and which other takes it replaces. */
static void say_taken(session *s, const job *before, const job *trial)
{
    const take_set *const old = &s->runs.takes;
    const hcst_cost cost = trial->outcome.tree.cost, old_cost = before->outcome.tree.cost;
    if (cost == old_cost)
        status_info(&s->status, "It still ends at %s.", shown_cost(&s->shown, cost).text);
    else
        status_info(&s->status, "It now ends at %s, not %s.", shown_cost(&s->shown, cost).text,
                    shown_cost(&s->shown, old_cost).text);
    int later = 0;
    for (size_t i = 0; i < old->list.count; i++)
        later += take_step(old->list.items[i]) > trial->order.step;
    if (old->list.count > 0 && old->algorithm != s->runs.algorithm)
        status_info(&s->status, "This replaces your takes in %s.", algorithm_title(old->algorithm));
    else if (later > 0)
        status_info(&s->status, "This drops %d later take%s.", later, plural(later));
    status_info(&s->status, "u undoes it.");
}

/* Takes ownership of a trial run that has succeeded. It becomes the run on show, unless the run on
 * show already makes the same move. */
static void accept_trial(session *s, job *trial)
{
    const job *const before = runs_wanted(&s->runs);
    const int32_t step = trial->order.step;
    const hcst_step *const made = &trial->outcome.trace->steps[step];
    if (hcst_path_equal(&made->path, &before->outcome.trace->steps[step].path)) {
        if (s->decide.on)
            remember_takes(s, step);
        else
            status_info(&s->status, "The run makes that move already.");
        job_abandon(&trial);
    } else {
        if (!s->decide.on)
            say_taken(s, before, trial);
        take_list takes = trial->order.options.takes;
        takes.count -= !made->taken; /* The heuristic's own move needs no take. */
        takes_replace(s, takes, step);
        if (takes.count == 0)
            job_abandon(&trial);
        s->runs.taken = trial;
        s->decide.decided_to = step;
    }
    s->decide.decided_to = MAX(s->decide.decided_to, step);
    s->chooser.step = HCST_NONE;
    shown_seek(&s->shown, s->decide.on ? RESULT_STEP : step);
}

static void update_trial(session *s)
{
    job *trial = s->runs.trial;
    if (trial->order.algorithm != s->runs.algorithm || !runs_allow_takes(&s->runs)) {
        job_abandon(&s->runs.trial);
        return;
    }
    if (!trial->finished)
        return;
    s->runs.trial = NULL;
    if (trial->status == HCST_OK) {
        accept_trial(s, trial);
    } else {
        status_error_about(&s->status, NULL, &trial->error);
        job_abandon(&trial);
    }
}

/* Removes the takes that the finished run had to leave out, and says why. */
static void drop_illegal_takes(session *s)
{
    job *const run = s->runs.taken;
    const take_list tried = run->order.options.takes;
    take_list_free(&s->runs.takes.list);
    for (size_t i = 0; i < tried.count; i++)
        if (!run->dropped_takes[i])
            take_list_add(&s->runs.takes.list, tried.items[i]);
    free(run->dropped_takes);
    run->dropped_takes = NULL;
    const int dropped = (int)(tried.count - s->runs.takes.list.count);
    s->status.notices.say(&s->status, run->notice);
    run->notice[0] = '\0';
    if (dropped > 1)
        status_info(&s->status, "It also dropped %d later take%s.", dropped - 1,
                    plural(dropped - 1));
    if (s->runs.takes.list.count == 0)
        session_forget(s, &s->runs.taken);
}

void takes_update(session *s)
{
    run_set *const runs = &s->runs;
    if (runs->trial)
        update_trial(s);
    if (runs->problem && runs_show_takes(runs) && !runs->taken) {
        job_order order = order_with(runs, runs->takes.list);
        order.drops_takes = true;
        runs->taken =
            jobs_start(&runs->jobs, runs->problem, order, runs_patience(runs, runs->algorithm));
    }
    if (job_succeeded(runs->taken) && runs->taken->dropped_takes)
        drop_illegal_takes(s);
}

void takes_undo_or_redo(session *s, int direction)
{
    const undo_entry entry = *undo_history_next(&s->history, direction);
    job_abandon(&s->runs.trial);
    if (!entry.is_edit && !s->decide.on)
        editing_note_cost(s, true);
    if (undo_history_step(&s->history, direction, &s->runs.takes))
        session_forget(s, &s->runs.taken);
    if (entry.is_edit || s->quiz.on || s->runs.replay)
        return;
    s->decide.on &= entry.algorithm == s->runs.algorithm;
    s->runs.algorithm = entry.algorithm;
    s->decide.decided_to = MAX(entry.step - (direction < 0), 0);
    shown_seek(&s->shown, s->decide.on ? RESULT_STEP : entry.step);
}

/* Returns the find step that :take applies to. That is the step on show if it is a find, the step
 * before if its path has just been added, and otherwise the next find. If there is none, it says so
 * and returns HCST_NONE. */
static int32_t find_step_meant(session *s)
{
    const hcst_trace *const trace = shown_trace(&s->shown);
    const int32_t now = s->shown.main.state.step;
    for (int32_t i = now - (trace->steps[now].kind == HCST_STEP_ADD); i < trace->step_count; i++)
        if (trace->steps[i].kind == HCST_STEP_FIND)
            return i;
    status_error(&s->status, "No decision is left after this step; ← goes back to one.");
    return HCST_NONE;
}

/* Each of these returns the text of a take for the caller to free, or says why not and returns
 * NULL. */

static char *best_take(session *s, int32_t step)
{
    const blame_loss *const loss = s->shown.blame ? blame_loss_at(s->shown.blame, step + 1) : NULL;
    if (loss && loss->instead.count > 0)
        return take_format(s->runs.problem->graph, step, loss->instead.vertices,
                           loss->instead.count);
    status_error(&s->status, loss && loss->amount > 0
                                 ? "The best completion has no other path to this vertex."
                                 : "Go to a loss first, with }.");
    return NULL;
}

static char *path_take(session *s, const call *c, int32_t step)
{
    hcst_vertex path[MOST_WORDS];
    for (int i = 0; i < c->count; i++) {
        path[i] = call_vertex(s, c, i);
        if (path[i] == HCST_NONE)
            return NULL;
    }
    return take_format(s->runs.problem->graph, step, path, c->count);
}

static char *listed_take(const char *names, int32_t step)
{
    text take = {0};
    text_addf(&take, "%d:%s", step, names);
    return text_take(&take);
}

void do_take(session *s, const call *c)
{
    if (!takes_are_allowed(s))
        return;
    const char *const word = c->count == 1 ? c->words[0] : "";
    const bool is_vertex = hcst_graph_find(s->runs.problem->graph, word) != HCST_NONE;
    if (!is_vertex && take_step(word) != HCST_NONE) {
        takes_try(s, word);
        return;
    }
    const int32_t step = find_step_meant(s);
    if (step == HCST_NONE)
        return;
    if (c->count == 0) {
        chooser_open(s, step);
        return;
    }
    char *const take = !*word || is_vertex         ? path_take(s, c, step)
                       : strcmp(word, "best") == 0 ? best_take(s, step)
                                                   : listed_take(word, step);
    if (take)
        takes_try(s, take);
    free(take);
}
