#include "analysis/experiment/workers.h"

#include <pthread.h>
#include <string.h>

#include "util/alloc.h"
#include "util/clock.h"

#define REPORT_NANOSECONDS 125000000L
#define SECOND_NANOSECONDS 1000000000L

/* The vectors of one subject that nobody has taken. */
typedef struct {
    cell *cell, *end;
    int32_t vector;
} pile;

/* The lock guards all that changes here, and the cells' counts. */
typedef struct {
    experiment *experiment;
    pthread_mutex_t lock;
    pthread_cond_t idle;
    pile *piles;
    size_t pile_count, next_pile;
    int working;
    double effort, effort_done;
    hcst_error error;
} crew;

/* A solver gets quicker as it learns its graph, so each worker keeps to one for as long as it can.
 */
typedef struct {
    crew *crew;
    pile *pile;
    const subject *subject;
    hcst_instance *instance;
    hcst_solver *solver;
    int32_t unproved; /* in the latest vector */
    hcst_error error;
} worker;

/* A rough measure of a vector's time, for the progress bar. */
static double effort_of(const cell *c)
{
    return c->candidates * (double)MIN(c->hops, 20);
}

/* With the lock held. NULL if there is no more to do. */
static cell *take_vector(worker *w, int32_t *vector)
{
    crew *const team = w->crew;
    if (team->error.status != HCST_OK || run_is_cancelled(&team->experiment->options))
        return NULL;
    for (size_t tried = 0; !w->pile || w->pile->cell == w->pile->end; tried++) {
        if (tried == team->pile_count)
            return NULL;
        w->pile = &team->piles[team->next_pile++ % team->pile_count];
    }
    cell *const c = w->pile->cell;
    *vector = w->pile->vector++;
    if (w->pile->vector == c->vector_count)
        *w->pile = (pile){c + 1, w->pile->end, 0};
    return c;
}

static void put_down_tools(worker *w)
{
    hcst_solver_free(w->solver);
    hcst_instance_free(w->instance);
}

static hcst_status find_cost(worker *w, algorithm a, hcst_cost *cost)
{
    const hcst_heuristic *const heuristic = algorithm_at(a)->heuristic;
    if (heuristic) {
        const hcst_solution *const tree = hcst_solver_run(w->solver, heuristic);
        check_alloc(tree != NULL);
        *cost = tree->cost;
        return HCST_OK;
    }
    outcome result;
    const hcst_status status =
        algorithm_run(a, w->instance, &w->crew->experiment->options, &result, &w->error);
    *cost = result.tree.cost;
    w->unproved += result.lower_bound != HCST_NONE && !result.proved;
    outcome_free(&result);
    return status;
}

static hcst_status solve_vector(worker *w, const cell *c, int32_t vector)
{
    const experiment *const e = w->crew->experiment;
    if (w->subject != c->subject) {
        put_down_tools(w);
        w->subject = c->subject;
        w->instance = must(hcst_instance_copy(c->subject->instance));
        w->solver = must(hcst_solver_new(w->instance->graph));
    }
    w->unproved = 0;
    c->sizes[vector] = cell_draw(c, e->options.seed, vector, w->instance);
    hcst_status status = hcst_solver_load(w->solver, w->instance, e->options.reading, &w->error);
    for (size_t i = 0; i < e->algorithm_count && status == HCST_OK; i++)
        status = find_cost(w, e->algorithms[i], &cell_costs(e, c, vector)[i]);
    return status;
}

static void *work(void *context)
{
    crew *const team = context;
    worker w = {.crew = team};
    int32_t vector;
    pthread_mutex_lock(&team->lock);
    for (cell *c; (c = take_vector(&w, &vector));) {
        pthread_mutex_unlock(&team->lock);
        const hcst_status status = solve_vector(&w, c, vector);
        pthread_mutex_lock(&team->lock);
        if (run_is_cancelled(&team->experiment->options)) /* the run may have been cut short */
            break;
        if (status != HCST_OK && team->error.status == HCST_OK)
            hcst_fail(&team->error, status, "%s: vector %d: %s", c->subject->path, vector + 1,
                      w.error.message);
        c->solved += status == HCST_OK;
        c->unproved += w.unproved;
        team->effort_done += effort_of(c);
    }
    team->working--;
    pthread_cond_signal(&team->idle);
    pthread_mutex_unlock(&team->lock);
    put_down_tools(&w);
    return NULL;
}

static void make_piles(crew *team)
{
    const experiment *const e = team->experiment;
    team->piles = NEW(pile, e->cell_count);
    for (cell *c = e->cells; c < e->cells + e->cell_count; c++) {
        if (c == e->cells || c->subject != c[-1].subject)
            team->piles[team->pile_count++].cell = c;
        team->piles[team->pile_count - 1].end = c + 1;
        team->effort += c->vector_count * effort_of(c);
    }
}

/* With the lock held. */
static void watch_over(crew *team, crew_progress *progress)
{
    const double began = clock_seconds();
    while (team->working > 0) {
        struct timespec until;
        clock_gettime(CLOCK_REALTIME, &until);
        until.tv_nsec += REPORT_NANOSECONDS;
        until.tv_sec += until.tv_nsec / SECOND_NANOSECONDS;
        until.tv_nsec %= SECOND_NANOSECONDS;
        if (pthread_cond_timedwait(&team->idle, &team->lock, &until) == 0 || !progress)
            continue;
        const double part = team->effort_done / team->effort;
        pthread_mutex_unlock(&team->lock); /* a slow terminal must not hold up the work */
        progress(part, clock_seconds() - began);
        pthread_mutex_lock(&team->lock);
    }
}

hcst_status crew_run(experiment *e, int jobs, crew_progress *progress, hcst_error *error)
{
    crew team = {
        .experiment = e, .lock = PTHREAD_MUTEX_INITIALIZER, .idle = PTHREAD_COND_INITIALIZER};
    make_piles(&team);
    pthread_t *const threads = NEW(pthread_t, jobs);
    int started = 0, refusal = 0;
    pthread_mutex_lock(&team.lock);
    while (started < jobs && (refusal = pthread_create(&threads[started], NULL, work, &team)) == 0)
        started++;
    team.working = started;
    watch_over(&team, progress);
    pthread_mutex_unlock(&team.lock);
    for (int i = 0; i < started; i++)
        pthread_join(threads[i], NULL);
    free(threads);
    free(team.piles);
    if (started == 0) /* fewer than asked for is only slower */
        return hcst_fail(error, HCST_IO_ERROR, "cannot start a thread: %s", strerror(refusal));
    *error = team.error;
    return error->status;
}
