/* What must hold for every heuristic and reading, on thousands of seeded random graphs. */
#include <hcst/hcst.h>
#include <string.h>

#include "core/graph.h"
#include "support/sample.h"
#include "support/slow.h"
#include "support/unit.h"
#include "util/alloc.h"

typedef void trace_check(const hcst_trace *trace, const hcst_solution *unrecorded);

static void for_all_runs(uint64_t graphs, trace_check *check)
{
    for (uint64_t seed = 0; seed < graphs; seed++) {
        hcst_instance *const instance = sample_random(seed, seed % 50 ? 14 : 40);
        for (size_t run = 0; run < 2 * hcst_heuristic_count(); run++) {
            const hcst_heuristic *const heuristic = hcst_heuristic_at(run / 2);
            const hcst_reading reading = run % 2 ? HCST_READING_TABLES : HCST_READING_TEXT;
            hcst_trace *trace;
            hcst_solution solution;
            assert_int_equal(hcst_record(instance, heuristic, reading, &trace, NULL), HCST_OK);
            assert_int_equal(hcst_solve(instance, heuristic, reading, &solution, NULL), HCST_OK);
            check(trace, &solution);
            hcst_solution_free(&solution);
            hcst_trace_free(trace);
        }
        hcst_instance_free(instance);
    }
}

static hcst_state state_at(const hcst_trace *trace, int32_t step)
{
    hcst_state state;
    check_alloc(hcst_state_init(&state, trace));
    hcst_state_seek(&state, step);
    return state;
}

static bool has_child(const hcst_graph *graph, const hcst_solution *tree, hcst_vertex v)
{
    for (hcst_vertex child = 0; child < graph->vertex_count; child++)
        if (tree->parents[child] == v)
            return true;
    return false;
}

static void check_result(const hcst_trace *trace, const hcst_solution *tree)
{
    const hcst_instance *const instance = trace->instance;
    assert_int_equal(hcst_solution_check(instance, tree, NULL), HCST_OK);
    hcst_state last = state_at(trace, INT32_MAX);
    assert_int_equal(hcst_state_step(&last)->kind, HCST_STEP_RESULT);
    assert_int_equal(hcst_state_step(&last)->cost, tree->cost);
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        assert_int_equal(last.marks[v].parent, tree->parents[v]);
        if (tree->parents[v] != HCST_NONE && !hcst_is_terminal(instance, v))
            assert_true(has_child(instance->graph, tree, v));
    }
    if (strcmp(trace->algorithm, "nrbi") == 0)
        assert_true(tree->cost <= trace->voss_cost);
    hcst_state_free(&last);
}

TEST(results_are_valid_trees_recorded_or_not_and_nrbi_never_loses_to_voss)
{
    for_all_runs(4000, check_result);
}

static void check_labels(const hcst_state *state)
{
    const hcst_graph *const graph = state->trace->instance->graph;
    const hcst_step *const step = hcst_state_step(state);
    hcst_cost cost = 0;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        const hcst_mark mark = state->marks[v];
        if (mark.parent == HCST_NONE)
            continue;
        cost += graph_cost_between(graph, v, mark.parent);
        const hcst_hops above = state->marks[mark.parent].label;
        assert_in_range(above, 0, mark.label - 1);
        assert_true(step->rule.by_turns || mark.label == above + 1);
    }
    assert_int_equal(cost, step->cost);
}

static void check_going_back(const hcst_trace *trace, const hcst_solution *tree)
{
    (void)tree;
    const size_t size = (size_t)trace->instance->graph->vertex_count * sizeof(hcst_mark);
    hcst_state backward = state_at(trace, INT32_MAX);
    for (int32_t step = trace->step_count - 1; step >= 0; step--) {
        hcst_state forward = state_at(trace, step);
        hcst_state_seek(&backward, step);
        assert_memory_equal(backward.marks, forward.marks, size);
        check_labels(&forward);
        hcst_state_free(&forward);
    }
    hcst_state_free(&backward);
}

TEST(going_back_gives_the_state_that_going_forward_gave)
{
    for_all_runs(2000, check_going_back);
}

static slow_offer slow_offer_at(const hcst_state *state, hcst_vertex v)
{
    const hcst_instance *const instance = state->trace->instance;
    const hcst_rule rule = hcst_state_step(state)->rule;
    const hcst_hops budget = rule.budget_is_u ? state->marks[v].u : hcst_limit(instance, v);
    return slow_offer_for(instance, state->marks, v, budget, rule.from_terminals);
}

static void check_path(const hcst_state *state, const hcst_path *path, slow_offer expected)
{
    hcst_cost cost = 0;
    for (int32_t i = 1; i < path->count; i++)
        cost += graph_cost_between(state->trace->instance->graph, path->vertices[i - 1],
                                   path->vertices[i]);
    assert_int_equal(cost, expected.cost);
    assert_int_equal(path->cost, expected.cost);
    assert_int_equal(path->arrival, expected.arrival);
    assert_int_equal(state->marks[path->vertices[0]].label + path->count - 1, expected.arrival);
}

static void check_contest(const hcst_state *state)
{
    const hcst_step *const step = hcst_state_step(state);
    slow_offer best = {HCST_NO_CEILING, 0};
    hcst_vertex winner = HCST_NONE;
    for (hcst_vertex v = 0; v < state->trace->instance->graph->vertex_count; v++) {
        if (!hcst_is_waiting(state, v) || (step->rule.in_order && v != step->vertex) ||
            (step->rule.level && state->marks[v].u != step->rule.level))
            continue;
        const slow_offer offer = slow_offer_at(state, v);
        if (offer.cost < best.cost || (offer.cost == best.cost && offer.arrival < best.arrival)) {
            best = offer;
            winner = v;
        }
    }
    assert_int_equal(step->vertex, winner);
    check_path(state, &step->path, best);
}

static void check_turn(const hcst_state *state)
{
    const hcst_step *const step = hcst_state_step(state);
    const slow_offer offer = slow_offer_at(state, step->vertex);
    const hcst_path *const old = step->choice == HCST_CHOSE_SWAP ? &step->rival : &step->path;
    assert_int_equal(step->choice == HCST_CHOSE_SWAP, offer.cost < old->cost);
    if (step->choice == HCST_CHOSE_SWAP)
        check_path(state, &step->path, offer);
}

static void for_all_finds(const hcst_trace *trace, void (*check)(const hcst_state *state))
{
    hcst_state state = state_at(trace, 0);
    for (int32_t i = 0; i < trace->step_count; i++) {
        hcst_state_seek(&state, i);
        if (trace->steps[i].kind == HCST_STEP_FIND)
            check(&state);
    }
    hcst_state_free(&state);
}

static void check_insertion(const hcst_state *state)
{
    (hcst_state_step(state)->rule.by_turns ? check_turn : check_contest)(state);
}

static void check_insertions(const hcst_trace *trace, const hcst_solution *tree)
{
    (void)tree;
    for_all_finds(trace, check_insertion);
}

TEST(each_insertion_is_what_a_slow_search_finds)
{
    for_all_runs(3000, check_insertions);
}

static void check_bid(const hcst_state *state, const hcst_bid *bid)
{
    const slow_offer offer = slow_offer_at(state, bid->vertex);
    check_path(state, &bid->offer, offer);
    const slow_offer cheapest =
        slow_offer_for(state->trace->instance, state->marks, bid->vertex, HCST_NO_LIMIT,
                       hcst_state_step(state)->rule.from_terminals);
    if (state->marks[bid->vertex].label == HCST_NONE)
        assert_int_equal(bid->forbidden.count > 0, cheapest.cost < offer.cost);
    /* test_facts.c checks a vertex in the tree, whose own branch is ruled out. */
    if (state->marks[bid->vertex].label == HCST_NONE && bid->forbidden.count > 0) {
        check_path(state, &bid->forbidden, cheapest);
        assert_true(bid->forbidden.arrival > bid->budget);
    }
}

static void check_explanation(const hcst_state *state)
{
    const hcst_step *const step = hcst_state_step(state);
    hcst_bids bids;
    check_alloc(hcst_explain_step(state, 5, &bids));
    assert_int_equal(bids.items[0].vertex, step->vertex);
    for (int32_t i = 0; i < bids.count; i++)
        check_bid(state, &bids.items[i]);
    if (!step->rule.by_turns &&
        !step->rule.in_order) /* a fresh search takes the same one of equal paths */
        assert_memory_equal(bids.items[0].offer.vertices, step->path.vertices,
                            (size_t)step->path.count * sizeof(hcst_vertex));
    hcst_bids_free(&bids);
}

static void check_explanations(const hcst_trace *trace, const hcst_solution *tree)
{
    (void)tree;
    for_all_finds(trace, check_explanation);
}

TEST(losing_and_forbidden_offers_are_what_a_slow_search_finds)
{
    for_all_runs(700, check_explanations);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(results_are_valid_trees_recorded_or_not_and_nrbi_never_loses_to_voss),
        cmocka_unit_test(going_back_gives_the_state_that_going_forward_gave),
        cmocka_unit_test(each_insertion_is_what_a_slow_search_finds),
        cmocka_unit_test(losing_and_forbidden_offers_are_what_a_slow_search_finds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
