/* Keeps the parts of the session in step with one another. */
#include "tui/session.h"

#include <math.h>
#include <string.h>

#include "tui/commands/handlers.h"
#include "tui/decisions/decisions.h"
#include "tui/editing.h"
#include "tui/programs.h"
#include "util/alloc.h"
#include "util/clock.h"

#define DEFAULT_SPEED 2
#define PROGRAM_CHECK_SECONDS 0.25

void session_init(session *s, const run_options *options, algorithm first, bool ascii)
{
    *s = (session){.runs = {.options = *options, .algorithm = first},
                   .shown = {.speed = DEFAULT_SPEED, .selected = HCST_NONE},
                   .chooser = {.step = HCST_NONE},
                   .graph = {.follow = true, .wanted = &auto_layout},
                   .panes = {.page = PAGE_MENU, .active = PANE_TERMINALS},
                   .quiz = {&s->shown, &s->prompt, &s->status, .script = &s->script},
                   .tour = {.shown = &s->shown, .panes = &s->panes},
                   .ascii = ascii};
    s->runs.options.takes = (take_list){0};
    status_init(&s->status);
    jobs_init(&s->runs.jobs);
}

static void drop_runs(session *s)
{
    shown_clear_track(&s->shown.main);
    shown_clear_track(&s->shown.other);
    shown_clear_details(&s->shown);
    s->shown.moves = (shown_moves){0};
    s->shown.blame = s->breakpoints.blame = NULL;
    runs_drop(&s->runs);
}

void session_free(session *s)
{
    drop_runs(s);
    job_abandon(&s->runs.set_aside);
    layout_job_cancel(&s->layout);
    jobs_close(&s->runs.jobs);
    free(s->runs.replay_path);
    take_list_free(&s->runs.takes.list);
    undo_history_free(&s->history);
    document_free(&s->document);
    breakpoints_free(&s->breakpoints);
    graph_view_free(&s->graph);
    script_stop(&s->script);
    prompt_free(&s->prompt);
    text_free(&s->status.message);
    text_free(&s->banner);
    text_free(&s->command_line);
    text_free(&s->quiz.feedback);
}

/* Shows the replay that was set aside, if the problem matches its trace again. Otherwise, if it
 * `was_shown`, tells the user that it is set aside. */
static void review_replay(session *s, bool was_shown)
{
    run_set *const runs = &s->runs;
    if (runs->set_aside && runs->problem && !s->quiz.on &&
        patch_same_problem(runs->set_aside->instance, runs->problem)) {
        runs->replay = runs->set_aside;
        runs->set_aside = NULL;
        shown_seek(&s->shown, runs->set_aside_step);
        if (!was_shown)
            status_info(&s->status, "The replay is back.");
    } else if (was_shown) {
        status_info(&s->status, "The replay no longer fits, so it is set aside; u brings it back.");
    }
}

void session_rerun(session *s)
{
    const bool replaying = s->runs.replay != NULL;
    if (replaying) {
        s->runs.set_aside = s->runs.replay;
        s->runs.set_aside_step = s->shown.step;
        s->runs.replay = NULL;
    }
    drop_runs(s);
    hcst_instance *const draft = session_instance(s);
    hcst_instance *const problem = must(hcst_instance_copy(draft));
    if (hcst_instance_settle(problem, false, NULL, &s->runs.obstacle) == HCST_OK)
        s->runs.problem = problem;
    /* The default root is stored in the document, so that it stays when the terminals change. */
    if (draft->root != problem->root)
        status_info(&s->status, "The root is %s, the lowest terminal.",
                    bracketed_name(problem, problem->root).text);
    draft->root = problem->root;
    if (!s->runs.problem)
        hcst_instance_free(problem);
    review_replay(s, replaying);
    quiz_restart(&s->quiz);
    s->shown.playing = false;
    s->shown.stale = true;
}

void session_forget(session *s, job **run)
{
    if (*run && s->shown.main.run == *run)
        shown_clear_track(&s->shown.main);
    if (*run && s->shown.other.run == *run)
        shown_clear_track(&s->shown.other);
    job_abandon(run);
}

void session_select(session *s, hcst_vertex v)
{
    camera *const cam = &s->graph.cameras[VIEW_NETWORK];
    s->shown.selected = v;
    s->panes.side[PANE_INSPECTOR].scroll.first = 0;
    s->shown.stale = true;
    if (v != HCST_NONE && !camera_shows(cam, session_instance(s)->positions[v]) && cam->zoom > 1)
        cam->centre = session_instance(s)->positions[v];
}

void session_leave_page(session *s)
{
    if (s->panes.page == PAGE_GLOSSARY && s->quiz.asking != ASK_NOTHING)
        quiz_ask(&s->quiz);
    s->panes.page = session_instance(s) ? PAGE_GRAPH : PAGE_MENU;
    s->panes.page_scroll = (scroll_state){0};
}

void session_replay(session *s, const char *path, hcst_instance *instance, hcst_trace *trace)
{
    session_forget(s, &s->runs.replay);
    job_abandon(&s->runs.set_aside);
    free(s->runs.replay_path);
    s->runs.replay_path = must(strdup(path));
    s->runs.replay = jobs_hold(&s->runs.jobs, instance, trace);
    shown_seek(&s->shown, 0);
    const int32_t wrong = job_wrong_step(s->runs.replay);
    if (wrong != HCST_NONE)
        status_info(&s->status, "Step %d is wrong; c runs to it.", wrong);
    else
        status_info(&s->status, "No step of this trace breaks a rule.");
}

/* Points a track at a run, or at the bare graph if the run has nothing to show. */
static void attach(session *s, track *t, job *run)
{
    if (!job_succeeded(run))
        run = NULL;
    if (t->run == run && t->scene.instance)
        return;
    shown_clear_track(t);
    graph_view_forget_runs(&s->graph);
    t->run = run;
    scene_init(&t->scene, run ? run->instance : session_instance(s));
    if (run) {
        check_alloc(hcst_state_init(&t->state, run->outcome.trace));
        s->status.notices.say(&s->status, run->notice);
        run->notice[0] = '\0';
    }
    s->shown.stale = true;
}

/* Starts the runs that are wanted, and shows those that have finished. */
static void update_runs(session *s)
{
    s->runs.hides_takes = s->quiz.on;
    programs_update(s);
    takes_update(s);
    if (s->panes.page == PAGE_SCORES && s->runs.problem)
        runs_start_scoreboard(&s->runs);
    if (!runs_wanted(&s->runs))
        runs_start(&s->runs, s->runs.algorithm);
    attach(s, &s->shown.main, runs_wanted(&s->runs));
    decide_update(s);
    attach(s, &s->shown.other,
           s->runs.versus && s->shown.main.run ? runs_start(&s->runs, s->runs.rival) : NULL);
    editing_report_cost(s);
    if (s->runs.verdict_due && s->shown.other.run) {
        s->runs.verdict_due = false;
        say_verdict(s);
    }
}

static void update_step(session *s)
{
    const int32_t before = s->shown.main.state.step;
    shown_update_tracks(&s->shown, MIN(quiz_last_step(&s->quiz), decide_last_step(s)));
    s->graph.aim_due |= s->shown.main.state.step != before;
    chooser_follow_step(s);
    if (s->quiz.on) {
        quiz_present(&s->quiz);
    } else if (s->shown.moves.choosing) {
        chooser_present(s);
    } else {
        blame_present(s);
        decide_present(s);
        shown_explain(&s->shown);
    }
    /* The words of a tour stop would be false after an edit or a take. */
    const bool untouched = s->document.current == 0 && !runs_show_takes(&s->runs);
    if (s->tour.stop > 0 && untouched && !s->shown.moves.choosing)
        tour_present(&s->tour);
}

void session_update(session *s)
{
    jobs_collect(&s->runs.jobs);
    if (!session_instance(s))
        return;
    editing_update(s);
    s->shown.instance = session_instance(s);
    s->shown.problem = s->runs.problem;
    update_runs(s);
    blame_update(s);
    chooser_update(s);
    if (s->shown.stale) {
        s->shown.stale = false;
        shown_clear_details(&s->shown);
        if (s->shown.main.run)
            update_step(s);
    }
    chooser_start_work(s);
}

bool session_hides_later_steps(const session *s)
{
    return s->quiz.on || decide_is_under_way(s);
}

bool session_is_working(const session *s)
{
    return job_is_pending(runs_wanted(&s->runs)) || job_is_pending(runs_rival(&s->runs)) ||
           s->runs.shrink || job_is_pending(s->runs.blame);
}

double session_next_check(const session *s)
{
    if (chooser_has_work(s)) /* The last frame has brought more offers into sight. */
        return clock_seconds();
    return programs_are_shown(s) ? clock_seconds() + PROGRAM_CHECK_SECONDS : INFINITY;
}
