/* Shrinks an instance on which one algorithm costs more than another, while that stays true. */
#ifndef ANALYSIS_COUNTEREXAMPLES_SHRINK_H
#define ANALYSIS_COUNTEREXAMPLES_SHRINK_H

#include "algorithms/algorithm_table.h"

/* Gives a new instance from which no single terminal, vertex or edge can be removed. The remaining
 * vertices keep their names, and the title states both costs. `instance` must have passed
 * hcst_instance_settle. Returns HCST_INFEASIBLE if `dearer` does not cost more on it.
 *
 * When cancelled, it gives the smallest instance so far, or HCST_INFEASIBLE if the first two costs
 * were not yet known. It also fails if an outside program fails on any of the graphs tried. Any
 * thread may call this. */
hcst_status shrink_instance(const hcst_instance *instance, algorithm dearer, algorithm cheaper,
                            const run_options *options, hcst_instance **smaller, hcst_error *error);

#endif
