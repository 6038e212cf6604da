/* Whether an instance has a tree at all. */
#ifndef CORE_VALIDATE_H
#define CORE_VALIDATE_H

#include <hcst/instance.h>

/* HCST_INFEASIBLE, with the names and the remedy, if a terminal's `distance` from the root is
 * above its limit. O(n). */
hcst_status validate_limits(const hcst_instance *instance, const hcst_hops *distance,
                            hcst_error *error);

#endif
