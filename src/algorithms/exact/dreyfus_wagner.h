/* The optimum for few terminals, by dynamic programming in the manner of Dreyfus and Wagner. */
#ifndef ALGORITHMS_EXACT_DREYFUS_WAGNER_H
#define ALGORITHMS_EXACT_DREYFUS_WAGNER_H

#include "algorithms/deadline.h"
#include "algorithms/depth_ranges.h"

/* The work of dreyfus_wagner_solve, in steps of about a nanosecond. INFINITY if it needs over 256
 * MB. */
double dreyfus_wagner_steps(const depth_ranges *ranges, bool limited);

/* Fills `tree` with a cheapest tree. Unless `limited` it ignores the hop limits, and the tree may
 * break them. False if it had to stop. There must be a terminal.
 * With k terminals, O(3^k n + 2^k m log n), or O(H (3^k n + 2^k m)) if limited. */
bool dreyfus_wagner_solve(const depth_ranges *ranges, bool limited, const deadline *timer,
                          hcst_solution *tree);

#endif
