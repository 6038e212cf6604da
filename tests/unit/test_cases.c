/* What shrink and hunt promise of their results. */
#include <hcst/builder.h>
#include <string.h>

#include "analysis/counterexamples/comparison.h"
#include "analysis/counterexamples/hunt.h"
#include "analysis/counterexamples/instance_edit.h"
#include "analysis/counterexamples/shrink.h"
#include "io/load.h"
#include "support/sample.h"
#include "support/unit.h"
#include "util/alloc.h"

enum { VOSS, MINHIG, MAXHIG, MM, NRBI, IMPROVE, OPTIMAL };

static const run_options defaults;

static bool is_case(algorithm dearer, algorithm cheaper, const hcst_instance *instance)
{
    comparison c;
    comparison_init(&c, dearer, cheaper, &defaults, NULL);
    cost_pair unused;
    return comparison_is_case(&c, instance, &unused);
}

static bool is_case_without(algorithm dearer, algorithm cheaper, const hcst_instance *instance,
                            hcst_vertex vertex, hcst_edge_id edge)
{
    hcst_builder *const builder = must(hcst_builder_new());
    hcst_instance *less;
    assert_int_equal(hcst_builder_copy(builder, instance, vertex, edge, NULL), HCST_OK);
    assert_int_equal(hcst_builder_finish(builder, &less, NULL, NULL), HCST_OK);
    assert_int_equal(hcst_instance_settle(less, true, NULL, NULL), HCST_OK);
    const bool still = is_case(dearer, cheaper, less);
    hcst_instance_free(less);
    return still;
}

static void assert_minimal(algorithm dearer, algorithm cheaper, hcst_instance *instance)
{
    assert_true(is_case(dearer, cheaper, instance));
    for (hcst_edge_id e = 0; e < instance->graph->edge_count; e++)
        assert_false(is_case_without(dearer, cheaper, instance, HCST_NONE, e));
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        if (v != instance->root)
            assert_false(is_case_without(dearer, cheaper, instance, v, HCST_NONE));
        if (!hcst_is_terminal(instance, v))
            continue;
        const hcst_hops limit = instance->limits[v];
        instance->limits[v] = HCST_NONE;
        assert_false(is_case(dearer, cheaper, instance));
        instance->limits[v] = limit;
    }
}

TEST(nothing_more_can_be_removed_and_names_survive)
{
    int shrunk = 0;
    for (uint64_t seed = 0; seed < 200; seed++) {
        hcst_instance *const instance = sample_random(seed, 30), *smaller;
        const algorithm dearer = seed % 5, cheaper = seed / 5 % 5;
        const hcst_status status =
            shrink_instance(instance, dearer, cheaper, &defaults, &smaller, NULL);
        assert_int_equal(status, is_case(dearer, cheaper, instance) ? HCST_OK : HCST_INFEASIBLE);
        if (status == HCST_OK) {
            shrunk++;
            assert_minimal(dearer, cheaper, smaller);
            for (hcst_vertex v = 0; v < smaller->graph->vertex_count; v++)
                assert_int_not_equal(hcst_graph_vertex(instance->graph, smaller->graph->names[v]),
                                     HCST_NONE);
            assert_string_equal(smaller->graph->names[smaller->root],
                                instance->graph->names[instance->root]);
        }
        hcst_instance_free(smaller);
        hcst_instance_free(instance);
    }
    assert_true(shrunk >= 15);
}

static hcst_instance *from_dot(const char *dot)
{
    hcst_instance *instance;
    hcst_error error;
    assert_int_equal(load_bytes(dot, strlen(dot), "case", &instance, NULL, &error), HCST_OK);
    return instance;
}

#define TRIANGLE(to_1, to_2)                                                                       \
    "graph { root=r; hops=2; 1 [terminal=true]; 2 [terminal=true]; 3 [terminal=true];"             \
    "r -- 1 [cost=" to_1 "]; r -- 2 [cost=" to_2 "]; 1 -- 2 [cost=1]; 2 -- 3 [cost=1] }"

TEST(huge_costs_that_hold_each_other_up_become_small)
{
    hcst_instance *const instance = from_dot(TRIANGLE("400000000000000.5", "400000000000000.6"));
    hcst_instance *smaller;
    assert_int_equal(shrink_instance(instance, VOSS, MAXHIG, &defaults, &smaller, NULL), HCST_OK);
    assert_minimal(VOSS, MAXHIG, smaller);
    assert_true(dearest_edge(smaller->graph) < 10);
    hcst_instance_free(smaller);
    hcst_instance_free(instance);
}

static bool is_tie_independent(algorithm dearer, algorithm cheaper, const hcst_instance *instance)
{
    comparison c;
    comparison_init(&c, dearer, cheaper, &defaults, NULL);
    cost_pair known;
    assert_true(comparison_is_case(&c, instance, &known));
    return comparison_is_tie_independent(&c, instance, known);
}

TEST(a_case_that_depends_on_a_tie_is_recognized)
{
    hcst_instance *const tied = from_dot(TRIANGLE("3", "3")), *const clear =
                                                                  from_dot(TRIANGLE("3", "5"));
    assert_false(is_tie_independent(VOSS, MAXHIG, tied));
    assert_true(is_tie_independent(VOSS, MAXHIG, clear));
    hcst_instance_free(tied);
    hcst_instance_free(clear);
}

TEST(a_cancelled_shrink_gives_what_it_has)
{
    const atomic_bool cancel = true;
    hcst_instance *const instance = sample_example("figure2"), *smaller;
    assert_int_equal(
        shrink_instance(instance, VOSS, NRBI, &(run_options){.cancel = &cancel}, &smaller, NULL),
        HCST_OK);
    assert_int_equal(smaller->graph->edge_count, instance->graph->edge_count);
    assert_string_equal(smaller->title, "Voss costs 19 and NRBI costs 10.");
    hcst_instance_free(smaller);
    hcst_instance_free(instance);
}

TEST(a_run_that_was_cut_short_makes_no_case)
{
    const atomic_bool cancel = true;
    hcst_instance *const instance = sample_example("figure2"), *smaller;
    hcst_error error;
    assert_int_equal(shrink_instance(instance, VOSS, IMPROVE, &(run_options){.cancel = &cancel},
                                     &smaller, &error),
                     HCST_INFEASIBLE);
    assert_non_null(strstr(error.message, "interrupted"));
    hcst_instance_free(instance);
}

static void assert_rival(double time_limit, const char *words)
{
    hcst_instance *const instance = sample_example("figure2"), *smaller;
    const run_options options = {.time_limit = time_limit};
    assert_int_equal(shrink_instance(instance, VOSS, OPTIMAL, &options, &smaller, NULL), HCST_OK);
    assert_non_null(strstr(smaller->title, words));
    hcst_instance_free(smaller);
    hcst_instance_free(instance);
}

TEST(only_a_proved_tree_is_called_the_optimum)
{
    assert_rival(0, "and the optimum costs");
    assert_rival(1e-12, "and the best tree found costs");
}

TEST(a_hunt_ends_small_minimal_and_tie_independent)
{
    for (uint64_t seed = 1; seed <= SEEDS(2); seed++) {
        hcst_instance *found;
        assert_int_equal(hunt_instance((hunt_request){NRBI, MM, 8, false},
                                       &(run_options){.seed = seed}, &found, NULL),
                         HCST_OK);
        assert_true(found->graph->vertex_count <= 6);
        assert_minimal(NRBI, MM, found);
        assert_true(is_tie_independent(NRBI, MM, found));
        hcst_instance_free(found);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_more_can_be_removed_and_names_survive),
        cmocka_unit_test(huge_costs_that_hold_each_other_up_become_small),
        cmocka_unit_test(a_case_that_depends_on_a_tie_is_recognized),
        cmocka_unit_test(a_cancelled_shrink_gives_what_it_has),
        cmocka_unit_test(a_run_that_was_cut_short_makes_no_case),
        cmocka_unit_test(only_a_proved_tree_is_called_the_optimum),
        cmocka_unit_test(a_hunt_ends_small_minimal_and_tie_independent),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
