/* Simulated annealing on trees. A move cuts off a few branches and routes each back. */
#ifndef ALGORITHMS_LOCAL_SEARCH_ANNEAL_H
#define ALGORITHMS_LOCAL_SEARCH_ANNEAL_H

#include "algorithms/deadline.h"
#include "algorithms/depth_ranges.h"
#include "core/random.h"

/* A round ends when either of its budgets is spent. */
typedef struct {
    uint64_t moves;
    uint64_t work;         /* as forest.work counts it */
    double temperature;    /* the first temperature, in mean edge costs of the tree */
    hcst_cost lower_bound; /* or HCST_NONE; a tree that meets it ends the round too */
} anneal_plan;

/* Cools once from `tree`, and replaces it with the best tree met. Returns the moves tried. */
uint64_t anneal(const depth_ranges *ranges, anneal_plan plan, random_source *random,
                const deadline *timer, hcst_solution *tree);

#endif
