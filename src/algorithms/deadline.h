/* When a long run must stop, and where it tells of its progress. */
#ifndef ALGORITHMS_DEADLINE_H
#define ALGORITHMS_DEADLINE_H

#include "algorithms/algorithm.h"
#include "util/clock.h"

typedef struct {
    const run_options *options;
    double started;
} watch;

static inline watch watch_start(const run_options *options)
{
    return (watch){options, clock_seconds()};
}

static inline double watch_elapsed(const watch *w)
{
    return clock_seconds() - w->started;
}

static inline bool watch_cancelled(const watch *w)
{
    return run_is_cancelled(w->options);
}

static inline bool watch_must_stop(const watch *w)
{
    const double limit = w->options->time_limit;
    return watch_cancelled(w) || (limit > 0 && watch_elapsed(w) >= limit);
}

/* Why watch_must_stop holds, in words that follow "the search". */
static inline const char *watch_reason(const watch *w)
{
    return watch_cancelled(w) ? "was interrupted" : "ran out of time";
}

/* One line of progress. `bound` may be HCST_NONE. */
void watch_report(const watch *w, const hcst_graph *graph, const char *stage, hcst_cost cost,
                  hcst_cost bound);

#endif
