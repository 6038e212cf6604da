/* Brings a graph's decimal costs to one unit, in which no tree's cost can overflow. */
#ifndef CORE_COST_SCALE_H
#define CORE_COST_SCALE_H

#include "core/graph.h"

/* On entry edge e costs edges[e].cost * 10^exponents[e]. Rewrites the costs and sets the decimals.
 * `rounded` says that digits have been lost already. */
hcst_status cost_scale_apply(graph_parts *parts, const int16_t *exponents, bool rounded,
                             const hcst_notices *notices, hcst_error *error);

#endif
