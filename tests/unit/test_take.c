/* Takes on seeded small graphs: which are legal, and what the runs that have them give. */
#include "support/unit.h"

#include <hcst/explain.h>
#include <string.h>

#include "algorithms/take/taken_run.h"
#include "check/replay.h"
#include "core/random.h"
#include "io/trace/write_json.h"
#include "render/narration/narrate.h"
#include "support/sample.h"
#include "util/alloc.h"

#define MOST_VERTICES 10

/* One heuristic on one instance, with the takes so far and the run that they give. */
typedef struct {
    algorithm algorithm;
    const hcst_instance *instance;
    run_options options;
    outcome result;
    random_source random;
} trial;

static int64_t taken_count, refused_count;

/* Runs the trial with one more take. */
static hcst_status run_with(const trial *t, const char *take, outcome *result)
{
    run_options options = t->options;
    options.takes = take_list_copy(t->options.takes);
    take_list_add(&options.takes, take);
    const hcst_status status = algorithm_run(t->algorithm, t->instance, &options, result, NULL);
    take_list_free(&options.takes);
    if (status == HCST_OK)
        assert_int_equal(hcst_solution_check(t->instance, &result->tree, NULL), HCST_OK);
    return status;
}

/* The checker has its own rules and search, and must pass the run's JSON. */
static void assert_check_passes(const trial *t)
{
    char *json;
    size_t size;
    FILE *const stream = must(open_memstream(&json, &size));
    json_write_trace(stream, t->result.trace, t->options.reading, false, narrate_step);
    fclose(stream);
    external_trace external;
    assert_int_equal(external_trace_parse(json, t->instance->graph, &external, NULL, NULL),
                     HCST_OK);
    verdict v = replay_check(&external, t->instance, true);
    if (v.fault != FAULT_NONE)
        fail_msg("%s%s", json, v.cause);
    assert_int_equal(hcst_trace_cost(v.trace), t->result.tree.cost);
    verdict_free(&v);
    external_trace_free(&external);
    free(json);
}

/* Calls `visit` at each find step, for every heuristic. It may change the run from there on. */
static void at_each_decision(uint64_t seeds, void (*visit)(trial *t, int32_t step))
{
    for (uint64_t seed = 0; seed < seeds; seed++) {
        hcst_instance *const instance = sample_random(seed, MOST_VERTICES);
        for (algorithm a = 0; a < hcst_heuristic_count(); a++) {
            trial t = {.algorithm = a, .instance = instance, .random = {seed}};
            t.options.traced = true;
            t.options.reading = seed % 3 ? HCST_READING_TEXT : HCST_READING_TABLES;
            outcome untouched;
            assert_int_equal(algorithm_run(a, instance, &t.options, &untouched, NULL), HCST_OK);
            t.result = untouched;
            for (int32_t i = 0; i < t.result.trace->step_count; i++)
                if (t.result.trace->steps[i].kind == HCST_STEP_FIND)
                    visit(&t, i);
            assert_check_passes(&t);
            take_list_free(&t.options.takes);
            outcome_free(&t.result);
        }
        hcst_instance_free(instance);
    }
}

static void assert_same_steps(const hcst_trace *a, const hcst_trace *b, int32_t count)
{
    for (const hcst_step *x = a->steps, *y = b->steps; x < a->steps + count; x++, y++) {
        assert_true(x->kind == y->kind && x->cost == y->cost && x->tie == y->tie &&
                    x->choice == y->choice && x->taken == y->taken);
        assert_true(hcst_path_equal(&x->path, &y->path) && hcst_path_equal(&x->rival, &y->rival));
        assert_int_equal(x->change_count, y->change_count);
        for (int32_t i = 0; i < x->change_count; i++)
            assert_memory_equal(&x->changes[i], &y->changes[i], sizeof *x->changes);
    }
}

static void take_the_winner(trial *t, int32_t step)
{
    const hcst_step *const find = &t->result.trace->steps[step];
    const hcst_graph *const graph = t->instance->graph;
    char *const takes[] = {take_format(graph, step, find->path.vertices, find->path.count),
                           take_format(graph, step, &find->vertex, 1)};
    /* A vertex alone stands for its offer, which is not the winner if its old path is kept. */
    for (size_t i = 0; i < (find->choice == HCST_CHOSE_KEEP ? 1U : 2U); i++) {
        outcome again;
        assert_int_equal(run_with(t, takes[i], &again), HCST_OK);
        assert_int_equal(again.trace->step_count, t->result.trace->step_count);
        assert_same_steps(again.trace, t->result.trace, again.trace->step_count);
        outcome_free(&again);
    }
    free(takes[0]);
    free(takes[1]);
}

TEST(taking_the_winner_changes_nothing)
{
    at_each_decision(SEEDS(300), take_the_winner);
}

/* Judges a walk along the graph's edges from the trace alone. */
static bool is_legal(const hcst_state *state, const hcst_path *walk)
{
    const hcst_instance *const instance = state->trace->instance;
    const hcst_step *const step = hcst_state_step(state);
    const hcst_vertex start = walk->vertices[0], end = walk->vertices[walk->count - 1];
    const hcst_path *const old = step->choice == HCST_CHOSE_KEEP ? &step->path : &step->rival;
    if (step->rule.by_turns && hcst_path_equal(walk, old))
        return true;
    for (int32_t i = 0; i < walk->count; i++)
        for (int32_t j = 0; j < i; j++)
            if (walk->vertices[i] == walk->vertices[j])
                return false;
    const hcst_hops budget =
        step->rule.budget_is_u ? state->marks[end].u : hcst_limit(instance, end);
    return (step->rule.by_turns || step->rule.in_order ? end == step->vertex
                                                       : hcst_is_waiting(state, end)) &&
           state->marks[start].label != HCST_NONE &&
           (!step->rule.from_terminals || start == instance->root ||
            hcst_is_terminal(instance, start)) &&
           state->marks[start].label + walk->count - 1 <= budget;
}

/* Walks at random, backward from the step's vertex or from any other. */
static hcst_path random_walk(trial *t, const hcst_step *step, hcst_vertex *vertices)
{
    const hcst_graph *const graph = t->instance->graph;
    const int32_t count = 2 + random_below(&t->random, 4);
    vertices[count - 1] =
        random_below(&t->random, 2) ? step->vertex : random_below(&t->random, graph->vertex_count);
    for (int32_t i = count - 1; i > 0; i--) {
        const int32_t first = graph->first_arc[vertices[i]],
                      end = graph->first_arc[vertices[i] + 1];
        vertices[i - 1] = graph->arcs[first + random_below(&t->random, end - first)].to;
    }
    return (hcst_path){.vertices = vertices, .count = count};
}

static void take_a_random_path(trial *t, int32_t step)
{
    hcst_state state;
    assert_true(hcst_state_init(&state, t->result.trace));
    hcst_state_seek(&state, step);
    bool legal = false;
    for (int tries = 0; tries < 8 && !legal; tries++) {
        hcst_vertex vertices[MOST_VERTICES];
        const hcst_path walk = random_walk(t, hcst_state_step(&state), vertices);
        char *const take = take_format(t->instance->graph, step, walk.vertices, walk.count);
        outcome taken;
        legal = is_legal(&state, &walk);
        assert_int_equal(run_with(t, take, &taken), legal ? HCST_OK : HCST_BAD_INPUT);
        if (legal) {
            const hcst_step *const find = &taken.trace->steps[step];
            const hcst_path *const own = &hcst_state_step(&state)->path;
            assert_same_steps(taken.trace, t->result.trace, step);
            assert_true(hcst_path_equal(&find[0].path, &walk) &&
                        hcst_path_equal(&find[1].path, &walk));
            assert_int_equal(find[0].taken, !hcst_path_equal(own, &walk));
            assert_int_equal(find[1].taken, find[0].taken);
            assert_true(!find->taken || hcst_path_equal(&find->rival, own));
            taken_count += find->taken;
            take_list_add(&t->options.takes, take);
            outcome_free(&t->result);
            t->result = taken;
        } else {
            refused_count++;
            outcome_free(&taken);
        }
        free(take);
    }
    hcst_state_free(&state);
}

TEST(just_the_legal_paths_are_accepted_and_any_of_them_give_a_valid_tree)
{
    at_each_decision(SEEDS(600), take_a_random_path);
    assert_true(taken_count > SEEDS(600) && refused_count > SEEDS(600));
}

/* The moves must be the offers that the view lists, and lead to the costs that they promise. */
static void take_a_listed_move(trial *t, int32_t step)
{
    const hcst_step *const find = &t->result.trace->steps[step];
    legal_moves moves = legal_moves_list(algorithm_at(t->algorithm)->heuristic, t->instance,
                                         &t->options, step, SIZE_MAX);
    for (size_t i = 0; i < moves.count; i++)
        moves.items[i].final_cost = taken_run_cost(algorithm_at(t->algorithm)->heuristic,
                                                   t->instance, &t->options, moves.items[i].take);
    assert_true(moves.count > 0 && hcst_path_equal(&moves.items[0].path, &find->path));
    hcst_state state;
    hcst_bids bids;
    assert_true(hcst_state_init(&state, t->result.trace));
    hcst_state_seek(&state, step);
    assert_true(hcst_explain_step(&state, MOST_VERTICES, &bids));
    for (int32_t b = 0; b < bids.count && !find->rule.by_turns && !find->rule.in_order; b++) {
        size_t listed = 0;
        for (size_t i = 0; i < moves.count; i++)
            listed += hcst_path_equal(&moves.items[i].path, &bids.items[b].offer);
        assert_true(listed == 1 && moves.count == (size_t)bids.count);
    }
    hcst_bids_free(&bids);
    hcst_state_free(&state);

    const size_t chosen = (size_t)random_below(&t->random, (int32_t)moves.count);
    outcome_free(&t->result);
    assert_int_equal(run_with(t, moves.items[chosen].take, &t->result), HCST_OK);
    assert_int_equal(t->result.tree.cost, moves.items[chosen].final_cost);
    assert_true(hcst_path_equal(&t->result.trace->steps[step].path, &moves.items[chosen].path));
    assert_int_equal(t->result.trace->steps[step].taken, !moves.items[chosen].own);
    take_list_add(&t->options.takes, moves.items[chosen].take);
    legal_moves_free(&moves);
}

TEST(each_listed_move_leads_to_its_final_cost)
{
    at_each_decision(SEEDS(400), take_a_listed_move);
}

static void collect(void *lines, const char *message)
{
    text_addf(lines, "%s\n", message);
}

TEST(illegal_takes_can_be_dropped_and_reported)
{
    hcst_instance *const instance = sample_example("figure1");
    const char *takes[] = {"3:3", "1:3", "1:5", "5:gone"};
    bool dropped[COUNT_OF(takes)];
    text said = {0};
    const run_options options = {.takes = {takes, COUNT_OF(takes)},
                                 .dropped_takes = dropped,
                                 .notices = &(hcst_notices){collect, &said}};
    outcome result;
    assert_int_equal(algorithm_run(ALGORITHM_voss, instance, &options, &result, NULL), HCST_OK);
    assert_int_equal(result.tree.cost, 10);
    assert_null(result.trace);
    assert_true(dropped[0] && !dropped[1] && dropped[2] && dropped[3]);
    assert_string_equal(
        text_string(&said),
        "dropped the take 3:3: a path must end at a waiting terminal, and [3] is in "
        "the tree already\n"
        "dropped the take 1:5: step 1 has a take already\n"
        "dropped the take 5:gone: the graph has no vertex \"gone\"\n");
    text_free(&said);
    outcome_free(&result);
    hcst_instance_free(instance);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(taking_the_winner_changes_nothing),
        cmocka_unit_test(just_the_legal_paths_are_accepted_and_any_of_them_give_a_valid_tree),
        cmocka_unit_test(each_listed_move_leads_to_its_final_cost),
        cmocka_unit_test(illegal_takes_can_be_dropped_and_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
