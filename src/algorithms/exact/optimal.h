/* -a optimal: a cheapest tree with a proof, or else the best tree found with a lower bound. */
#ifndef ALGORITHMS_EXACT_OPTIMAL_H
#define ALGORITHMS_EXACT_OPTIMAL_H

#include "algorithms/algorithm.h"

extern const algorithm_row optimal_algorithm;

#endif
