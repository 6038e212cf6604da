/* Works out the optimum at each hop limit of a sweep (see job.h), with one job at a time. */
#ifndef TUI_MODEL_OPTIMUM_SWEEP_H
#define TUI_MODEL_OPTIMUM_SWEEP_H

#include "tui/model/job.h"

/* A struct of zeros has not started. */
typedef struct {
    job *running;
    int count;                     /* How many of the sweep's hop limits have been tried. */
    hcst_cost costs[SWEEP_POINTS]; /* Each is HCST_NONE if the optimum was not proved in time. */
} optimum_sweep;

/* Collects the job if it has finished, and starts the next. `heuristics` is a job of the kind
 * JOB_SWEEP that has succeeded. */
void optimum_sweep_advance(optimum_sweep *optima, job_pool *pool, const job *heuristics);

/* Abandons the job, and forgets the costs. */
void optimum_sweep_drop(optimum_sweep *optima);

#endif
