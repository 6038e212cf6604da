/* Gives each vertex of the network a position. The positions depend on the graph alone, so a
 * vertex stays in one place on every step and under every heuristic. Each result has one finite
 * point for each vertex, in any scale and with y upward. The caller frees it. */
#ifndef LAYOUT_NETWORK_POSITIONS_H
#define LAYOUT_NETWORK_POSITIONS_H

#include <hcst/instance.h>

/* Whether the instance gives every vertex a position of its own. */
bool positions_are_given(const hcst_instance *instance);

/* Returns the given positions, or else a rough layout that needs no Graphviz. It takes O(n + m)
 * time. */
hcst_point *positions_quick(const hcst_instance *instance);

/* Sets `*positions` to the instance's own positions, or else a full layout, which can take seconds.
 * Naming an `engine` overrides the instance's positions; with NULL, the graph's size decides the
 * method. The instance need not have passed hcst_instance_settle. */
hcst_status positions_layout(const hcst_instance *instance, const char *engine,
                             hcst_point **positions, hcst_error *error);

#endif
