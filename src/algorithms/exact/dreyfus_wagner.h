/* Finds the optimum for few terminals, by Dreyfus and Wagner's dynamic program. */
#ifndef ALGORITHMS_EXACT_DREYFUS_WAGNER_H
#define ALGORITHMS_EXACT_DREYFUS_WAGNER_H

#include "algorithms/deadline.h"
#include "algorithms/depth_ranges.h"

/* Estimates the running time, in steps of about a nanosecond. Returns INFINITY if the table would
 * need more than 256 MB. */
double dreyfus_wagner_steps(const depth_ranges *ranges, bool limited);

/* Fills `tree` with a cheapest tree, or returns false if the deadline comes first. Unless `limited`
 * is set, it ignores the hop limits, and the tree may break them. There must be at least one
 * terminal. With k terminals it takes O(3^k n + 2^k m log n) time, or O(H (3^k n + 2^k m)) with
 * limits. */
bool dreyfus_wagner_solve(const depth_ranges *ranges, bool limited, const deadline *timer,
                          hcst_solution *tree);

#endif
