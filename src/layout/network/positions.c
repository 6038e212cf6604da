/* Chooses a method for the network by the graph's size and shape, and runs its stages in turn. */
#include "layout/network/positions.h"

#include <string.h>

#include "layout/network/engine.h"
#include "layout/network/stages.h"
#include "util/alloc.h"

#define MOST_FOR_NEATO 400 /* vertices and edges together */
#define MOST_FOR_SFDP 8000 /* vertices; that many take a few seconds */
#define SEED_BUDGET 240    /* vertices, over all the seeds that neato tries */
#define MOST_SEEDS 12
#define FEWEST_FILLED 21          /* vertices */
#define QUICK_OVERLAP_BUDGET 8000 /* vertices visited, over all the rounds */
#define FULL_OVERLAP_BUDGET 300000
#define MOST_OVERLAP_ROUNDS 200

static int32_t count_given(const hcst_instance *instance)
{
    int32_t count = 0;
    for (hcst_vertex v = 0; instance->positions && v < instance->graph->vertex_count; v++)
        count += vec_is_point(instance->positions[v]);
    return count;
}

bool positions_are_given(const hcst_instance *instance)
{
    return instance->positions && count_given(instance) == instance->graph->vertex_count;
}

static vec *copy_given(const hcst_instance *instance)
{
    return must(
        array_copy(instance->positions, (size_t)instance->graph->vertex_count, sizeof(vec)));
}

static void even_out(vec *points, hcst_vertex count, int32_t budget)
{
    /* A large graph gets few rounds, and a wide gap would then only scramble its crowded parts. */
    const double gap = (count > MOST_FOR_SFDP ? 0.1 : 0.6) * mean_spacing(points, count);
    remove_overlap(points, count, NULL, gap, MIN(budget / (count + 1), MOST_OVERLAP_ROUNDS));
}

/* Puts the vertex named "r", or else the first one, at the upper left. The root is not used for
 * this, because the positions must stay the same when the root changes. */
static void align(const hcst_instance *instance, const sparse_graph *s, vec *points)
{
    const hcst_vertex named = hcst_graph_vertex(instance->graph, "r");
    align_upper_left(points, s->vertex_count, named != HCST_NONE ? named : 0);
    if (count_given(instance) > 0)
        align_to_given(s, points, instance->positions);
}

hcst_point *positions_quick(const hcst_instance *instance)
{
    if (positions_are_given(instance))
        return copy_given(instance);
    sparse_graph s;
    sparsify(&s, instance->graph);
    vec *const points = NEW(vec, s.vertex_count);
    pivot_mds_layout(&s, points);
    even_out(points, s.vertex_count, QUICK_OVERLAP_BUDGET);
    align_level(points, s.vertex_count);
    align(instance, &s, points);
    sparsify_free(&s);
    return points;
}

/* neato's result depends much on its seed, so a small graph gets the best of several. */
static hcst_status lay_out_small(const sparse_graph *s, vec *points, hcst_error *error)
{
    const int seeds = CLAMP(SEED_BUDGET / (s->vertex_count + 1), 1, MOST_SEEDS);
    vec *const trial = NEW(vec, s->vertex_count);
    double least = INFINITY;
    hcst_status status = HCST_OK;
    for (int seed = 1; status == HCST_OK && seed <= seeds; seed++) {
        status = engine_layout(s, "neato", seed, trial, error);
        const double clutter = reduce_crossings_clutter(s, trial);
        if (clutter < least) {
            least = clutter;
            memcpy(points, trial, (size_t)s->vertex_count * sizeof *points);
        }
    }
    free(trial);
    return status;
}

/* Tells whether the graph is too well connected to have a natural drawing in the plane. A graph
 * that has one, such as a grid or a road map, has a diameter of about 2 sqrt(n) edges. */
static bool is_shapeless(const sparse_graph *s)
{
    return s->vertex_count >= FEWEST_FILLED && s->edge_count > 1.1 * s->vertex_count &&
           pivot_mds_diameter(s) < 1.5 * sqrt(s->vertex_count);
}

static hcst_status lay_out_by_size(const sparse_graph *s, vec *points, hcst_error *error)
{
    const bool small = s->vertex_count + s->edge_count <= MOST_FOR_NEATO, filled = is_shapeless(s);
    hcst_status status = HCST_OK;
    if (small)
        status = lay_out_small(s, points, error);
    else if (!filled && s->vertex_count <= MOST_FOR_SFDP)
        status = engine_layout(s, "sfdp", 1, points, error);
    else
        pivot_mds_layout(s, points);
    align_level(points, s->vertex_count);
    if (filled)
        fill_rectangle(s, points);
    if (small)
        reduce_crossings(s, points, filled);
    else
        even_out(points, s->vertex_count, FULL_OVERLAP_BUDGET);
    if (!filled)
        align_landscape(points, s->vertex_count);
    return status;
}

hcst_status positions_layout(const hcst_instance *instance, const char *engine,
                             hcst_point **positions, hcst_error *error)
{
    if (!engine && positions_are_given(instance)) {
        *positions = copy_given(instance);
        return HCST_OK;
    }
    sparse_graph s;
    sparsify(&s, instance->graph);
    *positions = NEW(vec, s.vertex_count);
    const hcst_status status = engine ? engine_layout(&s, engine, 1, *positions, error)
                                      : lay_out_by_size(&s, *positions, error);
    if (status != HCST_OK) {
        free(*positions);
        *positions = NULL;
    } else if (engine) {
        remove_overlap(*positions, s.vertex_count, NULL,
                       0.1 * mean_spacing(*positions, s.vertex_count), 1);
        align_level(*positions, s.vertex_count);
        align_upper_left(*positions, s.vertex_count, 0);
    } else {
        align(instance, &s, *positions);
    }
    sparsify_free(&s);
    return status;
}
