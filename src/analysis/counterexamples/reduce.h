/* One descent from a case to a case from which nothing can be removed. */
#ifndef ANALYSIS_COUNTEREXAMPLES_REDUCE_H
#define ANALYSIS_COUNTEREXAMPLES_REDUCE_H

#include "analysis/counterexamples/comparison.h"

/* Returns a new specimen whose ratio is at least `least_ratio`. The seed picks the order in which
 * parts are tried, and so which of many such cases it ends at. */
counterexample reduce_case(comparison *c, const counterexample *start, double least_ratio,
                           uint64_t seed);

#endif
