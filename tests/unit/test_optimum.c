/* improve and optimal on seeded small graphs, against brute force and against each other. */
#include "support/unit.h"

#include <string.h>

#include "algorithms/exact/cbc.h"
#include "algorithms/exact/dual_ascent.h"
#include "support/sample.h"
#include "util/alloc.h"

static const run_options defaults = {0};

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
        assert_int_equal(cost_under("optimal", instance, defaults), known[i].optimum);
        assert_int_equal(cost_under("improve", instance, defaults), known[i].optimum);
        hcst_instance_free(instance);
    }
}

TEST(optimal_agrees_with_brute_force)
{
    for (uint64_t seed = 0; seed < SEEDS(4000); seed++) {
        hcst_instance *const instance = sample_random(seed, 9);
        outcome result = run("optimal", instance, defaults);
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
        assert_int_equal(step->note == NULL,
                         step->kind == HCST_STEP_MOVE); /* the facts word a move */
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
    for (uint64_t seed = 0; seed < SEEDS(seeds); seed++) {
        hcst_instance *const instance = sample_random(seed, most_vertices);
        run_options options = {.seed = seed, .effort = 400};
        outcome plain = run(name, instance, options);
        options.traced = true;
        outcome traced = run(name, instance, options);
        assert_memory_equal(plain.tree.parents, traced.tree.parents,
                            (size_t)instance->graph->vertex_count * sizeof(hcst_vertex));
        assert_true(plain.tree.cost <= cost_under("nrbi", instance, defaults));
        assert_string_equal(traced.trace->algorithm, name);
        moves += check_third_phase(instance, &traced);
        outcome_free(&plain);
        outcome_free(&traced);
        hcst_instance_free(instance);
    }
    assert_true(moves > SEEDS(100));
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
    for (uint64_t seed = 0; seed < SEEDS(500); seed++) {
        hcst_instance *const instance = sample_random(seed, 13);
        missed +=
            cost_under("improve", instance, defaults) != cost_under("optimal", instance, defaults);
        hcst_instance_free(instance);
    }
    assert_int_equal(missed, 0);
}

/* Checks the bound that dual ascent gives, and returns CBC's optimum from Voss's tree, with or
 * without the arcs that the bound rules out. HCST_NONE if it cannot be run. */
static hcst_cost solve_model(const depth_ranges *ranges, bool layered, bool thinned,
                             hcst_cost optimum)
{
    const deadline timer = deadline_start(&defaults);
    outcome voss = run("voss", ranges->instance, defaults);
    layered_graph digraph;
    assert_true(layered_graph_init(&digraph, ranges, layered));
    const dual_solution dual = dual_ascent_run(&digraph, &voss.tree, UINT64_MAX, &timer);
    assert_true(dual.bound <= optimum);
    if (thinned)
        dual_ascent_drop_arcs(&dual, &digraph, &voss.tree);
    cbc_answer answer;
    hcst_error error = {0};
    if (cbc_solve(&digraph, &voss.tree, 0, &timer, &answer, &error) == HCST_OK)
        assert_int_equal(answer.tree.cost, answer.bound);
    else if (!strstr(error.message, "not on the PATH"))
        fail_msg("%s", error.message);
    hcst_solution_free(&answer.tree);
    free(dual.reduced);
    layered_graph_free(&digraph);
    outcome_free(&voss);
    return answer.finished ? answer.bound : HCST_NONE;
}

/* Only graphs on which Voss's tree is not optimal, so that CBC has something to find. */
TEST(cbc_agrees_with_brute_force_on_both_models)
{
    hcst_cost found = 0;
    for (uint64_t seed = 0, tried = 0; tried < SEEDS(120) && found != HCST_NONE; seed++) {
        hcst_instance *const instance = sample_random(seed, 10);
        const hcst_cost optimum = cost_under("optimal", instance, defaults);
        if (optimum < cost_under("voss", instance, defaults)) {
            depth_ranges ranges;
            depth_ranges_init(&ranges, instance);
            found = solve_model(&ranges, tried & 1, tried & 2, optimum);
            assert_true(found == HCST_NONE || (found == optimum && found == brute_force(instance)));
            depth_ranges_free(&ranges);
            tried++;
        }
        hcst_instance_free(instance);
    }
    if (found == HCST_NONE)
        skip();
}

static void check_ascent(const depth_ranges *ranges, bool layered, const hcst_solution *optimal)
{
    const deadline timer = deadline_start(&defaults);
    outcome voss = run("voss", ranges->instance, defaults);
    layered_graph digraph;
    assert_true(layered_graph_init(&digraph, ranges, layered));
    const dual_solution dual = dual_ascent_run(&digraph, &voss.tree, UINT64_MAX, &timer);
    assert_true(dual.bound <= optimal->cost);
    bool *const used = NEW(bool, digraph.arc_count);
    layered_graph_mark_tree(&digraph, optimal, used);
    hcst_cost total = dual.bound;
    for (int32_t a = 0; a < digraph.arc_count; a++) {
        assert_true(dual.reduced[a] >= 0);
        total += used[a] ? dual.reduced[a] : 0;
    }
    assert_true(total <= optimal->cost);
    free(used);
    free(dual.reduced);
    layered_graph_free(&digraph);
    outcome_free(&voss);
}

TEST(the_bound_and_reduced_costs_never_exceed_the_optimum)
{
    for (uint64_t seed = 0; seed < SEEDS(3000); seed++) {
        hcst_instance *const instance = sample_random(seed, 12);
        outcome optimal = run("optimal", instance, defaults);
        depth_ranges ranges;
        depth_ranges_init(&ranges, instance);
        check_ascent(&ranges, false, &optimal.tree);
        check_ascent(&ranges, true, &optimal.tree);
        depth_ranges_free(&ranges);
        outcome_free(&optimal);
        hcst_instance_free(instance);
    }
}

TEST(a_cancelled_run_keeps_nrbis_tree_and_claims_nothing)
{
    const atomic_bool cancel = true;
    hcst_instance *const instance = sample_example("nrbi-loses");
    const run_options options = {.cancel = &cancel, .traced = true};
    assert_int_equal(cost_under("improve", instance, options), 16);
    outcome result = run("optimal", instance, options);
    assert_int_equal(result.tree.cost, 16);
    assert_false(result.proved);
    assert_in_range(result.lower_bound, 0, 15);
    assert_string_equal(result.trace->title, "Best found");
    outcome_free(&result);
    hcst_instance_free(instance);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_examples_have_their_known_optima),
        cmocka_unit_test(optimal_agrees_with_brute_force),
        cmocka_unit_test(improve_steps_from_one_valid_tree_to_a_cheaper_one),
        cmocka_unit_test(so_does_optimal),
        cmocka_unit_test(cbc_agrees_with_brute_force_on_both_models),
        cmocka_unit_test(the_bound_and_reduced_costs_never_exceed_the_optimum),
        cmocka_unit_test(a_cancelled_run_keeps_nrbis_tree_and_claims_nothing),
        cmocka_unit_test(improve_finds_the_optimum_of_small_graphs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
