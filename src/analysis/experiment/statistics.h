/* What the costs of a finished experiment add up to. An algorithm is named by its place in the
 * experiment's list, and the first is the baseline. */
#ifndef ANALYSIS_EXPERIMENT_STATISTICS_H
#define ANALYSIS_EXPERIMENT_STATISTICS_H

#include "analysis/experiment/experiment.h"

/* The paper's four counts for two algorithms in one cell. */
typedef struct {
    int32_t fos, sof;     /* the vectors where the first is cheaper, and the second */
    hcst_cost sfos, ssof; /* the sums of their savings */
    bool overflowed;      /* a sum is too large to hold, and the rest is then 0 */
} pair_counts;

/* A mean, and half the width of its 95 % confidence interval. Either is NAN if there is none. */
typedef struct {
    double value, margin;
} estimate;

typedef struct {
    estimate cost; /* in the file's units */
    estimate gain; /* the part of the baseline's mean cost that is saved, in per cent */
} algorithm_means;

/* Some cells: one, or with no `only` all that have these `hops`. */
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

/* HCST_BAD_INPUT if a sum of savings is too large to hold. */
hcst_status statistics_check(const experiment *e, hcst_error *error);

/* These take an experiment that has passed that check. */
pair_counts statistics_pair(const experiment *e, const experiment_cell *c, size_t first,
                            size_t second);
pool_size statistics_size(const experiment *e, pool p);

/* The cells are fixed and only their vectors are random, so the spread between cells does not
 * widen an interval. That of the gain pairs the two costs of each vector. */
algorithm_means statistics_means(const experiment *e, pool p, size_t place);

/* The first vector on which two algorithms differ most. */
widest_gap statistics_widest(const experiment *e, size_t first, size_t second);

/* The lowest H of any cell that is above `hops`, or HCST_NONE. Start from 0. */
hcst_hops statistics_next_hops(const experiment *e, hcst_hops hops);

#endif
