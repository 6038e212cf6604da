/* Makes small random instances on a triangular lattice. An edge joins only neighbouring points, so
 * no two edges cross, and each has the same room for its cost. */
#ifndef ANALYSIS_EXERCISE_RANDOM_INSTANCE_H
#define ANALYSIS_EXERCISE_RANDOM_INSTANCE_H

#include <hcst/instance.h>

#include "core/random.h"

#define RANDOM_INSTANCE_MOST_VERTICES                                                              \
    24 /* one for each letter but l and o, which look like digits */
#define RANDOM_INSTANCE_DEAREST_EDGE 9

/* Returns a settled instance with positions, which the caller frees. The root is the leftmost
 * vertex and is called r, and the others are lettered from left to right. H is the least feasible
 * hop limit, or one more than that. `terminals` must be less than `vertices`. */
hcst_instance *random_instance(random_source *random, hcst_vertex vertices, int32_t terminals);

#endif
