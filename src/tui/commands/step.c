/* The commands that move along a trace, play it, or switch to another algorithm. */
#include <string.h>

#include "core/array.h"
#include "tui/commands/handlers.h"
#include "tui/editing.h"
#include "util/clock.h"

static const double steps_per_second[] = {0.5, 1, 2, 4, 8, 16, 32, 64};

static void go(session *s, int64_t step)
{
    if (s->quiz.on && s->shown.main.run &&
        MIN(step, shown_trace(&s->shown)->step_count - 1) > quiz_last_step(&s->quiz))
        status_info(&s->status, "A question comes first; → asks it.");
    if (s->decide.on && s->shown.moves.choosing && step > s->shown.last_allowed)
        status_info(&s->status, "Decide this step first: ↑ and ↓ choose, and Enter takes.");
    s->shown.playing = false;
    shown_seek(&s->shown, (int32_t)CLAMP(step, 0, RESULT_STEP));
}

void do_step(session *s, const call *c)
{
    const int direction = c->row->value;
    int64_t count = 1;
    if (c->count > 0 && !parse_integer(c->words[0], 0, INT32_MAX, &count))
        status_error(&s->status, "\"%s\" is not a number of steps.", c->words[0]);
    else if (direction < 0 || !quiz_ask(&s->quiz))
        go(s, s->shown.main.state.step + direction * count);
}

void do_jump(session *s, const call *c)
{
    go(s, c->row->value);
}

/* Returns the nearest step in a direction that starts a phase. If there is none, the result lies at
 * or just beyond that end of the trace. */
static int32_t phase_start(const hcst_trace *trace, int32_t from, int direction)
{
    int32_t step = from + direction;
    while (step > 0 && step < trace->step_count && trace->steps[step].kind != HCST_STEP_START)
        step += direction;
    return step;
}

void do_phase(session *s, const call *c)
{
    const int choice = call_choice(s, c->words[0], (const char *const[]){"previous", "next", NULL});
    if (choice < 0)
        return;
    const hcst_trace *const trace = shown_trace(&s->shown);
    const int32_t step = phase_start(trace, s->shown.main.state.step, choice ? 1 : -1);
    /* A student may skip a phase of the quiz. A script that gives answers may not, because its
     * answers rely on every question being asked. */
    if (s->quiz.on && !s->script.gives_answers && step >= 0 && step < trace->step_count)
        quiz_skip_to(&s->quiz, step);
    go(s, step);
}

void do_goto(session *s, const call *c)
{
    /* While a run is under way its last step is unknown, so any number is accepted. */
    const int32_t last = s->shown.main.run ? shown_trace(&s->shown)->step_count - 1 : RESULT_STEP;
    int64_t step;
    if (strcmp(c->words[0], "last") == 0)
        go(s, RESULT_STEP);
    else if (parse_integer(c->words[0], 0, last, &step))
        go(s, step);
    else
        status_error(&s->status, "There is no step %s; they run from 0 to %d.", c->words[0], last);
}

void do_play(session *s, const call *c)
{
    if (!call_switch(s, c, &s->shown.playing) || !s->shown.playing)
        return;
    if (s->shown.step == RESULT_STEP)
        shown_seek(&s->shown, 0);
    s->shown.next_tick = clock_seconds() + 0.3 / steps_per_second[s->shown.speed];
}

void play_tick(session *s)
{
    if (!s->shown.playing || clock_seconds() < s->shown.next_tick)
        return;
    s->shown.playing = s->shown.main.run && !quiz_ask(&s->quiz) && s->shown.step != RESULT_STEP;
    if (!s->shown.playing)
        return;
    s->shown.next_tick = clock_seconds() + 1 / steps_per_second[s->shown.speed];
    shown_seek(&s->shown, s->shown.main.state.step + 1);
    session_update(s);
    status_clear(&s->status);
    s->shown.playing = !say_breakpoint(s, s->shown.main.state.step) && s->shown.step != RESULT_STEP;
}

void do_speed(session *s, const call *c)
{
    const int choice = call_choice(s, c->words[0], (const char *const[]){"slower", "faster", NULL});
    if (choice < 0)
        return;
    s->shown.speed =
        CLAMP(s->shown.speed + (choice ? 1 : -1), 0, (int)COUNT_OF(steps_per_second) - 1);
    status_info(&s->status, "Speed: %g steps a second.", steps_per_second[s->shown.speed]);
}

/* Returns the step to show after a change of algorithm. The heuristics share Phase 1, so a step in
 * it is kept, and so is the result. Any other step goes back to the start of Phase 2. */
static int32_t step_to_keep(const session *s, algorithm next)
{
    if (algorithm_is(next, ALGORITHM_SLOW))
        return RESULT_STEP;
    if (!s->shown.main.run || s->shown.step == RESULT_STEP)
        return s->shown.step;
    return MIN(s->shown.step, phase_start(shown_trace(&s->shown), 0, 1));
}

void do_algorithm(session *s, const call *c)
{
    algorithm next;
    if (!call_algorithm(s, c, &next))
        return;
    if (s->quiz.on && !algorithm_is(next, ALGORITHM_QUIZZABLE)) {
        status_error(&s->status, "The quiz is on the heuristics. Q ends it.");
        return;
    }
    if (next == s->runs.algorithm && !s->runs.replay && job_is_whole(runs_wanted(&s->runs)))
        return;
    if (!command_may_discard(s, c, DISCARDS_QUIZ))
        return;
    if (runs_show_takes(&s->runs) && next != s->runs.algorithm)
        status_info(&s->status, "Your takes stay with %s.", algorithm_title(s->runs.algorithm));
    go(s, s->quiz.on ? 0 : step_to_keep(s, next));
    session_forget(s, &s->runs.replay);
    /* A run that was stopped or that failed is started again. */
    if (!job_is_whole(s->runs.by_algorithm[next]))
        session_forget(s, &s->runs.by_algorithm[next]);
    if (!job_is_whole(s->runs.taken))
        session_forget(s, &s->runs.taken);
    if (s->runs.versus && s->runs.rival == next)
        s->runs.rival = s->runs.algorithm;
    s->runs.algorithm = next;
    s->runs.verdict_due = s->runs.versus;
    quiz_restart(&s->quiz);
    if (s->panes.page == PAGE_HELP || s->panes.page == PAGE_GLOSSARY)
        session_leave_page(s);
    if (s->panes.page == PAGE_MENU)
        status_info(&s->status, "%s: %s.", algorithm_title(next), algorithm_summary(next));
}

void do_reading(session *s, const call *c)
{
    const int choice = call_choice(s, c->words[0], (const char *const[]){"text", "tables", NULL});
    if (choice < 0)
        return;
    s->runs.options.reading = choice ? HCST_READING_TABLES : HCST_READING_TEXT;
    editing_rerun(s);
}
