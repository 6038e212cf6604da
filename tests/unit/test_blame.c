/* Blame on seeded small graphs, against a search of every valid tree. */
#include "support/unit.h"

#include <string.h>

#include "core/bracketed_name.h"
#include "core/graph.h"
#include "render/narration/blame.h"
#include "support/sample.h"
#include "util/alloc.h"

/* Tries every parent, and none, for `v` and each vertex after it. `cost` is the outlook so far. */
static void try_parents(const hcst_state *state, hcst_vertex v, hcst_solution *tree, hcst_cost cost,
                        hcst_cost *least)
{
    const hcst_instance *const instance = state->trace->instance;
    const hcst_graph *const graph = instance->graph;
    if (cost >= *least)
        return;
    if (v == graph->vertex_count) {
        if (hcst_solution_check(instance, tree, NULL) == HCST_OK)
            *least = cost;
        return;
    }
    if (!hcst_is_terminal(instance, v))
        try_parents(state, v + 1, tree, cost, least);
    for (int32_t a = graph->first_arc[v]; v != instance->root && a < graph->first_arc[v + 1]; a++) {
        const hcst_arc arc = graph->arcs[a];
        tree->parents[v] = arc.to;
        tree->cost += arc.cost;
        try_parents(state, v + 1, tree,
                    cost + (hcst_marks_join(state->marks, v, arc.to) ? 0 : arc.cost), least);
        tree->cost -= arc.cost;
    }
    tree->parents[v] = HCST_NONE;
}

static hcst_cost brute_force_outlook(const hcst_state *state)
{
    hcst_solution tree;
    assert_true(hcst_solution_init(&tree, state->trace->instance->graph));
    hcst_cost least = HCST_NO_CEILING;
    try_parents(state, 0, &tree, hcst_state_step(state)->cost, &least);
    hcst_solution_free(&tree);
    return least;
}

static hcst_cost outlook_with(const hcst_state *state, const hcst_solution *completion)
{
    const hcst_graph *const graph = state->trace->instance->graph;
    hcst_cost cost = hcst_state_step(state)->cost;
    for (const hcst_edge *e = graph->edges; e < graph->edges + graph->edge_count; e++)
        if ((completion->parents[e->u] == e->v || completion->parents[e->v] == e->u) &&
            !hcst_marks_join(state->marks, e->u, e->v))
            cost += e->cost;
    return cost;
}

static void check_outlooks(const blame_report *blame)
{
    hcst_state state;
    assert_true(hcst_state_init(&state, blame->trace));
    hcst_cost truth = 0;
    for (int32_t i = 0; i < blame->trace->step_count; i++) {
        hcst_state_seek(&state, i);
        if (hcst_state_step(&state)->change_count > 0)
            truth = brute_force_outlook(&state);
        const step_outlook outlook = blame->outlooks.steps[i];
        const hcst_solution *const completion = &blame->outlooks.completions[outlook.completion];
        assert_in_range(truth, outlook.lower_bound, outlook.cost);
        assert_true(outlook_is_proved(outlook) || !blame->proved);
        assert_int_equal(hcst_solution_check(blame->trace->instance, completion, NULL), HCST_OK);
        assert_int_equal(outlook_with(&state, completion), outlook.cost);
    }
    assert_int_equal(blame->outlooks.optimum.cost, blame->outlooks.steps[0].cost);
    hcst_state_free(&state);
}

static bool is_on(const hcst_path *path, int32_t from, hcst_vertex v)
{
    while (from < path->count && path->vertices[from] != v)
        from++;
    return from < path->count;
}

/* Holds the sentence against the completion: a re-hung vertex is at the stated hop, and each
 * terminal that is said to be served hangs from the path. */
static void check_sentence(const blame_report *blame, const blame_loss *loss)
{
    const hcst_instance *const instance = blame->trace->instance;
    const hcst_vertex *const parents = blame_completion_before(blame, loss->step)->parents;
    text sentence = {0};
    narrate_loss(&sentence, blame, loss);
    const char *const said = text_string(&sentence), *const served = strstr(said, "also serves");
    assert_true(loss->amount < 0 ? strstr(said, "gives up") || strstr(said, "drops")
                                 : strstr(said, "instead took") || strstr(said, "did without"));
    if (strstr(said, "after re-hanging")) {
        int32_t depth = 0;
        for (hcst_vertex v = loss->instead.vertices[0]; v != instance->root; v = parents[v])
            depth++;
        assert_int_equal(strtol(strstr(said, "to hop ") + strlen("to hop "), NULL, 10), depth);
    }
    for (hcst_vertex t = 0; served && t < instance->graph->vertex_count; t++) {
        hcst_vertex v = t;
        while (v != HCST_NONE && !is_on(&loss->instead, 1, v))
            v = parents[v];
        assert_true(v != HCST_NONE || !strstr(served, bracketed_name(instance, t).text));
    }
    text_free(&sentence);
}

static void check_loss(const blame_report *blame, const blame_loss *loss)
{
    const hcst_step *const steps = blame->trace->steps, *const step = &steps[loss->step];
    const hcst_solution *const completion = blame_completion_before(blame, loss->step);
    const hcst_path instead = loss->instead;
    assert_ptr_equal(blame_loss_at(blame, loss->step), loss);
    hcst_cost cost = 0;
    for (int32_t i = 1; i < instead.count; i++) {
        assert_int_equal(completion->parents[instead.vertices[i]], instead.vertices[i - 1]);
        cost += graph_cost_between(blame->trace->instance->graph, instead.vertices[i - 1],
                                   instead.vertices[i]);
    }
    assert_int_equal(cost, instead.cost);
    assert_true(instead.count == 0 || instead.vertices[instead.count - 1] == step->vertex);
    assert_int_equal(loss->chosen_at != HCST_NONE,
                     loss->amount > 0 && step->choice == HCST_CHOSE_KEEP);
    if (loss->chosen_at != HCST_NONE) {
        const hcst_step *const chooser = &steps[loss->chosen_at];
        int32_t shared = 0;
        for (int32_t i = 0; i < step->path.count; i++)
            shared += is_on(&chooser->path, 0, step->path.vertices[i]);
        assert_true(chooser->phase == 1 && chooser->kind == HCST_STEP_FIND && shared >= 2);
    }
    check_sentence(blame, loss);
}

/* Returns how many losses there were. */
static size_t check_run(algorithm a, const hcst_instance *instance, run_options options)
{
    outcome result;
    const run_options traced = {.reading = options.reading, .traced = true};
    assert_int_equal(algorithm_run(a, instance, &traced, &result, NULL), HCST_OK);
    blame_report blame = blame_new(result.trace, &options);
    assert_true(blame.proved || options.cancel);
    check_outlooks(&blame);
    hcst_cost gap = 0;
    for (size_t i = 0; i < blame.loss_count; i++) {
        check_loss(&blame, &blame.losses[i]);
        gap += blame.phases[blame.losses[i].phase].counts ? blame.losses[i].amount : 0;
    }
    assert_int_equal(gap, result.tree.cost - blame.outlooks.optimum.cost);
    const size_t count = blame.loss_count;
    blame_free(&blame);
    outcome_free(&result);
    return count;
}

static void check_seeds(uint64_t count, const atomic_bool *cancel)
{
    size_t losses = 0;
    for (uint64_t seed = 0; seed < count; seed++) {
        hcst_instance *const instance = sample_random(seed, 8);
        const run_options options = {.reading = seed % 3 ? HCST_READING_TEXT : HCST_READING_TABLES,
                                     .cancel = cancel};
        for (algorithm a = 0; a <= ALGORITHM_optimal; a++)
            losses += check_run(a, instance, options);
        hcst_instance_free(instance);
    }
    assert_true(losses > count / 10);
}

TEST(each_outlook_matches_brute_force_and_the_losses_add_up_to_the_gap)
{
    check_seeds(SEEDS(1000), NULL);
}

TEST(when_cancelled_the_bounds_still_hold_and_the_estimates_add_up)
{
    static atomic_bool cancelled = true;
    check_seeds(SEEDS(300), &cancelled);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_outlook_matches_brute_force_and_the_losses_add_up_to_the_gap),
        cmocka_unit_test(when_cancelled_the_bounds_still_hold_and_the_estimates_add_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
