/* Solves an experiment's random sets of terminals, which are called vectors, on several threads.
 * The costs do not depend on the number of threads. */
#ifndef ANALYSIS_EXPERIMENT_WORKERS_H
#define ANALYSIS_EXPERIMENT_WORKERS_H

#include "analysis/experiment/experiment.h"

/* This is called on the caller's thread a few times a second, with the fraction done, from 0 to
 * 1. */
typedef void workers_progress(double part, double seconds);

/* Runs until every vector is solved, a run fails or the experiment is cancelled. Each cell's
 * `solved` then tells how far it got. */
hcst_status workers_run(experiment *e, int jobs, workers_progress *progress, hcst_error *error);

#endif
