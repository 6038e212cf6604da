/* Computes the outlook after each step of a trace, which is the lowest total cost that can still be
 * reached. It is the cost of the edges chosen so far, plus the optimum of the instance in which
 * those edges cost nothing. Any valid tree is called a completion, and a tree that reaches that
 * optimum is the step's best completion. */
#ifndef ANALYSIS_BLAME_OUTLOOK_H
#define ANALYSIS_BLAME_OUTLOOK_H

#include "algorithms/algorithm_table.h"

typedef struct {
    hcst_cost cost;        /* the outlook that the best completion found gives */
    hcst_cost lower_bound; /* The true outlook lies between this and `cost`. */
    int32_t completion;    /* an index into the list of completions */
} step_outlook;

static inline bool outlook_is_proved(step_outlook outlook)
{
    return outlook.lower_bound == outlook.cost;
}

typedef struct {
    step_outlook optimum; /* the outlook before any edge is chosen */
    step_outlook *steps;
    hcst_solution *completions; /* valid trees with their full costs; steps share them */
    size_t completion_count, completion_capacity;
    int32_t exact_searches; /* how many were needed */
} outlook_table;

static inline step_outlook outlook_before(const outlook_table *table, int32_t step)
{
    return step > 0 ? table->steps[step - 1] : table->optimum;
}

/* The trace's instance must have passed hcst_instance_settle. `options` give the seed, the effort
 * of each local search, the time limit for the whole table, `cancel` and `progress`. Every step
 * gets an outlook even if the work is stopped, and a notice then says why some are not proved. */
outlook_table outlook_table_new(const hcst_trace *trace, const run_options *options);
void outlook_table_free(outlook_table *table);

#endif
