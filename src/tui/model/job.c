/* Runs each job on a thread of its own, a few at a time, and wakes the event loop with its news. */
#include "tui/model/job.h"

#include <poll.h>
#include <stdio.h>

#include "analysis/counterexamples/shrink.h"
#include "core/trace.h"
#include "util/alloc.h"
#include "util/clock.h"
#include "util/wake_pipe.h"

#define MOST_THREADS 4
#define SWEEP_LEAD 4 /* The sweep starts this far below the present H. */
/* If H is more than this above the least feasible H, the sweep starts at the least. */
#define FARTHEST_SWEEP 50
#define LEAST_SWEEP_POINTS 4
#define IDLE_MILLISECONDS 10 /* A delayed job looks this often to see if it is cancelled. */
#define NEWS_SECONDS 0.1     /* New final costs wake the view at most this often. */

static void take_progress(void *context, const char *line)
{
    job *const j = context;
    pthread_mutex_lock(&j->lock);
    snprintf(j->progress, sizeof j->progress, "%s", line);
    pthread_mutex_unlock(&j->lock);
    wake_up(j->wake);
}

static void take_notice(void *context, const char *message)
{
    job *const j = context;
    if (!j->order.drops_takes || !*j->notice)
        snprintf(j->notice, sizeof j->notice, "%s", message);
}

const char *job_progress(job *j, char *line, size_t size)
{
    pthread_mutex_lock(&j->lock);
    snprintf(line, size, "%s", j->progress);
    pthread_mutex_unlock(&j->lock);
    return line;
}

static hcst_status sweep_point(job *j, hcst_solver *solver, hcst_cost *costs)
{
    const hcst_status status =
        hcst_solver_load(solver, j->instance, j->order.options.reading, &j->error);
    for (size_t i = 0; i < HCST_PAPER_HEURISTICS && status == HCST_OK; i++) {
        const hcst_solution *const tree = hcst_solver_run(solver, hcst_heuristic_at(i));
        if (!tree)
            return hcst_fail_memory(&j->error);
        costs[i] = tree->cost;
    }
    return status;
}

static hcst_status run_sweep(job *j)
{
    hcst_instance *const instance = j->instance;
    const hcst_hops present = instance->hops;
    instance->hops = HCST_NONE;
    hcst_status status = hcst_instance_settle(instance, false, NULL, &j->error);
    const hcst_hops least = instance->hops;
    sweep *const s = &j->sweep;
    s->first = present - least > FARTHEST_SWEEP ? least : MAX(least, present - SWEEP_LEAD);
    const int points =
        CLAMP(instance->graph->vertex_count - s->first, LEAST_SWEEP_POINTS, SWEEP_POINTS);
    hcst_solver *const solver = must(hcst_solver_new(instance->graph));
    for (; s->count < points && status == HCST_OK && !atomic_load(&j->cancel); s->count++) {
        instance->hops = s->first + s->count;
        status = sweep_point(j, solver, s->costs[s->count]);
    }
    hcst_solver_free(solver);
    return status;
}

int32_t job_first_taken_step(const job *j)
{
    return j->order.options.takes.count > 0 ? first_taken_step(j->outcome.trace) : HCST_NONE;
}

/* Lists the moves at a step, and then works out their final costs one by one. */
static void list_moves(job *j, const run_options *options)
{
    const hcst_heuristic *const heuristic = algorithm_at(j->order.algorithm)->heuristic;
    const hcst_instance *const instance = j->subject->instance;
    if (run_is_cancelled(options))
        return;
    j->moves = legal_moves_list(heuristic, instance, options, j->order.step, j->order.most_moves);
    atomic_store(&j->moves_listed, j->moves.count);
    double next_news = 0;
    for (size_t i = 0; i < j->moves.count && !run_is_cancelled(options); i++) {
        if (clock_seconds() >= next_news) {
            wake_up(j->wake);
            next_news = clock_seconds() + NEWS_SECONDS;
        }
        legal_move *const move = &j->moves.items[i];
        const bool *const wanted = j->order.costed_vertices;
        if (!wanted || wanted[move->path.vertices[move->path.count - 1]])
            move->final_cost = taken_run_cost(heuristic, instance, options, move->take);
        atomic_store(&j->moves_costed, i + 1);
    }
}

static void *work(void *context)
{
    job *const j = context;
    const double start = clock_seconds() + j->order.delay;
    while (clock_seconds() < start && !atomic_load(&j->cancel))
        poll(NULL, 0, IDLE_MILLISECONDS);
    const hcst_notices notices = {take_notice, j}, progress = {take_progress, j};
    run_options options = j->order.options;
    options.traced = j->order.kind == JOB_RUN;
    options.cancel = &j->cancel;
    options.notices = &notices;
    options.progress = &progress;
    options.dropped_takes = j->dropped_takes;
    if (j->order.kind == JOB_RUN)
        j->status =
            algorithm_run(j->order.algorithm, j->instance, &options, &j->outcome, &j->error);
    else if (j->order.kind == JOB_BLAME)
        j->blame = blame_new(j->subject->outcome.trace, &options);
    else if (j->order.kind == JOB_MOVES)
        list_moves(j, &options);
    else if (j->order.kind == JOB_SWEEP)
        j->status = run_sweep(j);
    else
        j->status = shrink_instance(j->instance, j->order.algorithm, j->order.rival, &options,
                                    &j->smaller, &j->error);
    atomic_store(&j->done, true);
    wake_up(j->wake);
    return NULL;
}

void jobs_init(job_pool *pool)
{
    pool->first = NULL;
    wake_open(pool->wake);
}

static job *new_job(job_pool *pool, hcst_instance *instance)
{
    job *const j = NEW(job, 1);
    j->instance = instance;
    j->outcome.lower_bound = HCST_NONE;
    j->wake = pool->wake[1];
    atomic_init(&j->cancel, false);
    atomic_init(&j->done, false);
    atomic_init(&j->moves_listed, 0);
    atomic_init(&j->moves_costed, 0);
    pthread_mutex_init(&j->lock, NULL);
    job **last = &pool->first;
    while (*last)
        last = &(*last)->next;
    return *last = j;
}

static void free_job(job *j)
{
    if (j->subject)
        j->subject->readers--;
    take_list_free(&j->order.options.takes);
    free(j->dropped_takes);
    free(j->order.costed_vertices);
    blame_free(&j->blame);
    legal_moves_free(&j->moves);
    outcome_free(&j->outcome);
    hcst_instance_free(j->instance);
    hcst_instance_free(j->smaller);
    pthread_mutex_destroy(&j->lock);
    free(j);
}

static bool is_running(const job *j)
{
    return j->started && !j->finished;
}

static void start_waiting_jobs(job_pool *pool)
{
    int threads = 0;
    for (const job *j = pool->first; j; j = j->next)
        threads += is_running(j);
    for (job *j = pool->first; j && threads < MOST_THREADS; j = j->next) {
        if (j->started || j->finished || j->abandoned)
            continue;
        j->started = pthread_create(&j->thread, NULL, work, j) == 0;
        j->finished = !j->started;
        if (j->finished)
            j->status = hcst_fail(&j->error, HCST_NO_MEMORY, "cannot start a thread");
        threads++;
    }
}

void jobs_collect(job_pool *pool)
{
    wake_drain(pool->wake[0]);
    for (job **link = &pool->first; *link;) {
        job *const j = *link;
        if (is_running(j) && atomic_load(&j->done)) {
            pthread_join(j->thread, NULL);
            j->finished = true;
        }
        if (j->abandoned && !is_running(j) && j->readers == 0) {
            *link = j->next;
            /* A job's subject comes earlier in the list, and may be ready to free now, so the scan
             * starts again. */
            link = j->subject ? &pool->first : link;
            free_job(j);
        } else {
            link = &j->next;
        }
    }
    start_waiting_jobs(pool);
}

job *jobs_hold(job_pool *pool, hcst_instance *instance, hcst_trace *trace)
{
    job *const j = new_job(pool, instance);
    j->outcome.trace = trace;
    j->outcome.tree.cost = hcst_trace_cost(trace);
    j->finished = true;
    for (int32_t i = 0; i < trace->step_count; i++)
        j->outcome.wrong |= trace->steps[i].wrong;
    return j;
}

int32_t job_wrong_step(const job *j)
{
    if (!job_succeeded(j) || !j->outcome.wrong)
        return HCST_NONE;
    const hcst_trace *const trace = j->outcome.trace;
    int32_t step = 0;
    while (step + 1 < trace->step_count && !trace->steps[step].wrong)
        step++;
    return step;
}

/* Sleeps until a job has news, and collects it. Returns false once the deadline has passed. */
static bool await_wake_up(job_pool *pool, double deadline)
{
    const double left = deadline - clock_seconds();
    struct pollfd news = {.fd = pool->wake[0], .events = POLLIN};
    if (left > 0)
        poll(&news, 1, (int)MIN(left * 1000 + 1, 1000));
    jobs_collect(pool);
    return left > 0;
}

static job *launch(job_pool *pool, job *j, job_order order, double seconds)
{
    j->order = order;
    j->order.options.takes = take_list_copy(order.options.takes);
    if (order.drops_takes)
        j->dropped_takes = NEW(bool, order.options.takes.count);
    jobs_collect(pool);
    const double deadline = clock_seconds() + seconds;
    while (!j->finished && await_wake_up(pool, deadline))
        continue;
    /* Another job may have finished meanwhile, and the event loop must still be woken for it. */
    wake_up(pool->wake[1]);
    return j;
}

job *jobs_start(job_pool *pool, const hcst_instance *instance, job_order order, double seconds)
{
    return launch(pool, new_job(pool, must(hcst_instance_copy(instance))), order, seconds);
}

job *jobs_start_reading(job_pool *pool, job *subject, job_order order, double seconds)
{
    job *const j = new_job(pool, NULL);
    j->subject = subject;
    subject->readers++;
    return launch(pool, j, order, seconds);
}

void job_abandon(job **j)
{
    if (*j) {
        atomic_store(&(*j)->cancel, true);
        (*j)->abandoned = true;
    }
    *j = NULL;
}

/* Returns whether a job may have a child process or temporary files to clear away. */
static bool must_clear_up(const job *j)
{
    const unsigned flags =
        algorithm_at(j->order.algorithm)->flags | algorithm_at(j->order.rival)->flags;
    return j->order.kind == JOB_BLAME || flags & (ALGORITHM_SLOW | ALGORITHM_PROGRAM);
}

void jobs_close(job_pool *pool)
{
    double patience = 0.2;
    for (job *j = pool->first; j; j = j->next) {
        if (is_running(j) && must_clear_up(j))
            patience = 5;
        job_abandon(&(job *){j});
    }
    const double deadline = clock_seconds() + patience;
    jobs_collect(pool);
    while (pool->first && await_wake_up(pool, deadline))
        continue;
    if (!pool->first)
        wake_close(pool->wake);
}
