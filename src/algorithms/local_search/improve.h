/* The local search of -a improve, which -a optimal uses too. */
#ifndef ALGORITHMS_LOCAL_SEARCH_IMPROVE_H
#define ALGORITHMS_LOCAL_SEARCH_IMPROVE_H

#include "algorithms/local_search/incumbent.h"

/* Improves the incumbent, with the seed and effort in its options. Returns the number of moves
 * tried. */
uint64_t improve_incumbent(incumbent *best);

#endif
