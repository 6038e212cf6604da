/* Simulated annealing on trees. A move cuts off a few branches and reconnects each of them. */
#ifndef ALGORITHMS_LOCAL_SEARCH_ANNEAL_H
#define ALGORITHMS_LOCAL_SEARCH_ANNEAL_H

#include "algorithms/deadline.h"
#include "algorithms/depth_ranges.h"
#include "core/random.h"

/* The settings of one round, which ends when it has used up either `moves` or `work`. */
typedef struct {
    uint64_t moves;
    uint64_t work;         /* as forest.work counts it */
    double temperature;    /* at the start, as a multiple of the tree's mean edge cost */
    hcst_cost lower_bound; /* A tree of this cost also ends the round. It may be HCST_NONE. */
} anneal_plan;

/* Runs one round from `tree`, and replaces it with the best tree seen. Returns the number of moves
 * tried. */
uint64_t anneal(const depth_ranges *ranges, anneal_plan plan, random_source *random,
                const deadline *timer, hcst_solution *tree);

#endif
