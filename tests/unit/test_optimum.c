/* improve and optimal on seeded small graphs, against brute force and against each other. */
#include "support/unit.h"

#include <string.h>

#include "analysis/optimum/borrow.h"
#include "analysis/optimum/subsets.h"
#include "io/alloc.h"
#include "support/sample.h"

static outcome run(const char *name, const hcst_instance *instance, run_options options)
{
    algorithm a;
    outcome result;
    assert_int_equal(algorithm_find(name, &a, NULL), HCST_OK);
    assert_int_equal(algorithm_run(a, instance, &options, &result, NULL), HCST_OK);
    assert_int_equal(hcst_solution_check(instance, &result.tree, NULL), HCST_OK);
    return result;
}

static hcst_cost cost_under(const char *name, const hcst_instance *instance, run_options options)
{
    outcome result = run(name, instance, options);
    outcome_free(&result);
    return result.tree.cost;
}

/* Tries every parent, and none, for `v` and each vertex after it. */
static void try_parents(const hcst_instance *instance, hcst_vertex v, hcst_solution *tree,
                        hcst_cost *least)
{
    const hcst_graph *const graph = instance->graph;
    if (tree->cost >= *least)
        return;
    if (v == graph->vertex_count) {
        if (hcst_solution_check(instance, tree, NULL) == HCST_OK)
            *least = tree->cost;
        return;
    }
    if (!hcst_is_terminal(instance, v))
        try_parents(instance, v + 1, tree, least);
    for (int32_t a = graph->first_arc[v]; v != instance->root && a < graph->first_arc[v + 1]; a++) {
        tree->parents[v] = graph->arcs[a].to;
        tree->cost += graph->arcs[a].cost;
        try_parents(instance, v + 1, tree, least);
        tree->cost -= graph->arcs[a].cost;
    }
    tree->parents[v] = HCST_NONE;
}

static hcst_cost brute_force(const hcst_instance *instance)
{
    hcst_solution tree;
    assert_true(hcst_solution_init(&tree, instance->graph));
    hcst_cost least = HCST_NO_CEILING;
    try_parents(instance, 0, &tree, &least);
    hcst_solution_free(&tree);
    return least;
}

TEST(the_examples_have_their_known_optima)
{
    static const struct {
        const char *name;
        hcst_cost optimum;
    } known[] = {{"figure1", 10}, {"figure2", 10},      {"figure3", 30},
                 {"rehang", 18},  {"open-steiner", 14}, {"nrbi-loses", 15}};
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        hcst_instance *const instance = sample_example(known[i].name);
        assert_int_equal(cost_under("optimal", instance, (run_options){0}), known[i].optimum);
        assert_int_equal(cost_under("improve", instance, (run_options){0}), known[i].optimum);
        hcst_instance_free(instance);
    }
}

TEST(optimal_agrees_with_brute_force)
{
    for (uint64_t seed = 0; seed < 4000; seed++) {
        hcst_instance *const instance = sample_random(seed, 9);
        outcome result = run("optimal", instance, (run_options){0});
        assert_true(result.proved);
        assert_int_equal(result.tree.cost, brute_force(instance));
        assert_int_equal(result.lower_bound, result.tree.cost);
        outcome_free(&result);
        hcst_instance_free(instance);
    }
}

/* Each step of Phase 3 shows a valid tree with depths for labels, and each move a cheaper one.
 * Returns the number of moves. */
static int32_t check_third_phase(const hcst_instance *instance, const outcome *result)
{
    const size_t count = (size_t)instance->graph->vertex_count;
    hcst_state state;
    hcst_solution tree;
    hcst_hops *const depths = NEW(hcst_hops, count);
    assert_true(hcst_state_init(&state, result->trace));
    assert_true(hcst_solution_init(&tree, instance->graph));
    int32_t moves = 0;
    for (int32_t i = 0; i < result->trace->step_count; i++) {
        hcst_state_seek(&state, i);
        const hcst_step *const step = hcst_state_step(&state);
        assert_int_equal(step->kind == HCST_STEP_RESULT, i == result->trace->step_count - 1);
        if (step->phase < 3)
            continue;
        for (size_t v = 0; v < count; v++)
            tree.parents[v] = state.marks[v].parent;
        tree.cost = step->cost;
        assert_int_equal(hcst_solution_check(instance, &tree, NULL), HCST_OK);
        hcst_solution_depths(instance, &tree, depths);
        for (size_t v = 0; v < count; v++)
            assert_int_equal(state.marks[v].label, depths[v]);
        assert_non_null(step->note);
        assert_true(step->kind == HCST_STEP_MOVE ? step->cost < step[-1].cost
                                                 : step->cost == step[-1].cost);
        moves += step->kind == HCST_STEP_MOVE;
    }
    assert_memory_equal(tree.parents, result->tree.parents, count * sizeof *tree.parents);
    hcst_solution_free(&tree);
    hcst_state_free(&state);
    free(depths);
    return moves;
}

static void check_traces(const char *name, hcst_vertex most_vertices, uint64_t seeds)
{
    int32_t moves = 0;
    for (uint64_t seed = 0; seed < seeds; seed++) {
        hcst_instance *const instance = sample_random(seed, most_vertices);
        run_options options = {.seed = seed, .effort = 400};
        outcome plain = run(name, instance, options);
        options.traced = true;
        outcome traced = run(name, instance, options);
        assert_memory_equal(plain.tree.parents, traced.tree.parents,
                            (size_t)instance->graph->vertex_count * sizeof(hcst_vertex));
        assert_true(plain.tree.cost <= cost_under("nrbi", instance, (run_options){0}));
        assert_string_equal(traced.trace->algorithm, name);
        moves += check_third_phase(instance, &traced);
        outcome_free(&plain);
        outcome_free(&traced);
        hcst_instance_free(instance);
    }
    assert_true(moves > 100);
}

TEST(improve_steps_from_one_valid_tree_to_a_cheaper_one)
{
    check_traces("improve", 80, 400);
}

TEST(so_does_optimal)
{
    check_traces("optimal", 13, 2000);
}

TEST(improve_finds_the_optimum_of_small_graphs)
{
    int32_t missed = 0;
    for (uint64_t seed = 0; seed < 500; seed++) {
        hcst_instance *const instance = sample_random(seed, 13);
        missed += cost_under("improve", instance, (run_options){0}) !=
                  cost_under("optimal", instance, (run_options){0});
        hcst_instance_free(instance);
    }
    assert_int_equal(missed, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_examples_have_their_known_optima),
        cmocka_unit_test(optimal_agrees_with_brute_force),
        cmocka_unit_test(improve_steps_from_one_valid_tree_to_a_cheaper_one),
        cmocka_unit_test(so_does_optimal),
        cmocka_unit_test(improve_finds_the_optimum_of_small_graphs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
