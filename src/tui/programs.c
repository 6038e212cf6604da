/* Lets the user name a program in the view, and runs it again when its file changes. */
#include "tui/programs.h"

#include "algorithms/program/program.h"
#include "tui/commands/handlers.h"
#include "tui/editing.h"

bool call_algorithm(session *s, const call *c, algorithm *a)
{
    hcst_error *const error = &s->status.error;
    return status_check(&s->status, NULL,
                        c->typed ? algorithm_find_or_add_program(c->words[0], a, error)
                                 : algorithm_find(c->words[0], a, error));
}

static bool is_main(const run_set *runs, algorithm a)
{
    return a == runs->algorithm && !runs->replay;
}

static bool is_shown(const session *s, algorithm a)
{
    return is_main(&s->runs, a) || (s->runs.versus && a == s->runs.rival) ||
           s->panes.page == PAGE_SCORES;
}

bool programs_are_shown(const session *s)
{
    for (algorithm a = BUILT_IN_ALGORITHMS; a < algorithm_count(); a++)
        if (is_shown(s, a))
            return true;
    return false;
}

static void run_again(session *s, algorithm a)
{
    if (is_main(&s->runs, a) && !s->runs.versus)
        editing_note_cost(s, false);
    session_forget(s, &s->runs.by_algorithm[a]);
    s->runs.verdict_due |= s->runs.versus && is_shown(s, a);
}

void programs_update(session *s)
{
    for (algorithm a = BUILT_IN_ALGORITHMS; a < algorithm_count(); a++) {
        const job *const run = s->runs.by_algorithm[a];
        if (!run || !run->finished || !is_shown(s, a) || !program_has_changed(a, &run->outcome))
            continue;
        status_clear(&s->status);
        status_info(&s->status, "%s has changed.", algorithm_title(a));
        run_again(s, a);
    }
}

void do_rerun(session *s)
{
    if (!programs_are_shown(s))
        status_error(&s->status, "No program is on show; :algorithm ./NAME runs one.");
    for (algorithm a = BUILT_IN_ALGORITHMS; a < algorithm_count(); a++) {
        if (is_shown(s, a)) {
            program_restart(a);
            run_again(s, a);
        }
    }
}

void do_stderr(session *s, const call *c)
{
    static const char *const sizes[] = {"small", "large", "off", NULL};
    const int size = c->count > 0 ? call_choice(s, c->words[0], sizes)
                                  : ((int)s->standard_error.size + 1) % (STDERR_OFF + 1);
    if (size < 0)
        return;
    s->standard_error.size = (stderr_size)size;
    if (!programs_are_shown(s))
        status_info(&s->status, "No program is on show; :algorithm ./NAME runs one.");
    else if (size == STDERR_OFF)
        status_info(&s->status, "Standard error is hidden; ! shows it.");
}
