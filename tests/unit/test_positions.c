/* Both layouts, on the graphs that are easy to get wrong. */
#include <hcst/builder.h>
#include <stdio.h>
#include <string.h>

#include "io/examples.h"
#include "layout/network/positions.h"
#include "layout/plane.h"
#include "support/sample.h"
#include "support/unit.h"
#include "util/alloc.h"

/* The earlier vertex that `v` is joined to by its first or second edge, or HCST_NONE. */
typedef hcst_vertex joining(hcst_vertex v, int which);

static hcst_vertex isolated(hcst_vertex v, int which)
{
    (void)v, (void)which;
    return HCST_NONE;
}

static hcst_vertex star(hcst_vertex v, int which)
{
    return v > 0 && which == 0 ? 0 : HCST_NONE;
}

static hcst_vertex chains(hcst_vertex v, int which)
{
    return v % 7 > 0 && which == 0 ? v - 1 : HCST_NONE;
}

static hcst_vertex strip(hcst_vertex v, int which)
{
    return which == 0 ? (v % 6 > 0 ? v - 1 : HCST_NONE) : v >= 6 ? v - 6 : HCST_NONE;
}

static hcst_vertex tangle(hcst_vertex v, int which)
{
    return v > 0 ? (7919 + 104729 * which) % v : HCST_NONE;
}

/* With no root and no terminal. */
static hcst_instance *build(hcst_vertex count, joining *join)
{
    hcst_builder *const builder = hcst_builder_new();
    for (hcst_vertex v = 0, id; v < count; v++) {
        char name[16];
        snprintf(name, sizeof name, "%d", v);
        assert_int_equal(hcst_builder_vertex(builder, name, &id, NULL), HCST_OK);
        for (int which = 0; which < 2; which++)
            if (join(v, which) != HCST_NONE)
                hcst_builder_edge(builder, v, join(v, which), (hcst_decimal){.digits = v % 5},
                                  NULL);
    }
    hcst_instance *instance;
    assert_int_equal(hcst_builder_finish(builder, &instance, NULL, NULL), HCST_OK);
    return instance;
}

static vec *lay_out(const hcst_instance *instance, bool quick)
{
    vec *points = quick ? positions_quick(instance) : NULL;
    if (!quick)
        assert_int_equal(positions_layout(instance, NULL, &points, NULL), HCST_OK);
    return points;
}

/* Against the spacing of an even spread. */
static void assert_apart(const vec *points, hcst_vertex count, double share)
{
    const double least = share * mean_spacing(points, count);
    for (hcst_vertex v = 0; v < count; v++) {
        assert_true(isfinite(points[v].x) && isfinite(points[v].y));
        for (hcst_vertex w = 0; w < v; w++)
            assert_true(vec_distance(points[v], points[w]) >= least);
    }
}

static int count_crossings(const hcst_graph *graph, const vec *points)
{
    int count = 0;
    for (const hcst_edge *a = graph->edges; a < graph->edges + graph->edge_count; a++)
        for (const hcst_edge *b = graph->edges; b < a; b++)
            count += segments_cross(points[a->u], points[a->v], points[b->u], points[b->v]);
    return count;
}

TEST(any_graph_gets_distinct_places_and_the_same_ones_again)
{
    static joining *const kinds[] = {isolated, star, chains, strip, tangle};
    static const hcst_vertex counts[] = {0, 1, 2, 3, 24, 410};
    for (size_t i = 0; i < 2 * COUNT_OF(kinds) * COUNT_OF(counts); i++) {
        const hcst_vertex count = counts[i / 2 % COUNT_OF(counts)];
        hcst_instance *const instance = build(count, kinds[i / 2 / COUNT_OF(counts)]);
        vec *const first = lay_out(instance, i % 2), *const second = lay_out(instance, i % 2);
        assert_apart(first, count, 0.02);
        assert_memory_equal(first, second, (size_t)count * sizeof *first);
        free(first);
        free(second);
        hcst_instance_free(instance);
    }
}

TEST(the_examples_lie_level_with_no_crossing)
{
    for (size_t i = 0; i < example_count; i++) {
        hcst_instance *const instance = sample_example(examples[i].name);
        vec *const points = lay_out(instance, false);
        const vec size = extent_size(extent_of(points, instance->graph->vertex_count));
        assert_int_equal(count_crossings(instance->graph, points), 0);
        assert_true(size.x > size.y);
        free(points);
        hcst_instance_free(instance);
    }
}

TEST(even_the_quick_layout_unfolds_a_grid)
{
    hcst_instance *const instance = build(60, strip);
    vec *const points = lay_out(instance, true);
    assert_int_equal(count_crossings(instance->graph, points), 0);
    free(points);
    hcst_instance_free(instance);
}

TEST(a_tangle_is_spread_evenly)
{
    for (hcst_vertex count = 50; count <= 500; count *= 10) {
        hcst_instance *const instance = build(count, tangle);
        vec *const points = lay_out(instance, false);
        assert_apart(points, count, 0.4);
        free(points);
        hcst_instance_free(instance);
    }
}

TEST(given_positions_are_kept_however_few)
{
    static const hcst_vertex strides[] = {1, 5, 20, 30};
    for (size_t i = 0; i < 2 * COUNT_OF(strides); i++) {
        const hcst_vertex stride = strides[i / 2];
        hcst_instance *const instance = build(30, strip);
        instance->positions = NEW(vec, 30);
        for (hcst_vertex v = 0; v < 30; v++)
            instance->positions[v] = v % stride ? (vec){NAN, NAN} : (vec){v % 6 * 90, v - v % 6};
        vec *const points = lay_out(instance, i % 2);
        assert_int_equal(positions_are_given(instance), stride == 1);
        assert_apart(points, 30, 0.1);
        for (hcst_vertex v = 0; v < 30; v += stride)
            assert_memory_equal(&points[v], &instance->positions[v], sizeof(vec));
        free(points);
        hcst_instance_free(instance);
    }
}

TEST(an_engine_that_would_take_minutes_is_refused)
{
    hcst_instance *const instance = build(2000, strip);
    vec *points;
    hcst_error error;
    assert_int_equal(positions_layout(instance, "circo", &points, &error), HCST_BAD_INPUT);
    assert_non_null(strstr(error.message, "too long"));
    hcst_instance_free(instance);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_graph_gets_distinct_places_and_the_same_ones_again),
        cmocka_unit_test(the_examples_lie_level_with_no_crossing),
        cmocka_unit_test(even_the_quick_layout_unfolds_a_grid),
        cmocka_unit_test(a_tangle_is_spread_evenly),
        cmocka_unit_test(given_positions_are_kept_however_few),
        cmocka_unit_test(an_engine_that_would_take_minutes_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
