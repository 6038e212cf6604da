/* Recombines two trees: copies the cheaper parts of one into the other, a few edges at a time. */
#ifndef ALGORITHMS_LOCAL_SEARCH_RECOMBINE_H
#define ALGORITHMS_LOCAL_SEARCH_RECOMBINE_H

#include "algorithms/local_search/incumbent.h"

/* `donor` must be a valid tree. Afterwards the incumbent costs no more than it. The smallest
 * improvements are made first. */
void recombine_with(incumbent *best, const hcst_solution *donor);

#endif
