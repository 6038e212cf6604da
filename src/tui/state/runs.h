/* The problem being solved, and the runs of the algorithms on it. */
#ifndef TUI_STATE_RUNS_H
#define TUI_STATE_RUNS_H

#include "tui/model/job.h"
#include "tui/model/optimum_sweep.h"
#include "tui/model/undo_history.h"
#include "tui/state/status.h"

/* Above this many vertices, the view does not wait for a run to finish, and works out the offers
 * only when asked. */
#define LARGE_GRAPH 5000
#define INSTANT_EDGES 40 /* Up to this size, even the slow algorithms are worth waiting for. */
#define UNNOTICED_SECONDS 0.03 /* The user does not notice a wait this short. */

typedef struct {
    hcst_instance *problem; /* The document's instance with its defaults filled in, or NULL. */
    hcst_error obstacle;    /* Why the instance has no tree, if `problem` is NULL. */
    run_options options;    /* These have no takes. */
    job_pool jobs;
    job *by_algorithm[MOST_ALGORITHMS]; /* Each is NULL until it is needed. */
    job *replay, *sweep, *shrink;
    optimum_sweep optima;
    job *blame, *moves; /* These two jobs read the run on show. */
    take_set takes;
    bool hides_takes; /* The algorithm's own run is shown, even if there are takes. */
    job *taken;       /* The run with the takes. The runs in `by_algorithm` have none. */
    job *trial;       /* The run with one more take, while that take is being checked. */
    job *set_aside;   /* A replay whose problem has been edited. runs_drop leaves it alone. */
    int32_t set_aside_step;
    char *replay_path; /* The last trace replayed, which no export may overwrite. */
    algorithm algorithm, rival;
    bool versus;      /* The rival is shown side by side with the algorithm. */
    bool verdict_due; /* The user has yet to be told how the two compare. */
} run_set;

/* Abandons every run, and frees the problem. */
void runs_drop(run_set *runs);

/* Returns an algorithm's run, or NULL if there is no problem. A run that is not there yet is
 * started, and waited for if it will be brief. */
job *runs_start(run_set *runs, algorithm a);

/* Returns how many seconds a new run of an algorithm is worth waiting for. */
double runs_patience(const run_set *runs, algorithm a);

/* Starts the runs that the scoreboard shows. There must be a problem. */
void runs_start_scoreboard(run_set *runs);

/* Asks the slow jobs to stop with their best result so far, and tells the user. Returns false if
 * none was running. */
bool runs_stop(run_set *runs, status_line *status);

/* Returns whether the run on show is one that the user's takes have changed. */
static inline bool runs_show_takes(const run_set *runs)
{
    return runs->takes.list.count > 0 && runs->takes.algorithm == runs->algorithm &&
           !runs->replay && !runs->hides_takes;
}

/* Returns the run that is on show, or that will be once it has finished. It may be NULL. */
static inline job *runs_wanted(const run_set *runs)
{
    return runs->replay            ? runs->replay
           : runs->trial           ? runs->trial
           : runs_show_takes(runs) ? runs->taken
                                   : runs->by_algorithm[runs->algorithm];
}

/* Returns the run on the right of a comparison, which may be unfinished, or NULL. */
static inline job *runs_rival(const run_set *runs)
{
    return runs->versus ? runs->by_algorithm[runs->rival] : NULL;
}

/* Returns whether the user can take a decision in the run on show. */
static inline bool runs_allow_takes(const run_set *runs)
{
    return algorithm_at(runs->algorithm)->heuristic && !runs->replay && !runs->hides_takes;
}

/* Returns the title that an algorithm's result has, or its name until there is a result. */
const char *runs_title(const run_set *runs, algorithm a);

#endif
