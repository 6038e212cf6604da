/* Checks that an instance has a solution. It has one if each terminal's distance from the root, in
 * edges, is within its limit. */
#ifndef CORE_VALIDATE_H
#define CORE_VALIDATE_H

#include <hcst/instance.h>

/* Returns HCST_INFEASIBLE if some terminal's `distance` is above its limit. The message names the
 * terminals and a limit that would work. O(n). */
hcst_status validate_limits(const hcst_instance *instance, const hcst_hops *distance,
                            hcst_error *error);

#endif
