/* Recombination: taking from another tree the parts that are cheaper, a few edges at a time. */
#ifndef ALGORITHMS_LOCAL_SEARCH_RECOMBINE_H
#define ALGORITHMS_LOCAL_SEARCH_RECOMBINE_H

#include "algorithms/local_search/incumbent.h"

/* Afterwards the incumbent costs no more than `donor`, a valid tree. Small moves come first. */
void recombine_with(incumbent *best, const hcst_solution *donor);

#endif
