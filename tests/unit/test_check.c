/* The checker on our own runs, whole and damaged. Its search shares nothing with the heuristics'.
 */
#include <string.h>

#include "algorithms/algorithm_table.h"
#include "support/sample.h"
#include "support/scramble.h"
#include "support/slow.h"
#include "support/sound.h"
#include "support/unit.h"
#include "util/alloc.h"

typedef void run_check(const hcst_trace *ours, hcst_reading reading, random_source *random);

static void for_all_traces(uint64_t graphs, run_check *check)
{
    for (uint64_t seed = 0; seed < graphs; seed++) {
        hcst_instance *const instance = sample_random(seed, seed % 20 ? 14 : 60);
        random_source random = {seed};
        for (size_t run = 0; run < (size_t)2 * HCST_PAPER_HEURISTICS; run++) {
            const hcst_reading reading = run % 2 ? HCST_READING_TABLES : HCST_READING_TEXT;
            hcst_trace *ours;
            assert_int_equal(
                hcst_record(instance, hcst_heuristic_at(run / 2), reading, &ours, NULL), HCST_OK);
            check(ours, reading, &random);
            hcst_trace_free(ours);
        }
        hcst_instance_free(instance);
    }
}

static void check_accepted(const hcst_trace *ours, hcst_reading reading, random_source *random)
{
    (void)random;
    external_trace c = claim_of_adds(ours, ours->algorithm, reading);
    verdict v = replay_check(&c, ours->instance, false);
    assert_string_equal(v.cause ? v.cause : "", "");
    assert_string_equal(v.warning ? v.warning : "", "");
    assert_non_null(v.heuristic);
    assert_int_equal(v.trace->voss_cost, ours->voss_cost);
    assert_int_equal(v.trace->steps[v.trace->step_count - 1].cost,
                     ours->steps[ours->step_count - 1].cost);
    verdict_free(&v);
    external_trace_free(&c);
}

TEST(our_own_paths_are_right)
{
    for_all_traces(SEEDS(600), check_accepted);
}

static void check_accepted_unnamed(const hcst_trace *ours, hcst_reading reading,
                                   random_source *random)
{
    (void)random;
    external_trace c = claim_of_adds(ours, "mine", reading);
    verdict v = replay_check(&c, ours->instance, false);
    assert_string_equal(v.cause ? v.cause : "", "");
    assert_null(v.heuristic);
    verdict_free(&v);
    external_trace_free(&c);
}

TEST(our_own_paths_keep_to_the_tree_and_hop_rules)
{
    for_all_traces(SEEDS(200), check_accepted_unnamed);
}

/* The offer shown must be real, and the best there was for its vertex. */
static void check_missed_offer(const verdict *v)
{
    const hcst_step *const step = &v->trace->steps[v->step];
    assert_true(step->rival.cost < step->path.cost);
    if (step->rule.by_turns)
        return; /* it may be the Phase 1 path */
    hcst_state before;
    check_alloc(hcst_state_init(&before, v->trace));
    hcst_state_seek(&before, v->step - 1);
    const hcst_instance *const instance = v->trace->instance;
    const hcst_vertex end = step->rival.vertices[step->rival.count - 1];
    const hcst_hops budget =
        step->rule.budget_is_u ? before.marks[end].u : hcst_limit(instance, end);
    assert_true(step->rival.arrival <= budget);
    assert_int_equal(
        step->rival.cost,
        slow_offer_for(instance, before.marks, end, budget, step->rule.from_terminals).cost);
    hcst_state_free(&before);
}

static int faults_seen[FAULT_COST + 1];

static void check_damaged(const hcst_trace *ours, hcst_reading reading, random_source *random)
{
    external_trace c =
        claim_of_adds(ours, random_below(random, 3) ? ours->algorithm : "mine", reading);
    for (int32_t edits = 1 + random_below(random, 3); edits > 0; edits--)
        scramble(&c, ours->instance->graph, random);
    verdict v = replay_check(&c, ours->instance, false);
    insist_on_sound_replay(&v);
    if (v.fault == FAULT_MISSED)
        check_missed_offer(&v);
    faults_seen[v.fault]++;
    verdict_free(&v);
    external_trace_free(&c);
}

TEST(damaged_traces_are_safe_to_show)
{
    for_all_traces(100, check_damaged);
    for (fault f = FAULT_NONE; f < FAULT_COST; f++)
        assert_true(faults_seen[f] >= 5);
}

static bool costs_agree(const char *stated, int decimals, hcst_cost cost)
{
    external_cost claimed = {.given = true};
    assert_int_equal(hcst_decimal_parse(stated, &claimed.value, NULL), HCST_OK);
    return external_cost_is(claimed, &(hcst_graph){.decimals = decimals}, cost);
}

TEST(stated_costs_are_exact_but_for_floating_point_noise)
{
    assert_true(costs_agree("0.3", 1, 3));
    assert_true(costs_agree("0.30000000000000004", 1, 3));
    assert_true(costs_agree("3e1", 0, 30));
    assert_true(costs_agree("0", 2, 0));
    assert_true(costs_agree("9007199254740993", 0, INT64_C(9007199254740993)));
    assert_false(costs_agree("9007199254740992", 0, INT64_C(9007199254740993)));
    assert_false(costs_agree("1000000000000.001", 3, INT64_C(1000000000000002)));
    assert_false(costs_agree("30.001", 0, 30));
    assert_false(costs_agree("1e18", 9, 1));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(our_own_paths_are_right),
        cmocka_unit_test(our_own_paths_keep_to_the_tree_and_hop_rules),
        cmocka_unit_test(damaged_traces_are_safe_to_show),
        cmocka_unit_test(stated_costs_are_exact_but_for_floating_point_noise),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
