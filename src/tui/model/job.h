/* Jobs: work done on other threads, so that keys never wait for it. Only the view's own thread may
 * call these functions. */
#ifndef TUI_MODEL_JOB_H
#define TUI_MODEL_JOB_H

#include <pthread.h>

#include "algorithms/take/taken_run.h"
#include "analysis/blame/blame.h"

#define SWEEP_POINTS 10

/* The cost of each of the paper's heuristics at `count` consecutive hop limits. */
typedef struct {
    hcst_hops first;
    int count;
    hcst_cost costs[SWEEP_POINTS][HCST_PAPER_HEURISTICS];
} sweep;

typedef enum { JOB_RUN, JOB_SWEEP, JOB_SHRINK, JOB_BLAME, JOB_MOVES } job_kind;

typedef struct {
    job_kind kind;
    algorithm algorithm, rival;
    run_options options; /* The job copies the takes. */
    bool drops_takes;    /* A run leaves out an illegal take, instead of failing. */
    int32_t step;        /* The find step whose moves are listed, or at which a take is tried. */
    size_t most_moves;
    /* Only the moves that join a flagged vertex get a final cost, or all moves if this is NULL. The
     * job frees the array. */
    bool *costed_vertices;
    /* The job waits this many seconds before it starts, in case it is cancelled at once. */
    double delay;
} job_order;

typedef struct job {
    job_order order;
    hcst_instance *instance; /* The job has its own copy, unless it has a subject. */
    struct job *subject;     /* The finished run that this job reads, or NULL. */
    int readers;             /* How many jobs have this one as their subject. */

    /* The results, which may be read once `finished` is set. */
    bool finished;
    hcst_status status;
    hcst_error error;
    outcome outcome;
    sweep sweep;
    hcst_instance *smaller;
    bool *dropped_takes; /* There is a flag for each take if the order has `drops_takes`. */
    blame_report blame;
    char notice[1024]; /* The work's last notice, or its first if takes were dropped. */

    /* The moves may be read while the job is still working out their final costs. */
    legal_moves moves;
    atomic_size_t moves_listed, moves_costed;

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

/* Works like jobs_start, for a job that reads the finished run `subject`. That run is not freed
 * until the new job is. */
job *jobs_start_reading(job_pool *pool, job *subject, job_order order, double seconds);

/* Returns a job that is already finished, and that owns `trace` and `instance`. It is for a trace
 * made elsewhere, such as a replay. */
job *jobs_hold(job_pool *pool, hcst_instance *instance, hcst_trace *trace);

/* Marks the jobs that have finished, frees the abandoned jobs, and starts any that were waiting for
 * a thread. */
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
    return j->order.kind != JOB_RUN || algorithm_is(j->order.algorithm, ALGORITHM_STOPPABLE) ||
           algorithm_is(j->order.algorithm, ALGORITHM_PROGRAM);
}

static inline bool job_succeeded(const job *j)
{
    return j && j->finished && j->status == HCST_OK;
}

/* Returns the first step that the user's takes changed in a successful run, or HCST_NONE. */
int32_t job_first_taken_step(const job *j);

/* Returns the first step of a run that breaks a rule, or HCST_NONE. Only a program's run or a
 * replay can have one, and then its cost means nothing. `j` may be NULL or unfinished. */
int32_t job_wrong_step(const job *j);

static inline bool job_is_wrong(const job *j)
{
    return job_wrong_step(j) != HCST_NONE;
}

#endif
