#include "tui/session.h"

#include <ctype.h>
#include <string.h>

#include "tui/editing.h"
#include "tui/model/versus.h"
#include "tui/state/quiz.h"
#include "tui/state/script.h"
#include "util/alloc.h"

#define DEFAULT_SPEED 2
#define MOST_BIDS 1000
#define MOST_BIDS_IF_LARGE 24
#define MOST_ARRIVALS 12
#define INSTANT_EDGES 40 /* up to here, even the slow algorithms are worth waiting for */
#define BLINK 0.03       /* seconds that go unnoticed */

void session_init(session *s, const run_options *options, algorithm first, bool ascii)
{
    *s = (session){.options = *options,
                   .runs = NEW(job *, algorithm_count()),
                   .algorithm = first,
                   .speed = DEFAULT_SPEED,
                   .page = PAGE_MENU,
                   .follow = true,
                   .selected = HCST_NONE,
                   .last_moved = HCST_NONE,
                   .active_pane = PANE_TERMINALS,
                   .ascii = ascii};
    jobs_init(&s->jobs);
}

static void clear_track(track *t)
{
    hcst_state_free(&t->state);
    scene_free(&t->scene);
    t->run = NULL;
}

static void drop_runs(session *s)
{
    clear_track(&s->main);
    clear_track(&s->other);
    hcst_bids_free(&s->bids);
    hcst_bids_free(&s->arrivals);
    for (algorithm a = 0; a < algorithm_count(); a++)
        job_abandon(&s->runs[a]);
    job_abandon(&s->replay);
    job_abandon(&s->sweep);
    job_abandon(&s->shrink);
    hcst_instance_free(s->problem);
    s->problem = NULL;
}

void session_free(session *s)
{
    drop_runs(s);
    layout_job_cancel(&s->placement);
    jobs_close(&s->jobs);
    free(s->runs);
    free(s->replay_path);
    file_watch_stop(&s->watch);
    document_free(&s->document);
    breakpoints_free(&s->breakpoints);
    free(s->folded);
    script_stop(s);
    prompt_free(&s->prompt);
    text_free(&s->message);
    text_free(&s->banner);
    text_free(&s->quiz.feedback);
}

void status_clear(session *s)
{
    text_clear(&s->message);
    s->failed = false;
}

void status_info(session *s, const char *format, ...)
{
    text_add(&s->message, s->message.length > 0 ? " " : "");
    va_list values;
    va_start(values, format);
    text_vaddf(&s->message, format, values);
    va_end(values);
}

void status_error(session *s, const char *format, ...)
{
    text complaint = {0}; /* an argument may be the old message */
    va_list values;
    va_start(values, format);
    text_vaddf(&complaint, format, values);
    va_end(values);
    text_free(&s->message);
    s->message = complaint;
    s->failed = true;
}

/* Says one of the library's messages as a sentence. */
static void say_clause(void *context, const char *clause)
{
    if (*clause)
        status_info(context, "%c%s%s", toupper((unsigned char)*clause), clause + 1,
                    strchr(".?", clause[strlen(clause) - 1]) ? "" : ".");
}

hcst_notices session_notices(session *s)
{
    return (hcst_notices){say_clause, s};
}

void status_error_about(session *s, const char *file, const hcst_error *error)
{
    if (file && error->line > 0) {
        status_error(s, "%s:%ld: %s", file, error->line, error->message);
    } else if (file) {
        status_error(s, "%s: %s", file, error->message);
    } else {
        status_clear(s);
        say_clause(s, error->message);
        s->failed = true;
    }
}

/* Starts an algorithm's run unless it is there, and waits for it if that will be brief. */
static job *session_run(session *s, algorithm a)
{
    if (!s->problem || s->runs[a])
        return s->runs[a];
    const hcst_graph *const graph = s->problem->graph;
    const bool brief = algorithm_heuristic(a) ? graph->vertex_count <= LARGE_GRAPH
                                              : graph->edge_count <= INSTANT_EDGES;
    s->runs[a] = jobs_start(&s->jobs, s->problem, (job_order){JOB_RUN, a, a, s->options});
    jobs_wait(&s->jobs, s->runs[a], brief ? 1 : BLINK);
    return s->runs[a];
}

void session_rerun(session *s)
{
    drop_runs(s);
    hcst_instance *const draft = session_instance(s);
    hcst_instance *const problem = must(hcst_instance_copy(draft));
    if (hcst_instance_settle(problem, false, NULL, &s->obstacle) == HCST_OK)
        s->problem = problem;
    /* Once chosen, the root must not wander as terminals come and go. */
    if (draft->root != problem->root)
        status_info(s, "The root is %s, the lowest terminal.", session_name(s, problem->root));
    draft->root = problem->root;
    if (!s->problem)
        hcst_instance_free(problem);
    quiz_restart(s);
    s->playing = false;
    s->stale = true;
}

void session_forget(session *s, job **run)
{
    if (*run && s->main.run == *run)
        clear_track(&s->main);
    if (*run && s->other.run == *run)
        clear_track(&s->other);
    job_abandon(run);
}

bool session_stop_work(session *s)
{
    bool stopped = false;
    for (algorithm a = 0; a <= algorithm_count(); a++) {
        job *const j = a < algorithm_count() ? s->runs[a] : s->shrink;
        if (job_is_pending(j) && job_can_stop(j))
            stopped |= !atomic_exchange(&j->cancel, true);
    }
    if (stopped)
        status_info(s, "Stopped.");
    return stopped;
}

void session_replay(session *s, const char *path, hcst_instance *instance, hcst_trace *trace)
{
    session_forget(s, &s->replay);
    free(s->replay_path);
    s->replay_path = must(strdup(path));
    s->replay = jobs_hold(&s->jobs, instance, trace);
    session_seek(s, 0);
    int32_t wrong = 0;
    while (wrong < trace->step_count && !trace->steps[wrong].wrong)
        wrong++;
    if (wrong < trace->step_count)
        status_info(s, "Step %d is wrong; c runs to it.", wrong);
    else
        status_info(s, "No step of this trace breaks a rule.");
}

job *session_wanted_run(const session *s)
{
    return s->replay ? s->replay : s->runs[s->algorithm];
}

const char *session_title(const session *s, algorithm a)
{
    if (job_succeeded(s->runs[a]))
        return s->runs[a]->outcome.trace->title;
    return algorithm_heuristic(a) ? algorithm_title(a) : algorithm_name(a);
}

void session_seek(session *s, int32_t step)
{
    s->step = step;
    s->stale = true;
}

/* Points a track at a run, or at the bare graph if the run has nothing to show. */
static void attach(session *s, track *t, job *run)
{
    if (!job_succeeded(run))
        run = NULL;
    if (t->run == run && t->scene.instance)
        return;
    clear_track(t);
    t->run = run;
    scene_init(&t->scene, run ? run->instance : session_instance(s));
    if (run) {
        check_alloc(hcst_state_init(&t->state, run->outcome.trace));
        say_clause(s, run->notice);
        run->notice[0] = '\0';
    }
    s->stale = true;
}

static void explain(session *s)
{
    const hcst_state *const state = &s->main.state;
    const bool large = s->problem->graph->vertex_count > LARGE_GRAPH;
    const hcst_step *const step = hcst_state_step(state);
    if (s->quiz.on)
        return;
    if (s->why_not || (!large && !(step->rule.by_turns && step->vertex != HCST_NONE)))
        check_alloc(hcst_explain_step(state, large ? MOST_BIDS_IF_LARGE : MOST_BIDS, &s->bids));
    if (s->selected != HCST_NONE && s->selected != s->problem->root)
        check_alloc(
            hcst_explain_arrivals(state, s->selected, large ? 1 : MOST_ARRIVALS, &s->arrivals));
}

/* Draws the offers and forbidden paths of the selected vertex if it waits, else of all that do. */
static void show_why_not(session *s)
{
    const bool only_selected =
        s->selected != HCST_NONE && hcst_is_waiting(&s->main.state, s->selected);
    for (int32_t i = 0; i < s->bids.count; i++) {
        const hcst_bid *const bid = &s->bids.items[i];
        if (only_selected && bid->vertex != s->selected)
            continue;
        scene_add_path(&s->main.scene, &bid->offer, EDGE_RIVAL);
        scene_add_path(&s->main.scene, &bid->forbidden, EDGE_FORBIDDEN);
    }
}

static void show_step(session *s)
{
    const hcst_trace *const trace = session_trace(s);
    const int32_t before = s->main.state.step;
    const int32_t step = CLAMP(s->step, 0, quiz_last_step(s));
    s->step = step == trace->step_count - 1 ? RESULT_STEP : step;
    hcst_state_seek(&s->main.state, step);
    scene_show(&s->main.scene, &s->main.state);
    if (s->other.run) {
        hcst_state_seek(&s->other.state, versus_step(trace, step, s->other.state.trace));
        scene_show(&s->other.scene, &s->other.state);
        versus_mark(&s->main.scene, &s->other.state);
        versus_mark(&s->other.scene, &s->main.state);
    }
    explain(s);
    if (s->why_not)
        show_why_not(s);
    quiz_show(s);
    s->aim_due |= step != before;
}

static void start_scoreboard(session *s)
{
    const bool small = s->problem->graph->edge_count <= 10 * INSTANT_EDGES;
    for (algorithm a = 0; a < algorithm_count(); a++)
        if (algorithm_heuristic(a) || small)
            session_run(s, a);
    if (!s->sweep) {
        s->sweep =
            jobs_start(&s->jobs, s->problem, (job_order){.kind = JOB_SWEEP, .options = s->options});
        jobs_wait(&s->jobs, s->sweep, small ? 1 : BLINK);
    }
}

void session_update(session *s)
{
    jobs_collect(&s->jobs);
    if (!session_instance(s))
        return;
    editing_update(s);
    if (s->page == PAGE_SCORES && s->problem)
        start_scoreboard(s);
    attach(s, &s->main, s->replay ? s->replay : session_run(s, s->algorithm));
    attach(s, &s->other, s->versus && s->main.run ? session_run(s, s->rival) : NULL);
    editing_report_cost(s);
    if (s->verdict_due && s->other.run) {
        s->verdict_due = false;
        text_add(&s->message, s->message.length > 0 ? " " : "");
        versus_describe(&s->message, s->main.run, s->other.run);
    }
    if (!s->stale)
        return;
    s->stale = false;
    hcst_bids_free(&s->bids);
    hcst_bids_free(&s->arrivals);
    if (s->main.run)
        show_step(s);
}
