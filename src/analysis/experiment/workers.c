/* Solves an experiment's random sets of terminals, which are called vectors, on a pool of threads.
 * Each graph has a queue of vectors, from which the threads take their work. */
#include "analysis/experiment/workers.h"

#include <pthread.h>
#include <string.h>

#include "util/alloc.h"
#include "util/clock.h"

#define REPORT_NANOSECONDS 125000000L
#define SECOND_NANOSECONDS 1000000000L

/* The vectors of one graph that no worker has taken yet. */
typedef struct {
    experiment_cell *cell, *end;
    int32_t vector;
} vector_queue;

/* The state that the workers share. The lock guards every field that changes, and the cells'
 * counts. */
typedef struct {
    experiment *experiment;
    pthread_mutex_t lock;
    pthread_cond_t idle;
    vector_queue *queues;
    size_t queue_count, next_queue;
    int working;
    double effort, effort_done;
    hcst_error error;
} shared_work;

/* One thread's state. A solver caches paths in its graph, so a worker stays with one graph for as
 * long as it can. */
typedef struct {
    shared_work *shared;
    vector_queue *queue;
    const experiment_graph *source;
    hcst_instance *instance;
    hcst_solver *solver;
    int32_t unproved; /* the unproved runs in the latest vector */
    hcst_error error;
} worker;

/* Estimates the time to solve one terminal set of this cell, for the progress bar. */
static double effort_of(const experiment_cell *c)
{
    return c->candidates * (double)MIN(c->hops, 20);
}

/* Takes the next vector and returns its cell, or NULL if there is no more to do. The caller holds
 * the lock. */
static experiment_cell *take_vector(worker *w, int32_t *vector)
{
    shared_work *const shared = w->shared;
    if (shared->error.status != HCST_OK || run_is_cancelled(&shared->experiment->options))
        return NULL;
    for (size_t tried = 0; !w->queue || w->queue->cell == w->queue->end; tried++) {
        if (tried == shared->queue_count)
            return NULL;
        w->queue = &shared->queues[shared->next_queue++ % shared->queue_count];
    }
    experiment_cell *const c = w->queue->cell;
    *vector = w->queue->vector++;
    if (w->queue->vector == c->vector_count)
        *w->queue = (vector_queue){c + 1, w->queue->end, 0};
    return c;
}

static void free_solver(worker *w)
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
        algorithm_run(a, w->instance, &w->shared->experiment->options, &result, &w->error);
    *cost = result.tree.cost;
    w->unproved += result.lower_bound != HCST_NONE && !result.proved;
    outcome_free(&result);
    return status;
}

static hcst_status solve_vector(worker *w, const experiment_cell *c, int32_t vector)
{
    const experiment *const e = w->shared->experiment;
    if (w->source != c->source) {
        free_solver(w);
        w->source = c->source;
        w->instance = must(hcst_instance_copy(c->source->instance));
        w->solver = must(hcst_solver_new(w->instance->graph));
    }
    w->unproved = 0;
    c->sizes[vector] = experiment_draw(c, e->options.seed, vector, w->instance);
    hcst_status status = hcst_solver_load(w->solver, w->instance, e->options.reading, &w->error);
    for (size_t i = 0; i < e->algorithm_count && status == HCST_OK; i++)
        status = find_cost(w, e->algorithms[i], &experiment_costs(e, c, vector)[i]);
    return status;
}

static void *work(void *context)
{
    shared_work *const shared = context;
    worker w = {.shared = shared};
    int32_t vector;
    pthread_mutex_lock(&shared->lock);
    for (experiment_cell *c; (c = take_vector(&w, &vector));) {
        pthread_mutex_unlock(&shared->lock);
        const hcst_status status = solve_vector(&w, c, vector);
        pthread_mutex_lock(&shared->lock);
        /* Cancelling may have cut the runs short, so their costs are not counted. */
        if (run_is_cancelled(&shared->experiment->options))
            break;
        if (status != HCST_OK && shared->error.status == HCST_OK)
            hcst_fail(&shared->error, status, "%s: vector %d: %s", c->source->path, vector + 1,
                      w.error.message);
        c->solved += status == HCST_OK;
        c->unproved += w.unproved;
        shared->effort_done += effort_of(c);
    }
    shared->working--;
    pthread_cond_signal(&shared->idle);
    pthread_mutex_unlock(&shared->lock);
    free_solver(&w);
    return NULL;
}

static void make_queues(shared_work *shared)
{
    const experiment *const e = shared->experiment;
    shared->queues = NEW(vector_queue, e->cell_count);
    for (experiment_cell *c = e->cells; c < e->cells + e->cell_count; c++) {
        if (c == e->cells || c->source != c[-1].source)
            shared->queues[shared->queue_count++].cell = c;
        shared->queues[shared->queue_count - 1].end = c + 1;
        shared->effort += c->vector_count * effort_of(c);
    }
}

/* Reports progress until every worker has finished. The caller holds the lock. */
static void report_until_done(shared_work *shared, workers_progress *progress)
{
    const double began = clock_seconds();
    while (shared->working > 0) {
        struct timespec until;
        clock_gettime(CLOCK_REALTIME, &until);
        until.tv_nsec += REPORT_NANOSECONDS;
        until.tv_sec += until.tv_nsec / SECOND_NANOSECONDS;
        until.tv_nsec %= SECOND_NANOSECONDS;
        if (pthread_cond_timedwait(&shared->idle, &shared->lock, &until) == 0)
            continue;
        const double part = shared->effort_done / shared->effort;
        pthread_mutex_unlock(&shared->lock); /* A slow terminal must not block the workers. */
        progress(part, clock_seconds() - began);
        pthread_mutex_lock(&shared->lock);
    }
}

hcst_status workers_run(experiment *e, int jobs, workers_progress *progress, hcst_error *error)
{
    shared_work shared = {
        .experiment = e, .lock = PTHREAD_MUTEX_INITIALIZER, .idle = PTHREAD_COND_INITIALIZER};
    make_queues(&shared);
    pthread_t *const threads = NEW(pthread_t, jobs);
    int started = 0, refusal = 0;
    pthread_mutex_lock(&shared.lock);
    while (started < jobs &&
           (refusal = pthread_create(&threads[started], NULL, work, &shared)) == 0)
        started++;
    shared.working = started;
    report_until_done(&shared, progress);
    pthread_mutex_unlock(&shared.lock);
    for (int i = 0; i < started; i++)
        pthread_join(threads[i], NULL);
    free(threads);
    free(shared.queues);
    if (started == 0) /* Having fewer threads than were asked for is not an error. */
        return hcst_fail(error, HCST_IO_ERROR, "cannot start a thread: %s", strerror(refusal));
    *error = shared.error;
    return error->status;
}
