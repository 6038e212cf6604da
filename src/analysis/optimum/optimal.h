/* -a optimal: a cheapest tree with a proof, or else the best tree found with a lower bound. */
#ifndef ANALYSIS_OPTIMUM_OPTIMAL_H
#define ANALYSIS_OPTIMUM_OPTIMAL_H

#include "analysis/algorithm.h"

/* As algorithm_run. A notice says why, if the tree is not proved optimal. */
hcst_status optimal_run(const hcst_instance *instance, const run_options *options, outcome *result,
                        hcst_error *error);

#endif
