/* Draws the small random instances on which a program is graded. */
#ifndef ANALYSIS_GRADE_TEST_GRAPHS_H
#define ANALYSIS_GRADE_TEST_GRAPHS_H

#include <hcst/instance.h>

/* Returns the instance with that index for a seed, ready to solve. It is connected, and has whole
 * costs, a hop limit and a terminal. Terminals have limits of their own only if `with_limits`. */
hcst_instance *test_graph_draw(uint64_t seed, int64_t index, bool with_limits);

#endif
