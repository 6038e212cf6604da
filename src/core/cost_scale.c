/* Chooses the fixed-point unit of a graph's costs, and converts each cost to it. */
#include "core/cost_scale.h"

#include <math.h>

#include "core/array.h"

#define MAX_DECIMALS 18
#define SIX_DIGITS 100000 /* a rounded cost must be at least this, to keep six digits */

static int64_t power_of_ten(int exponent)
{
    int64_t power = 1;
    while (exponent-- > 0)
        power *= 10;
    return power;
}

/* Returns an upper bound on the cost of any tree or simple path, in the unit of the input. */
static double tree_cost_bound(const graph_parts *parts, const int16_t *exponents)
{
    double sum = 0, highest = 0;
    for (hcst_edge_id e = 0; e < parts->edge_count; e++) {
        const double unit = exponents[e] ? pow(10, exponents[e]) : 1;
        const double cost = (double)parts->edges[e].cost * unit;
        sum += cost;
        highest = MAX(highest, cost);
    }
    return MIN(sum, highest * parts->vertex_count);
}

/* Returns the number of decimals that the costs need, or as many as fit without overflow. It is
 * negative if even whole numbers would overflow. */
static int choose_decimals(const graph_parts *parts, const int16_t *exponents)
{
    int decimals = 0;
    for (hcst_edge_id e = 0; e < parts->edge_count; e++)
        decimals = MAX(decimals, -exponents[e]);
    decimals = MIN(decimals, MAX_DECIMALS);
    const double bound = tree_cost_bound(parts, exponents);
    const hcst_cost max_cost = HCST_MAX_COST - HCST_MAX_COST / 1024; /* allows for rounding */
    while (decimals >= 0 && bound * pow(10, decimals) > (double)max_cost)
        decimals--;
    return decimals;
}

/* Returns digits * 10^shift, rounded to the nearest whole number. */
static hcst_cost shifted(int64_t digits, int shift, bool *inexact)
{
    if (shift >= 0)
        return digits ? digits * power_of_ten(shift) : 0;
    const int64_t divisor = -shift <= MAX_DECIMALS ? power_of_ten(-shift) : INT64_MAX;
    *inexact = digits % divisor != 0;
    return digits / divisor + (digits % divisor >= divisor - divisor / 2);
}

hcst_status cost_scale_apply(graph_parts *parts, const int16_t *exponents, bool rounded,
                             const hcst_notices *notices, hcst_error *error)
{
    parts->decimals = choose_decimals(parts, exponents);
    if (parts->decimals < 0)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "the costs are too large to add exactly, as a tree could cost over "
                         "2.3e18; use a larger unit");
    for (hcst_edge_id e = 0; e < parts->edge_count; e++) {
        hcst_edge *const edge = &parts->edges[e];
        bool inexact = false;
        edge->cost = shifted(edge->cost, exponents[e] + parts->decimals, &inexact);
        if (inexact && edge->cost < SIX_DIGITS)
            return hcst_fail(error, HCST_BAD_INPUT,
                             "the cost between %.80s and %.80s is too small to add exactly to "
                             "the others; round the costs to %d decimals",
                             parts->names[edge->u], parts->names[edge->v], parts->decimals);
        rounded |= inexact;
    }
    if (rounded)
        hcst_notify(notices, "rounded the costs to %d decimals, so that their sums are exact",
                    parts->decimals);
    return HCST_OK;
}
