/* -a improve: local search from NRBI's tree. */
#ifndef ALGORITHMS_LOCAL_SEARCH_IMPROVE_H
#define ALGORITHMS_LOCAL_SEARCH_IMPROVE_H

#include "algorithms/local_search/incumbent.h"

/* The search alone, with the seed and effort of the incumbent's options. Returns the moves tried.
 */
uint64_t improve_incumbent(incumbent *best);

#endif
