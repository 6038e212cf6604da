/* Keeps the parts of the session in step with one another. */
#include "tui/session.h"

#include <string.h>

#include "tui/editing.h"
#include "tui/model/versus.h"
#include "util/alloc.h"

#define DEFAULT_SPEED 2

void session_init(session *s, const run_options *options, algorithm first, bool ascii)
{
    *s = (session){.runs = {.options = *options, .algorithm = first},
                   .shown = {.speed = DEFAULT_SPEED, .selected = HCST_NONE},
                   .graph = {.follow = true},
                   .panes = {.page = PAGE_MENU, .active = PANE_TERMINALS},
                   .quiz = {&s->shown, &s->prompt, &s->status, .script = &s->script},
                   .tour = {.shown = &s->shown, .panes = &s->panes},
                   .ascii = ascii};
    status_init(&s->status);
    jobs_init(&s->runs.jobs);
}

static void drop_runs(session *s)
{
    shown_clear_track(&s->shown.main);
    shown_clear_track(&s->shown.other);
    shown_clear_details(&s->shown);
    runs_drop(&s->runs);
}

void session_free(session *s)
{
    drop_runs(s);
    job_abandon(&s->runs.set_aside);
    layout_job_cancel(&s->layout);
    jobs_close(&s->runs.jobs);
    free(s->runs.replay_path);
    document_free(&s->document);
    breakpoints_free(&s->breakpoints);
    free(s->graph.folded);
    script_stop(&s->script);
    prompt_free(&s->prompt);
    text_free(&s->status.message);
    text_free(&s->banner);
    text_free(&s->quiz.feedback);
}

/* Shows the replay that was set aside, if the problem is its own. Otherwise says where it went. */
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
    int32_t wrong = 0;
    while (wrong < trace->step_count && !trace->steps[wrong].wrong)
        wrong++;
    if (wrong < trace->step_count)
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
    t->run = run;
    scene_init(&t->scene, run ? run->instance : session_instance(s));
    if (run) {
        check_alloc(hcst_state_init(&t->state, run->outcome.trace));
        s->status.notices.say(&s->status, run->notice);
        run->notice[0] = '\0';
    }
    s->shown.stale = true;
}

void session_update(session *s)
{
    jobs_collect(&s->runs.jobs);
    if (!session_instance(s))
        return;
    editing_update(s);
    s->shown.instance = session_instance(s);
    s->shown.problem = s->runs.problem;
    if (s->panes.page == PAGE_SCORES && s->runs.problem)
        runs_start_scoreboard(&s->runs);
    attach(s, &s->shown.main,
           s->runs.replay ? s->runs.replay : runs_start(&s->runs, s->runs.algorithm));
    attach(s, &s->shown.other,
           s->runs.versus && s->shown.main.run ? runs_start(&s->runs, s->runs.rival) : NULL);
    editing_report_cost(s);
    if (s->runs.verdict_due && s->shown.other.run) {
        s->runs.verdict_due = false;
        versus_describe(status_sentence(&s->status), s->shown.main.run, s->shown.other.run);
    }
    if (!s->shown.stale)
        return;
    s->shown.stale = false;
    shown_clear_details(&s->shown);
    if (!s->shown.main.run)
        return;
    const int32_t before = s->shown.main.state.step;
    shown_update_tracks(&s->shown, quiz_last_step(&s->quiz));
    s->graph.aim_due |= s->shown.main.state.step != before;
    if (s->quiz.on)
        quiz_present(&s->quiz);
    else
        shown_explain(&s->shown);
    if (s->tour.stop > 0)
        tour_present(&s->tour);
}
