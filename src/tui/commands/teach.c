/* The commands for teaching: the quiz, the tour and scripts. */
#include <stdlib.h>

#include "tui/commands/handlers.h"
#include "util/clock.h"

#define LONGEST_PAUSE 86400

void do_quiz(session *s, const call *c)
{
    const quiz_state before = s->quiz;
    bool on = before.on;
    if (!call_switch(s, c, &on) || on == before.on)
        return;
    if (on && (s->runs.replay || !algorithm_is(s->runs.algorithm, ALGORITHM_QUIZZABLE))) {
        status_error(&s->status, "The quiz is on the heuristics; pick one with 1 to 5.");
        return;
    }
    if (on && session_instance(s) && !s->runs.problem) {
        status_error(&s->status, "There is no tree to ask about yet.");
        return;
    }
    s->quiz.on = on;
    quiz_restart(&s->quiz);
    s->shown.stale = true;
    if (!s->quiz.on) {
        status_info(&s->status, "The quiz is over. Your score: %d of %d.", before.right,
                    before.asked);
        return;
    }
    s->runs.versus = s->shown.why_not = s->shown.playing = false;
    s->panes.page = session_instance(s) ? PAGE_GRAPH : PAGE_MENU;
    status_info(&s->status, session_instance(s) ? "Quiz: press → and predict each decision."
                                                : "Quiz: pick a graph.");
}

void do_answer(session *s, const call *c)
{
    quiz_answer(&s->quiz, c->rest);
}

void do_tour(session *s)
{
    script_start_tour(&s->script);
}

void do_script(session *s, const call *c)
{
    if (call_file(s, c->words[0]))
        status_check(&s->status, c->words[0],
                     script_load(&s->script, c->words[0], &s->status.notices, &s->status.error));
}

void do_say(session *s, const call *c)
{
    text_clear(&s->banner);
    text_add(&s->banner, c->rest);
}

void do_pause(session *s, const call *c)
{
    char *end = NULL;
    const double seconds = c->count > 0 ? strtod(c->words[0], &end) : 0;
    if (!s->script.busy)
        status_error(&s->status, ":pause is for scripts; Space pauses playing.");
    else if (end && (*end || !(seconds >= 0 && seconds <= LONGEST_PAUSE)))
        status_error(&s->status, "\"%s\" is not a number of seconds.", c->words[0]);
    else if (end)
        s->script.resume_at = clock_seconds() + seconds;
    else
        s->script.paused = true;
    if (s->script.paused && s->status.message.length > 0)
        status_info(&s->status, "Enter goes on.");
}
