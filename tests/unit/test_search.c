/* The two searches for the best offer must agree to the last tie, whichever one a run happens to
 * take. */
#include <hcst/hcst.h>

#include "core/random.h"
#include "core/search/offers.h"
#include "support/sample.h"
#include "support/slow.h"
#include "support/unit.h"
#include "util/alloc.h"

/* Phase 1 on two engines at once. One is given a huge budget, so that it searches from the tree. */
typedef struct {
    tree tree;
    offers engines[2];
    int terminal_search_steps, constrained_steps, narrow_steps;
} twins;

static void begin(twins *t, const hcst_instance *instance, bool from_terminals)
{
    tree_reset(&t->tree, instance);
    for (offers *o = t->engines; o < t->engines + 2; o++) {
        offers_begin(o, &t->tree, from_terminals);
        for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++)
            if (hcst_is_terminal(instance, v))
                offers_set_budget(o, v, hcst_limit(instance, v));
    }
    offers_set_budget(&t->engines[1], instance->root, HCST_NO_LIMIT);
}

/* Admits up to `count` more terminals from `*next` on. False if there was none left. */
static bool admit(twins *t, hcst_vertex *next, int count)
{
    const hcst_instance *const instance = t->tree.instance;
    const int asked = count;
    for (; count > 0 && *next < instance->graph->vertex_count; ++*next) {
        if (hcst_is_terminal(instance, *next) && !tree_serves(&t->tree, *next)) {
            offers_admit(&t->engines[0], *next);
            offers_admit(&t->engines[1], *next);
            count--;
        }
    }
    return count < asked;
}

static void check_against_slow(const twins *t, const offer *found)
{
    const hcst_instance *const instance = t->tree.instance;
    hcst_mark *const marks = NEW(hcst_mark, instance->graph->vertex_count);
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++)
        marks[v].label = t->tree.nodes[v].label;
    const slow_offer slow = slow_offer_for(instance, marks, found->vertex, found->budget,
                                           t->engines[0].candidates.from_terminals);
    assert_int_equal(found->path.cost, slow.cost);
    assert_int_equal(found->path.arrival, slow.arrival);
    free(marks);
}

/* False if nobody has an offer. */
static bool step(twins *t)
{
    offer a, b;
    const bool found = offers_best(&t->engines[0], &a);
    assert_int_equal(offers_best(&t->engines[1], &b), found);
    if (!found)
        return false;
    assert_int_equal(a.vertex, b.vertex);
    assert_int_equal(a.tied, b.tied);
    assert_int_equal(a.path.count, b.path.count);
    assert_memory_equal(a.path.vertices, b.path.vertices,
                        (size_t)a.path.count * sizeof(hcst_vertex));
    const tree_search *const ts = &t->engines[1].tree_search;
    const bool narrow = ts->search.bounds.hop_bound && ts->bounds.radius != HCST_NO_CEILING;
    t->terminal_search_steps += t->engines[0].method == OFFERS_TERMINAL_SEARCH;
    t->constrained_steps += ts->search.bounds.hop_bound != NULL;
    if (narrow && t->narrow_steps++ % 16 == 0)
        check_against_slow(t, &b);
    tree_graft(&t->tree, &a.path);
    for (offers *o = t->engines; o < t->engines + 2; o++) {
        for (hcst_vertex v; (v = offers_next_served(o)) != HCST_NONE;)
            offers_withdraw(o, v);
        offers_update(o);
    }
    return true;
}

TEST(terminal_search_and_tree_search_give_the_same_offers)
{
    twins t = {0};
    for (uint64_t seed = 0; seed < 600; seed++) {
        hcst_instance *const instance = sample_random(seed, seed % 15 ? 40 : 700);
        check_alloc(tree_init(&t.tree, instance->graph) &&
                    offers_init(&t.engines[0], instance->graph) &&
                    offers_init(&t.engines[1], instance->graph));
        for (int round = 0; round < 3; round++) {
            begin(&t, instance, round == 2);
            for (hcst_vertex next = 0; admit(&t, &next, round ? 2 : INT32_MAX);)
                while (step(&t))
                    continue;
        }
        offers_free(&t.engines[0]);
        offers_free(&t.engines[1]);
        tree_free(&t.tree);
        hcst_instance_free(instance);
    }
    assert_true(t.terminal_search_steps > 1000 && t.constrained_steps > 1000 &&
                t.narrow_steps > 1000);
}

static void assert_same_as_fresh(hcst_solver *solver, const hcst_instance *instance,
                                 hcst_reading reading)
{
    assert_int_equal(hcst_solver_load(solver, instance, reading, NULL), HCST_OK);
    for (size_t i = hcst_heuristic_count(); i-- > 0;) {
        const hcst_solution *const reused = hcst_solver_run(solver, hcst_heuristic_at(i));
        hcst_solution fresh;
        assert_int_equal(hcst_solve(instance, hcst_heuristic_at(i), reading, &fresh, NULL),
                         HCST_OK);
        assert_int_equal(reused->cost, fresh.cost);
        assert_memory_equal(reused->parents, fresh.parents,
                            (size_t)instance->graph->vertex_count * sizeof(hcst_vertex));
        hcst_solution_free(&fresh);
    }
}

TEST(what_a_solver_remembers_changes_no_later_run)
{
    for (uint64_t seed = 0; seed < 100; seed++) {
        hcst_instance *const instance = sample_random(seed, 60);
        const hcst_vertex count = instance->graph->vertex_count;
        hcst_solver *const solver = must(hcst_solver_new(instance->graph));
        random_source random = {seed};
        for (int run = 0; run < 12; run++) {
            instance->root = run % 4 ? instance->root : random_below(&random, count);
            instance->hops = 1 + random_below(&random, run % 3 ? 6 : 24);
            for (hcst_vertex v = 0; v < count; v++)
                instance->limits[v] = random_below(&random, 3) ? HCST_NONE : HCST_NO_LIMIT;
            assert_int_equal(hcst_instance_settle(instance, true, NULL, NULL), HCST_OK);
            assert_same_as_fresh(solver, instance,
                                 run % 2 ? HCST_READING_TABLES : HCST_READING_TEXT);
        }
        hcst_solver_free(solver);
        hcst_instance_free(instance);
    }
}

/* Terminals that all see each other across a hub, with the root a long way off. */
static hcst_instance *crowded_star(hcst_vertex count)
{
    hcst_builder *const builder = must(hcst_builder_new());
    hcst_error error;
    for (hcst_vertex v = 0, id; v < count; v++) {
        insist(hcst_builder_vertex(builder, hcst_cost_format(v, 0).text, &id, &error), &error);
        if (v > 0)
            insist(hcst_builder_edge(builder, v > 1, v, (hcst_decimal){.digits = v > 1 ? 1 : 100},
                                     &error),
                   &error);
        if (v != 1)
            hcst_builder_terminal(builder, v, HCST_NO_LIMIT);
    }
    hcst_builder_hops(builder, 4);
    hcst_instance *instance;
    insist(hcst_builder_finish(builder, &instance, NULL, &error), &error);
    insist(hcst_instance_settle(instance, false, NULL, &error), &error);
    return instance;
}

TEST(terminal_search_gives_up_when_it_scans_too_many_paths)
{
    const hcst_vertex count = 600;
    hcst_instance *const instance = crowded_star(count);
    twins t = {0};
    check_alloc(tree_init(&t.tree, instance->graph) &&
                offers_init(&t.engines[0], instance->graph) &&
                offers_init(&t.engines[1], instance->graph));
    begin(&t, instance, false);
    for (hcst_vertex next = 0; admit(&t, &next, INT32_MAX);)
        while (step(&t))
            continue;
    assert_true(t.engines[0].terminal_search.scanned_count > 0);
    assert_int_equal(t.engines[0].method, OFFERS_TREE_SEARCH);
    assert_int_equal(t.tree.cost, 100 + count - 2);
    offers_free(&t.engines[0]);
    offers_free(&t.engines[1]);
    tree_free(&t.tree);
    hcst_instance_free(instance);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(terminal_search_and_tree_search_give_the_same_offers),
        cmocka_unit_test(what_a_solver_remembers_changes_no_later_run),
        cmocka_unit_test(terminal_search_gives_up_when_it_scans_too_many_paths),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
