/* Tells a long run when to stop, because time is up or it was cancelled, and reports its
 * progress. */
#ifndef ALGORITHMS_DEADLINE_H
#define ALGORITHMS_DEADLINE_H

#include "algorithms/algorithm_table.h"
#include "util/clock.h"

typedef struct {
    const run_options *options;
    double started;
} deadline;

static inline deadline deadline_start(const run_options *options)
{
    return (deadline){options, clock_seconds()};
}

static inline double deadline_elapsed(const deadline *d)
{
    return clock_seconds() - d->started;
}

static inline bool deadline_reached(const deadline *d)
{
    const double limit = d->options->time_limit;
    return run_is_cancelled(d->options) || (limit > 0 && deadline_elapsed(d) >= limit);
}

/* Says why the deadline was reached, in words that can follow "the search". */
static inline const char *deadline_reason(const deadline *d)
{
    return run_is_cancelled(d->options) ? "was interrupted" : "ran out of time";
}

/* Reports one line of progress. `bound` may be HCST_NONE. */
void deadline_report(const deadline *d, const hcst_graph *graph, const char *stage, hcst_cost cost,
                     hcst_cost bound);

#endif
