/* Jobs: work done on other threads, so that keys never wait for it. Only the view's own thread may
 * call these functions. */
#ifndef TUI_MODEL_JOB_H
#define TUI_MODEL_JOB_H

#include <pthread.h>

#include "algorithms/algorithm.h"

#define SWEEP_POINTS 10

/* The cost of each of the paper's heuristics at `count` consecutive hop limits. */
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
    hcst_instance *instance; /* The job has its own copy. */

    /* The results, which may be read once `finished` is set. */
    bool finished;
    hcst_status status;
    hcst_error error;
    outcome outcome;
    sweep sweep;
    hcst_instance *smaller;
    char notice[1024]; /* The last notice that the work gave. */

    bool started, abandoned;
    atomic_bool cancel, done;
    pthread_t thread;
    pthread_mutex_t lock; /* This guards `progress`. */
    char progress[160];
    int wake;
    struct job *next;
} job;

typedef struct {
    job *first;
    int wake[2]; /* This pipe turns readable when a job makes progress or ends. */
} job_pool;

void jobs_init(job_pool *pool);

/* Cancels every job, and waits briefly for them. A heuristic cannot be stopped, so one that is
 * still running ends with the process. */
void jobs_close(job_pool *pool);

/* Starts a job on a copy of `instance`, and waits up to `seconds` for it to finish. */
job *jobs_start(job_pool *pool, const hcst_instance *instance, job_order order, double seconds);

/* Returns a finished job that takes over a trace made elsewhere, and its instance. */
job *jobs_hold(job_pool *pool, hcst_instance *instance, hcst_trace *trace);

/* Marks the jobs that have finished, frees the abandoned ones, and starts those that waited. */
void jobs_collect(job_pool *pool);

/* Cancels `*j`, which may be NULL, and clears the pointer. The pool frees the job later. */
void job_abandon(job **j);

/* Copies the latest progress line into `line`, and returns it. */
const char *job_progress(job *j, char *line, size_t size);

static inline bool job_is_pending(const job *j)
{
    return j && !j->finished;
}

/* Returns whether the job is under way or has succeeded, and has not been told to stop. */
static inline bool job_is_whole(const job *j)
{
    return j && !atomic_load(&j->cancel) && (!j->finished || j->status == HCST_OK);
}

/* Returns whether cancelling the job ends it early. */
static inline bool job_can_stop(const job *j)
{
    return j->order.kind != JOB_RUN || algorithm_is(j->order.algorithm, ALGORITHM_STOPPABLE);
}

static inline bool job_succeeded(const job *j)
{
    return j && j->finished && j->status == HCST_OK;
}

#endif
