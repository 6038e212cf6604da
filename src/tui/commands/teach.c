/* Commands for the quiz, scripts and the conversation itself. */
#include <stdlib.h>

#include "tui/commands/handlers.h"
#include "tui/panes/panes.h"
#include "tui/state/quiz.h"
#include "tui/state/script.h"
#include "util/clock.h"

#define LONGEST_PAUSE 86400

void do_quiz(session *s, const call *c)
{
    const quiz_state before = s->quiz;
    if (!call_switch(s, c, &s->quiz.on) || s->quiz.on == before.on)
        return;
    if (s->quiz.on && (s->replay || !algorithm_heuristic(s->algorithm))) {
        s->quiz.on = false;
        status_error(s, "The quiz is on the heuristics; pick one with 1 to 5.");
        return;
    }
    if (s->quiz.on && session_instance(s) && !s->problem) {
        s->quiz.on = false;
        status_error(s, "There is no tree to ask about yet.");
        return;
    }
    quiz_restart(s);
    s->stale = true;
    if (!s->quiz.on) {
        status_info(s, "The quiz is over. Your score: %d of %d.", before.right, before.asked);
        return;
    }
    s->versus = s->why_not = s->playing = false;
    s->page = session_instance(s) ? PAGE_GRAPH : PAGE_MENU;
    status_info(s, session_instance(s) ? "Quiz: press → and predict each decision."
                                       : "Quiz: pick a graph.");
}

void do_answer(session *s, const call *c)
{
    quiz_answer(s, c->rest);
}

/* The running script's text would be freed under the line that is being read. */
static bool may_start_script(session *s)
{
    if (s->script.busy)
        status_error(s, "One script cannot start another.");
    return !s->script.busy;
}

void do_tour(session *s, const call *c)
{
    (void)c;
    if (may_start_script(s))
        script_start_tour(s);
}

void do_script(session *s, const call *c)
{
    hcst_error error;
    if (may_start_script(s) && call_file(s, c->words[0]) &&
        script_load(s, c->words[0], &error) != HCST_OK)
        status_error_about(s, c->words[0], &error);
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
        status_error(s, ":pause is for scripts; Space pauses playing.");
    else if (end && (*end || !(seconds >= 0 && seconds <= LONGEST_PAUSE)))
        status_error(s, "\"%s\" is not a number of seconds.", c->words[0]);
    else if (end)
        s->script.resume_at = clock_seconds() + seconds;
    else
        s->script.paused = true;
    if (s->script.paused && s->message.length > 0)
        status_info(s, "Enter goes on.");
}

static void leave_page(session *s)
{
    s->page = session_instance(s) ? PAGE_GRAPH : PAGE_MENU;
    s->page_scroll = (scroll_state){0};
}

void do_enter(session *s, const call *c)
{
    (void)c;
    if (s->page == PAGE_MENU) {
        text line = {0};
        menu_command(s->menu_choice, &line);
        command_run(s, text_string(&line));
        text_free(&line);
    } else if (s->page != PAGE_GRAPH) {
        leave_page(s);
    } else if (s->script.source) {
        s->script.paused = false;
        s->script.resume_at = 0;
    } else if (s->main.run) {
        command_run(s, "next");
    }
}

void do_cancel(session *s, const call *c)
{
    (void)c;
    if (session_stop_work(s))
        return;
    if (s->page != PAGE_GRAPH) {
        leave_page(s);
    } else if (s->playing) {
        s->playing = false;
    } else if (s->selected != HCST_NONE || s->why_not) {
        s->why_not = false;
        select_vertex(s, HCST_NONE);
    } else if (!s->script.busy) {
        script_stop(s);
        text_clear(&s->banner);
    }
}

void do_prompt(session *s, const call *c)
{
    prompt_open(&s->prompt, PROMPT_COMMAND, c->rest);
    if (c->count > 0)
        prompt_type(&s->prompt, " ");
}

static void toggle_page(session *s, page wanted)
{
    const bool showing = s->page == wanted;
    leave_page(s);
    if (!showing)
        s->page = wanted;
}

void do_help(session *s, const call *c)
{
    (void)c;
    toggle_page(s, PAGE_HELP);
}

void do_menu(session *s, const call *c)
{
    (void)c;
    toggle_page(s, PAGE_MENU);
}

void do_quit(session *s, const call *c)
{
    (void)c;
    s->quit = true;
}
