/* Makes exercises: small instances on which a student can work a heuristic by hand. An exercise has
 * letters for names, costs from 1 to 9, and positions at which no edges cross. The heuristic's run
 * on it, with HCST_READING_TEXT, keeps these promises:
 * - no choice is a tie;
 * - the hop limit matters: it forbids a cheaper path in Phase 1, and one more hop would lower both
 *   the heuristic's cost and the optimum;
 * - Phase 2, if there is one, gives a cheaper tree than Phase 1, so NRBI makes a swap;
 * - nothing is re-hung or pruned, and at most one terminal is skipped;
 * - in NRBI only terminals take turns, and a terminal's old path is the path that it joined by.
 * The number of terminals depends only on the heuristic and the number of vertices. */
#ifndef ANALYSIS_EXERCISE_EXERCISE_H
#define ANALYSIS_EXERCISE_EXERCISE_H

#include <hcst/heuristic.h>

#define EXERCISE_USUAL_VERTICES 8
#define EXERCISE_NAME "exercise-%02d" /* takes the exercise's number, counted from 1 */

typedef struct {
    const hcst_heuristic *heuristic;
    hcst_vertex vertices; /* how many, counting the root */
    uint64_t seed;
} exercise_request;

typedef struct {
    exercise_request request;
    hcst_instance **instances; /* settled, and named by EXERCISE_NAME */
    int32_t count;
} exercise_set;

/* Makes `count` exercises, no two of which are the same graph with its vertices renamed. Asking for
 * more gives the same exercises first, and then new ones. Returns HCST_INFEASIBLE if the search,
 * which has a fixed effort, finds too few. Free the set whatever the status. */
hcst_status exercise_set_make(exercise_set *set, exercise_request request, int32_t count,
                              hcst_error *error);
void exercise_set_free(exercise_set *set);

/* Returns the first exercise that `seed` gives, with the usual number of vertices, for the caller
 * to free. It takes some milliseconds. The result is NULL only for a heuristic whose Phase 2 almost
 * never lowers the cost. */
hcst_instance *exercise_new(const hcst_heuristic *heuristic, uint64_t seed);

#endif
