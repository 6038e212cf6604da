/* The statistics of a finished experiment. An algorithm is identified by its place in the
 * experiment's list, and the first one is the baseline. */
#ifndef ANALYSIS_EXPERIMENT_STATISTICS_H
#define ANALYSIS_EXPERIMENT_STATISTICS_H

#include "analysis/experiment/experiment.h"

/* The paper's four counts for two algorithms in one cell. */
typedef struct {
    int32_t fos, sof;     /* how often the first is cheaper, and how often the second is */
    hcst_cost sfos, ssof; /* the sums of their savings */
    bool overflowed;      /* A sum overflowed, and the other fields are 0. */
} pair_counts;

/* A mean, and half the width of its 95 % confidence interval. Either is NAN if there is none. */
typedef struct {
    double value, margin;
} estimate;

typedef struct {
    estimate cost; /* in the file's units */
    estimate gain; /* the part of the baseline's mean cost that is saved, in per cent */
} algorithm_means;

/* The cells to pool: just `only`, or, if that is NULL, all whose H is `hops`. A struct of zeros
 * pools every cell. */
typedef struct {
    const experiment_cell *only;
    hcst_hops hops;
} pool;

typedef struct {
    size_t cells;
    int64_t vectors, terminals, dropped, unproved;
} pool_size;

typedef struct {
    const experiment_cell *cell; /* NULL if the two always tie */
    int32_t vector;
} widest_gap;

/* Returns HCST_BAD_INPUT if a sum of savings overflows. */
hcst_status statistics_check(const experiment *e, hcst_error *error);

/* These take an experiment that has passed that check. */
pair_counts statistics_pair(const experiment *e, const experiment_cell *c, size_t first,
                            size_t second);
pool_size statistics_size(const experiment *e, pool p);

/* Returns an algorithm's mean cost and its gain over the baseline. The cells are fixed and only
 * their vectors are random, so differences between cells do not widen an interval. The gain's
 * interval treats the two costs of each vector as a pair. */
algorithm_means statistics_means(const experiment *e, pool p, size_t place);

/* Returns the first vector on which two algorithms differ most. */
widest_gap statistics_widest(const experiment *e, size_t first, size_t second);

/* Returns the lowest H above `hops` that any cell has, or HCST_NONE. Pass 0 to get the first. */
hcst_hops statistics_next_hops(const experiment *e, hcst_hops hops);

#endif
