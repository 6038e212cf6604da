/* Computes the paper's counts for each pair of algorithms, and mean costs with Student's confidence
 * intervals. The interval of a ratio uses the delta method. */
#include "analysis/experiment/statistics.h"

#include <math.h>

#include "core/array.h"

pair_counts statistics_pair(const experiment *e, const experiment_cell *c, size_t first,
                            size_t second)
{
    pair_counts t = {0};
    for (int32_t vector = 0; vector < c->vector_count; vector++) {
        const hcst_cost *const costs = experiment_costs(e, c, vector);
        const hcst_cost saving = costs[second] - costs[first];
        hcst_cost *const sum = saving > 0 ? &t.sfos : &t.ssof;
        if (*sum > INT64_MAX - llabs(saving))
            return (pair_counts){.overflowed = true};
        *sum += llabs(saving);
        t.fos += saving > 0;
        t.sof += saving < 0;
    }
    return t;
}

hcst_status statistics_check(const experiment *e, hcst_error *error)
{
    for (const experiment_cell *c = e->cells; c < e->cells + e->cell_count; c++)
        for (size_t first = 0; first < e->algorithm_count; first++)
            for (size_t second = first + 1; second < e->algorithm_count; second++)
                if (statistics_pair(e, c, first, second).overflowed)
                    return hcst_fail(error, HCST_BAD_INPUT,
                                     "%s: the savings are too large to add up; use fewer "
                                     "vectors, or costs with fewer digits",
                                     c->source->path);
    return HCST_OK;
}

static bool is_in(pool p, const experiment_cell *c)
{
    return p.only ? c == p.only : p.hops == 0 || c->hops == p.hops;
}

pool_size statistics_size(const experiment *e, pool p)
{
    pool_size size = {0};
    for (const experiment_cell *c = e->cells; c < e->cells + e->cell_count; c++) {
        if (!is_in(p, c))
            continue;
        size.cells++;
        size.vectors += c->vector_count;
        size.unproved += c->unproved;
        for (int32_t vector = 0; vector < c->vector_count; vector++) {
            size.terminals += c->sizes[vector].terminals;
            size.dropped += c->sizes[vector].dropped;
        }
    }
    return size;
}

/* Returns the 97.5th percentile of Student's t distribution. Beyond the table, Fisher's expansion
 * is accurate to three places. */
static double student_t(int64_t freedom)
{
    static const double few[] = {NAN, 12.7062, 4.3027, 3.1824, 2.7764, 2.5706, 2.4469, 2.3646};
    if (freedom < (int64_t)COUNT_OF(few))
        return few[freedom];
    const double x = 1 / (double)freedom;
    return 1.959964 + x * (2.372271 + x * (2.822499 + x * 2.555850));
}

static double cost_unit(const experiment_cell *c)
{
    return pow(10, -c->source->instance->graph->decimals);
}

/* Estimates the mean of cost[place] - weight * cost[0] over a pool. */
static estimate pooled_mean(const experiment *e, pool p, size_t place, double weight)
{
    double sum = 0, sum_variance = 0;
    int64_t count = 0, freedom = 0;
    for (const experiment_cell *c = e->cells; c < e->cells + e->cell_count; c++) {
        if (!is_in(p, c))
            continue;
        double mean = 0, squares = 0; /* Welford's update */
        for (int32_t vector = 0; vector < c->vector_count; vector++) {
            const hcst_cost *const costs = experiment_costs(e, c, vector);
            const double value = (double)costs[place] - weight * (double)costs[0];
            const double delta = value - mean;
            mean += delta / (vector + 1);
            squares += delta * (value - mean);
        }
        const double unit = cost_unit(c), vectors = c->vector_count;
        sum += vectors * mean * unit;
        sum_variance += vectors * squares * unit * unit / MAX(vectors - 1, 1);
        count += c->vector_count;
        freedom += c->vector_count - 1;
    }
    return (estimate){sum / (double)count, student_t(freedom) * sqrt(sum_variance) / (double)count};
}

algorithm_means statistics_means(const experiment *e, pool p, size_t place)
{
    algorithm_means s = {.cost = pooled_mean(e, p, place, 0), .gain = {NAN, NAN}};
    const double baseline = pooled_mean(e, p, 0, 0).value;
    if (baseline > 0) { /* the delta method for a ratio of means */
        const double ratio = s.cost.value / baseline;
        s.gain =
            (estimate){100 * (1 - ratio), 100 * pooled_mean(e, p, place, ratio).margin / baseline};
    }
    return s;
}

widest_gap statistics_widest(const experiment *e, size_t first, size_t second)
{
    widest_gap widest = {0};
    long double record = 0;
    for (const experiment_cell *c = e->cells; c < e->cells + e->cell_count; c++) {
        const double unit = cost_unit(c);
        for (int32_t vector = 0; vector < c->vector_count; vector++) {
            const hcst_cost *const costs = experiment_costs(e, c, vector);
            const long double gap = (long double)llabs(costs[first] - costs[second]) * unit;
            if (gap > record) {
                record = gap;
                widest = (widest_gap){c, vector};
            }
        }
    }
    return widest;
}

hcst_hops statistics_next_hops(const experiment *e, hcst_hops hops)
{
    hcst_hops next = HCST_NONE;
    for (const experiment_cell *c = e->cells; c < e->cells + e->cell_count; c++)
        if (c->hops > hops && (next == HCST_NONE || c->hops < next))
            next = c->hops;
    return next;
}
