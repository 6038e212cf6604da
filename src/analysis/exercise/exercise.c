/* Finds exercises by rejection sampling: it draws random instances until one is suitable. */
#include "analysis/exercise/exercise.h"

#include <inttypes.h>
#include <string.h>

#include "analysis/exercise/quality.h"
#include "analysis/exercise/random_instance.h"
#include "heuristics/table.h"
#include "util/alloc.h"
#include "util/text.h"

#define FEWEST_VERTICES 4 /* with fewer, no limit can forbid a path and leave a choice */
#define MOST_DRAWS 150000 /* random instances to try for each exercise */

/* MM builds three trees, so it gets fewer terminals than the others. */
static int32_t terminal_count(exercise_request request)
{
    const int32_t usual = request.vertices < 6 ? 2 : request.vertices < 8 ? 3 : 4;
    return request.heuristic == &mm_heuristic ? MIN(usual, 3) : usual;
}

/* Tells whether two graphs have the same number of edges of each cost. This is always true of two
 * graphs that differ only in their vertices' names. */
static bool have_same_costs(const hcst_graph *a, const hcst_graph *b)
{
    int surplus[RANDOM_INSTANCE_DEAREST_EDGE + 1] = {0};
    for (hcst_edge_id e = 0; e < a->edge_count; e++)
        surplus[a->edges[e].cost]++;
    for (hcst_edge_id e = 0; e < b->edge_count; e++)
        surplus[b->edges[e].cost]--;
    return memcmp(surplus, (int[COUNT_OF(surplus)]){0}, sizeof surplus) == 0;
}

static bool is_new(const exercise_set *set, const hcst_instance *instance)
{
    for (int32_t i = 0; i < set->count; i++)
        if (have_same_costs(set->instances[i]->graph, instance->graph))
            return false;
    return true;
}

/* Returns the set's next exercise, or NULL if none is found. */
static hcst_instance *draw(const exercise_set *set, random_source *random)
{
    const exercise_request request = set->request;
    for (int32_t i = 0; i < MOST_DRAWS; i++) {
        hcst_instance *const instance =
            random_instance(random, request.vertices, terminal_count(request));
        if (quality_suits_exercise(instance, request.heuristic) && is_new(set, instance))
            return instance;
        hcst_instance_free(instance);
    }
    return NULL;
}

static void append(exercise_set *set, hcst_instance *instance)
{
    set->instances[set->count++] = instance;
    text words = {0};
    text_addf(&words, EXERCISE_NAME, set->count);
    instance->name = text_take(&words);
    text_addf(&words, "Exercise %d for %s, seed %" PRIu64, set->count,
              set->request.heuristic->title, set->request.seed);
    instance->title = text_take(&words);
}

hcst_status exercise_set_make(exercise_set *set, exercise_request request, int32_t count,
                              hcst_error *error)
{
    *set = (exercise_set){request, NEW(hcst_instance *, count), 0};
    if (request.vertices > RANDOM_INSTANCE_MOST_VERTICES)
        return hcst_fail(error, HCST_INFEASIBLE,
                         "%d vertices are too many to letter and to work by hand; ask for at most "
                         "%d",
                         request.vertices, RANDOM_INSTANCE_MOST_VERTICES);
    random_source random = {request.seed};
    for (hcst_instance *found; request.vertices >= FEWEST_VERTICES && set->count < count &&
                               (found = draw(set, &random)) != NULL;)
        append(set, found);
    if (set->count == count)
        return HCST_OK;
    if (set->count > 0)
        return hcst_fail(error, HCST_INFEASIBLE,
                         "found only %d different exercise%s of %d vertices for %s; ask for fewer, "
                         "or for more vertices",
                         set->count, plural(set->count), request.vertices,
                         request.heuristic->title);
    return hcst_fail(error, HCST_INFEASIBLE,
                     "found no graph of %d vert%s on which the limit binds%s with no ties; ask for "
                     "%d vertices",
                     request.vertices, request.vertices == 1 ? "ex" : "ices",
                     request.heuristic->phase2 ? " and Phase 2 gains," : "",
                     EXERCISE_USUAL_VERTICES);
}

void exercise_set_free(exercise_set *set)
{
    for (int32_t i = 0; i < set->count; i++)
        hcst_instance_free(set->instances[i]);
    free(set->instances);
    *set = (exercise_set){0};
}

hcst_instance *exercise_new(const hcst_heuristic *heuristic, uint64_t seed)
{
    exercise_set set;
    const exercise_request request = {heuristic, EXERCISE_USUAL_VERTICES, seed};
    hcst_instance *const instance = exercise_set_make(&set, request, 1, NULL) == HCST_OK
                                        ? must(hcst_instance_copy(set.instances[0]))
                                        : NULL;
    exercise_set_free(&set);
    return instance;
}
