/* Work done on other threads, so that keys never wait for it. Only the view's thread calls these.
 */
#ifndef TUI_MODEL_JOB_H
#define TUI_MODEL_JOB_H

#include <pthread.h>

#include "algorithms/algorithm.h"

#define SWEEP_POINTS 10

/* Each of the paper's heuristics at a few hop limits in a row. */
typedef struct {
    hcst_hops first;
    int count;
    hcst_cost costs[SWEEP_POINTS][HCST_PAPER_HEURISTICS];
} sweep;

typedef enum { JOB_RUN, JOB_SWEEP, JOB_SHRINK } job_kind;

typedef struct {
    job_kind kind;
    algorithm algorithm, rival;
    run_options options;
} job_order;

typedef struct job {
    job_order order;
    hcst_instance *instance; /* its own copy */

    /* To be read once it has finished. */
    bool finished;
    hcst_status status;
    hcst_error error;
    outcome outcome;
    sweep sweep;
    hcst_instance *smaller;
    char notice[1024]; /* the last that the work gave */

    bool started, abandoned;
    atomic_bool cancel, done;
    pthread_t thread;
    pthread_mutex_t lock; /* guards `progress` */
    char progress[160];
    int wake;
    struct job *next;
} job;

typedef struct {
    job *first;
    int wake[2]; /* a pipe that turns readable when a job has news */
} job_pool;

void jobs_init(job_pool *pool);

/* Cancels everything. A heuristic cannot be stopped, so a long one is left to die with us. */
void jobs_close(job_pool *pool);

job *jobs_start(job_pool *pool, const hcst_instance *instance, job_order order);

/* A finished job that takes over a trace that was made elsewhere, and its instance. */
job *jobs_hold(job_pool *pool, hcst_instance *instance, hcst_trace *trace);

/* Marks the jobs that have finished, frees the abandoned ones, and starts those that waited. */
void jobs_collect(job_pool *pool);

/* Waits for a job, but no longer than `seconds`. */
void jobs_wait(job_pool *pool, const job *awaited, double seconds);

/* Gives up on `*j`, which may be NULL, and clears the pointer. */
void job_abandon(job **j);

/* Copies the latest progress line. */
const char *job_progress(job *j, char *line, size_t size);

static inline bool job_is_pending(const job *j)
{
    return j && !j->finished;
}

/* Whether it is under way or has succeeded, and has not been told to stop. */
static inline bool job_is_whole(const job *j)
{
    return j && !atomic_load(&j->cancel) && (!j->finished || j->status == HCST_OK);
}

/* The library's heuristics run to their end. */
static inline bool job_can_stop(const job *j)
{
    return j->order.kind != JOB_RUN || algorithm_is(j->order.algorithm, ALGORITHM_STOPPABLE);
}

static inline bool job_succeeded(const job *j)
{
    return j && j->finished && j->status == HCST_OK;
}

#endif
