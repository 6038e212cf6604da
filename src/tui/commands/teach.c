/* The commands for teaching: the quiz, its exercises, the tour and scripts. */
#include <inttypes.h>
#include <string.h>
#include <unistd.h>

#include "analysis/exercise/exercise.h"
#include "core/random.h"
#include "io/load.h"
#include "tui/commands/handlers.h"
#include "tui/editing.h"
#include "util/alloc.h"
#include "util/clock.h"

#define LONGEST_PAUSE 86400
#define FRESH_SEEDS 1000000 /* A seed is short enough to read off the screen and pass on. */

static bool has_quizzable_algorithm(session *s)
{
    const bool quizzable = !s->runs.replay && algorithm_is(s->runs.algorithm, ALGORITHM_QUIZZABLE);
    if (!quizzable)
        status_error(&s->status, "The quiz is on the heuristics; pick one with 1 to 5.");
    return quizzable;
}

static void begin_quiz(session *s)
{
    tour_end(&s->tour);
    s->quiz.on = true;
    quiz_restart(&s->quiz);
    s->runs.versus = s->shown.why_not = s->shown.playing = false;
    session_leave_page(s);
}

static void end_quiz(session *s)
{
    status_info(&s->status, "The quiz is over. Your score: %d of %d.", s->quiz.right,
                s->quiz.asked);
    s->quiz.on = false;
    quiz_restart(&s->quiz);
    s->shown.stale = true;
}

/* Returns the next exercise's seed, and moves on to the one after it. */
static uint64_t take_seed(quiz_state *quiz)
{
    if (!quiz->has_seed) {
        random_source random = {(uint64_t)(clock_seconds() * 1e9) ^ (uint64_t)getpid()};
        quiz->seed = (uint64_t)random_below(&random, FRESH_SEEDS);
        quiz->has_seed = true;
    }
    return quiz->seed++;
}

/* Opens the next exercise for the heuristic on show, and starts the quiz on it. */
static void open_exercise(session *s)
{
    if (!has_quizzable_algorithm(s))
        return;
    const uint64_t seed = take_seed(&s->quiz);
    hcst_instance *const instance = exercise_new(algorithm_at(s->runs.algorithm)->heuristic, seed);
    if (!instance) {
        status_error(&s->status, "No exercise was found for %s; o lists the examples.",
                     algorithm_title(s->runs.algorithm));
        return;
    }
    text name = {0};
    text_addf(&name, "seed-%" PRIu64, seed);
    free(instance->name);
    instance->name = text_take(&name);
    editing_open(s, instance, NULL);
    graph_view_want(&s->graph, &auto_layout);
    begin_quiz(s);
}

void do_exercise(session *s, const call *c)
{
    if (c->count > 0) {
        int64_t seed;
        if (!parse_integer(c->words[0], 0, INT64_MAX, &seed)) {
            status_error(&s->status, "\"%s\" is not a seed; give a whole number.", c->words[0]);
            return;
        }
        s->quiz.seed = (uint64_t)seed;
        s->quiz.has_seed = true;
    }
    open_exercise(s);
}

/* With no graph open, a user gets an exercise. A script is left to open a graph of its own. */
static void start_quiz(session *s)
{
    if (!has_quizzable_algorithm(s))
        return;
    if (session_instance(s) && !s->runs.problem)
        status_error(&s->status, "There is no tree to ask about yet.");
    else if (!session_instance(s) && !s->script.busy)
        open_exercise(s);
    else
        begin_quiz(s);
}

static void skip_phase1(session *s)
{
    session_update(s);
    const hcst_trace *const trace = shown_trace(&s->shown);
    int32_t step = 0;
    while (trace && step < trace->step_count && trace->steps[step].phase < 2)
        step++;
    if (!trace)
        status_error(&s->status, "There is no run to ask about yet.");
    else if (step == trace->step_count)
        status_error(&s->status, "%s has no Phase 2.", trace->title);
    else
        quiz_skip_to(&s->quiz, step);
}

void do_quiz(session *s, const call *c)
{
    enum { OFF, ON, FROM_PHASE1, FROM_PHASE2 };
    static const char *const choices[] = {"off", "on", "1", "2", NULL};
    const int choice = c->count > 0 ? call_choice(s, c->words[0], choices) : !s->quiz.on;
    if (choice < 0 || choice == (s->quiz.on ? ON : OFF) ||
        !command_may_discard(s, c, DISCARDS_QUIZ))
        return;
    if (choice == OFF)
        end_quiz(s);
    else
        start_quiz(s);
    if (choice == FROM_PHASE2 && s->quiz.on)
        skip_phase1(s);
}

void do_answer(session *s, const call *c)
{
    quiz_answer(&s->quiz, c->rest);
}

/* Sets the screen up for one of the tour's stops, whatever the user has done since the last. */
static void visit_stop(session *s, int number)
{
    const tour_stop *const stop = tour_stop_at(number);
    s->quiz.on = s->decide.on = s->blame.on = s->runs.versus = s->shown.why_not = false;
    graph_view_show(&s->graph, VIEW_NETWORK);
    s->runs.options.reading = HCST_READING_TEXT;
    if (stop->graph->dot) {
        hcst_instance *instance;
        check_alloc(load_bytes(stop->graph->dot, strlen(stop->graph->dot), stop->graph->name,
                               &instance, NULL, NULL) == HCST_OK);
        editing_open(s, instance, NULL);
    } else {
        command_runf(s, "example! %s", stop->graph->name);
    }
    command_runf(s, "algorithm %s", stop->algorithm);
    if (stop->rival)
        command_runf(s, "versus %s", stop->rival);
    status_clear(&s->status);
    shown_seek(&s->shown, stop->step);
    tour_visit(&s->tour, number);
}

void do_tour(session *s, const call *c)
{
    const bool moves_on = c->count > 0 && strcmp(c->words[0], "next") == 0;
    const bool moves_back = c->count > 0 && strcmp(c->words[0], "back") == 0;
    int64_t number = 1;
    if (moves_on || moves_back) {
        number = moves_on ? s->tour.stop + 1 : MAX(s->tour.stop - 1, 1);
        if (s->tour.stop == 0)
            status_error(&s->status, "The tour is not running; T starts it.");
    } else if (c->count > 0 && !parse_integer(c->words[0], 1, tour_stop_count, &number)) {
        status_error(&s->status, "The tour's stops run from 1 to %d.", tour_stop_count);
    }
    /* command_may_discard is called here, and not through the row's flags, so that Backspace
     * outside the tour asks no question. */
    if (s->status.failed || !command_may_discard(s, c, DISCARDS_EDITS | DISCARDS_QUIZ))
        return;
    script_stop(&s->script);
    text_clear(&s->banner);
    if (number <= tour_stop_count) {
        visit_stop(s, (int)number);
    } else {
        command_run(s, "algorithm nrbi");
        open_exercise(s);
    }
}

void do_script(session *s, const call *c)
{
    tour_end(&s->tour);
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
