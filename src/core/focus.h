/* Bounds that steer an exact search toward the competitors. They come from the ball of vertices
 * that are cheapest to reach from those, and they close the rest of the graph. */
#ifndef CORE_FOCUS_H
#define CORE_FOCUS_H

#include "core/contest.h"
#include "core/search.h"

/* All zeros is ready for focus_aim, and safe to free. */
typedef struct {
    search ball;      /* relaxed, so it has one way to each vertex inside */
    hcst_cost radius; /* no offer that costs this or less leaves the ball */
    hcst_hops *toll;
    hcst_cost *ahead;
    hcst_hops cap;
    hcst_vertex *members; /* those of the ball that a path within the cap can use */
    int32_t member_count, target_count;
    heap targets; /* by toll */
} focus;

void focus_free(focus *f);

/* Works the bounds out anew. The ball stops at about `size` vertices or at `radius`, whichever
 * comes first. False if memory runs out. */
bool focus_aim(focus *f, const contest *c, int64_t size, hcst_cost radius);

/* Whether `v` competed when the focus was last aimed. */
static inline bool focus_has_target(const focus *f, hcst_vertex v)
{
    return search_cheapest(&f->ball, v, 0) != NULL;
}

static inline search_bounds focus_bounds(const focus *f)
{
    return (search_bounds){f->toll, f->cap, f->ahead};
}

#endif
