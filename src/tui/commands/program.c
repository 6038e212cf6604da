/* Commands for the program itself: Enter, Esc, the command line, the pages, and quitting. */
#include "tui/commands/handlers.h"
#include "tui/panes/panes.h"

void do_enter(session *s)
{
    if (s->panes.page == PAGE_MENU) {
        const menu_entry chosen = menu_entry_at(s->panes.menu_choice);
        command_runf(s, "%s %s", chosen.command, chosen.argument);
    } else if (s->panes.page != PAGE_GRAPH) {
        session_leave_page(s);
    } else if (s->tour.stop > 0) {
        command_run(s, "tour next");
    } else if (s->script.source) {
        s->script.paused = false;
        s->script.resume_at = 0;
    } else if (s->shown.main.run) {
        command_run(s, "next");
    }
}

void do_cancel(session *s)
{
    if (runs_stop(&s->runs, &s->status))
        return;
    if (s->panes.page != PAGE_GRAPH) {
        session_leave_page(s);
    } else if (s->standard_error.size == STDERR_LARGE) {
        s->standard_error.size = STDERR_SMALL;
    } else if (s->shown.playing) {
        s->shown.playing = false;
    } else if (s->shown.selected != HCST_NONE || s->shown.why_not) {
        s->shown.why_not = false;
        session_select(s, HCST_NONE);
    } else if (!s->script.busy) {
        tour_end(&s->tour);
        script_stop(&s->script);
        text_clear(&s->banner);
    }
}

void do_prompt(session *s, const call *c)
{
    prompt_open(&s->prompt, PROMPT_COMMAND, c->rest);
    if (c->count > 0)
        prompt_type(&s->prompt, " ");
}

/* Opens a page, or leaves it if it is on show. */
void do_page(session *s, const call *c)
{
    const page wanted = (page)c->row->value;
    const bool showing = s->panes.page == wanted;
    session_leave_page(s);
    if (!showing)
        s->panes.page = wanted;
}

void do_quit(session *s)
{
    s->quit = true;
}
