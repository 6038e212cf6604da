/* Where each vertex is drawn. It depends on the graph alone, so that a vertex stays in one place
 * on every step and under every heuristic. Each result is one finite point for each vertex, in any
 * scale, with y upward, for the caller to free. */
#ifndef LAYOUT_NETWORK_POSITIONS_H
#define LAYOUT_NETWORK_POSITIONS_H

#include <hcst/instance.h>

/* Whether the instance gives every vertex a position of its own. */
bool positions_are_given(const hcst_instance *instance);

/* The given positions, else a rough layout that needs no Graphviz. O(n + m). */
hcst_point *positions_quick(const hcst_instance *instance);

/* The given positions, else Graphviz's, which can take seconds. Naming an `engine` overrides the
 * given positions; NULL picks one by the graph's size. The instance need not be settled. */
hcst_status positions_layout(const hcst_instance *instance, const char *engine,
                             hcst_point **positions, hcst_error *error);

#endif
