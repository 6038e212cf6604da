/* Reduces a counterexample until no single part of it can be removed. */
#ifndef ANALYSIS_COUNTEREXAMPLES_REDUCE_H
#define ANALYSIS_COUNTEREXAMPLES_REDUCE_H

#include "analysis/counterexamples/comparison.h"

/* Returns a new counterexample whose ratio is at least `least_ratio`. The seed sets the order in
 * which parts are tried, and so decides which of the many minimal results is reached. */
counterexample reduce_case(comparison *c, const hcst_instance *start, cost_pair costs,
                           double least_ratio, uint64_t seed);

#endif
