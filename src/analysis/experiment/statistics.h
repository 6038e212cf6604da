/* The statistics of a finished experiment. An algorithm is identified by its place in the
 * experiment's list, and the first algorithm is the baseline. As in experiment.h, a "vector" is one
 * random set of terminals, and a "cell" holds the vectors for one graph, K and H. */
#ifndef ANALYSIS_EXPERIMENT_STATISTICS_H
#define ANALYSIS_EXPERIMENT_STATISTICS_H

#include "analysis/experiment/experiment.h"

/* The paper's four counts for two algorithms in one cell. */
typedef struct {
    int32_t fos, sof;     /* how often the first is cheaper, and how often the second is */
    hcst_cost sfos, ssof; /* the total saved by the first where it wins, and by the second */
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

/* A group of cells whose results are combined. It is the cell `only` or, if that is NULL, all cells
 * whose H is `hops`. A struct of zeros stands for every cell. */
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

/* These take an experiment that has passed statistics_check. */
pair_counts statistics_pair(const experiment *e, const experiment_cell *c, size_t first,
                            size_t second);
pool_size statistics_size(const experiment *e, pool p);

/* Returns an algorithm's mean cost and its gain over the baseline. Only the terminal sets are
 * random, so differences between cells do not widen a confidence interval. The gain's interval
 * pairs the algorithm's cost with the baseline's cost on the same terminal set. */
algorithm_means statistics_means(const experiment *e, pool p, size_t place);

/* Returns the terminal set on which two algorithms' costs differ most, or the first such set if
 * several tie. */
widest_gap statistics_widest(const experiment *e, size_t first, size_t second);

/* Returns the lowest H above `hops` that any cell has, or HCST_NONE. Pass 0 to get the first. */
hcst_hops statistics_next_hops(const experiment *e, hcst_hops hops);

#endif
