/* -a optimal: a cheapest tree with a proof, or else the best tree found with a lower bound. */
#ifndef ALGORITHMS_EXACT_OPTIMAL_H
#define ALGORITHMS_EXACT_OPTIMAL_H

#include "algorithms/algorithm.h"

/* As algorithm_run. A notice says why, if the tree is not proved optimal. */
hcst_status optimal_run(const hcst_instance *instance, const run_options *options, outcome *result,
                        hcst_error *error);

#endif
