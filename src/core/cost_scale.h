/* Converts a graph's decimal costs to integers in one common unit, chosen so that the cost of a
 * tree cannot overflow. */
#ifndef CORE_COST_SCALE_H
#define CORE_COST_SCALE_H

#include "core/graph.h"

/* On entry, edge e costs edges[e].cost * 10^exponents[e]. This rewrites the costs in the common
 * unit and sets `parts->decimals`. `rounded` says that parsing has lost digits already. Returns
 * HCST_BAD_INPUT if no unit suits all the costs. O(m). */
hcst_status cost_scale_apply(graph_parts *parts, const int16_t *exponents, bool rounded,
                             const hcst_notices *notices, hcst_error *error);

#endif
