/* Making an instance on which one algorithm costs more than another as small as it will go. */
#ifndef ANALYSIS_COUNTEREXAMPLES_SHRINK_H
#define ANALYSIS_COUNTEREXAMPLES_SHRINK_H

#include "algorithms/algorithm.h"

/* Takes a settled instance and gives a new, settled one, from which no single terminal, vertex or
 * edge can be removed. The vertices that are left keep their names, and the title gives both costs.
 * HCST_INFEASIBLE if `dearer` is not dearer. Once `options->cancel` is set, it gives the smallest
 * so far, or HCST_INFEASIBLE if that cut short a first run. Safe from any thread. */
hcst_status shrink_instance(const hcst_instance *instance, algorithm dearer, algorithm cheaper,
                            const run_options *options, hcst_instance **smaller, hcst_error *error);

#endif
