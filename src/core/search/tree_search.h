/* Offers from one search that runs outward from the whole tree, no farther than the best bid, and
 * picks up where it left off after each graft. It is relaxed until a limit first rules out a
 * winner. From then on it is exact, and keeps to a focus around the competitors. */
#ifndef CORE_SEARCH_TREE_SEARCH_H
#define CORE_SEARCH_TREE_SEARCH_H

#include "core/search/target_bounds.h"

/* All zeros is ready for far_begin, and safe to free. */
typedef struct {
    search search;
    focus focus;
    int32_t newcomers; /* competitors that the focus does not take in */
    int64_t work;      /* ways found since the focus was aimed */
} far_offers;

void far_free(far_offers *f);

/* Takes in the contest as it stands. False if memory runs out. O(n). */
bool far_begin(far_offers *f, contest *c);

void far_admit(far_offers *f, contest *c, hcst_vertex v);
void far_withdraw(far_offers *f, hcst_vertex v);

/* Paths may now start at `v`, or its label has fallen. */
void far_add_start(far_offers *f, contest *c, hcst_vertex v);

/* Searches until nothing can beat the top bid. */
void far_settle(far_offers *f, contest *c);

/* Writes the top bid's path, and returns how many vertices it has. */
int32_t far_retrace(const far_offers *f, heap_entry top, hcst_vertex *vertices, bool *tied);

#endif
