/* Makes seeded random edits and takes in the view, and holds the undo history and the reported
 * changes of cost against whole copies of each version. */
#include <hcst/hcst.h>
#include <stdio.h>
#include <string.h>

#include "core/random.h"
#include "core/trace.h"
#include "support/sample.h"
#include "support/unit.h"
#include "tui/commands/dispatch.h"
#include "tui/editing.h"
#include "util/alloc.h"

#define MOST_VERTICES 9

static void await_run(session *s)
{
    do
        session_update(s);
    while (job_is_pending(runs_wanted(&s->runs)));
}

/* The instance is given positions, so that no layout is started. */
static void open_sample(session *s, uint64_t seed)
{
    hcst_instance *const instance = sample_random(seed, MOST_VERTICES);
    instance->positions = NEW(hcst_point, instance->graph->vertex_count);
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++)
        instance->positions[v] = (hcst_point){v, v * v};
    session_init(s, &(run_options){0}, ALGORITHM_nrbi, false);
    editing_open(s, instance, NULL);
    await_run(s);
}

/* The edit may be refused, as it may name a vertex or an edge that is not there. */
static void edit_at_random(session *s, random_source *random)
{
    const int a = 1 + random_below(random, MOST_VERTICES + 2);
    const int b = 1 + random_below(random, MOST_VERTICES + 2), number = random_below(random, 20);
    const int kind = random_below(random, 12);
    status_clear(&s->status);
    s->document.last_moved = HCST_NONE;
    if (kind < 4)
        command_runf(s, kind ? "edge %d %d %d" : "edge %d %d %d.25", a, b, number);
    else if (kind < 7)
        command_runf(s, kind == 4 ? "delete %d" : kind == 5 ? "terminal %d" : "root %d", a);
    else if (kind < 9)
        command_runf(s, kind == 7 ? "delete %d %d" : "limit %d %d", a, b);
    else if (kind < 11)
        command_runf(s, kind == 9 ? "hops %d" : "title Number %d", number);
    else
        command_runf(s, "move %d %d %d", a, b, number);
    await_run(s);
}

static void assert_same_version(const hcst_instance *a, const hcst_instance *b)
{
    const hcst_graph *const g = a->graph, *const h = b->graph;
    assert_true(g->vertex_count == h->vertex_count && g->edge_count == h->edge_count);
    assert_true(a->root == b->root && a->hops == b->hops);
    assert_string_equal(a->title ? a->title : "", b->title ? b->title : "");
    for (hcst_vertex v = 0; v < g->vertex_count; v++) {
        assert_string_equal(g->names[v], h->names[v]);
        assert_int_equal(a->limits[v], b->limits[v]);
        assert_memory_equal(&a->positions[v], &b->positions[v], sizeof(hcst_point));
    }
    for (hcst_edge_id e = 0; e < g->edge_count; e++) {
        assert_true(g->edges[e].u == h->edges[e].u && g->edges[e].v == h->edges[e].v);
        assert_string_equal(hcst_graph_cost(g, g->edges[e].cost).text,
                            hcst_graph_cost(h, h->edges[e].cost).text);
    }
}

TEST(the_last_200_edits_are_undone_and_redone_exactly)
{
    enum { EDITS = 210, PROMISED = 200 };
    for (uint64_t seed = 0; seed < SEEDS(6); seed++) {
        session s;
        open_sample(&s, seed);
        random_source random = {seed};
        hcst_instance *versions[EDITS + 1] = {editing_draft(&s)};
        for (int count = 0; count < EDITS;) {
            const patch *const last = s.document.patches[MAX(s.document.patch_count - 1, 0)];
            edit_at_random(&s, &random);
            if (last != s.document.patches[MAX(s.document.patch_count - 1, 0)])
                versions[++count] = editing_draft(&s);
        }
        for (int i = 1; i <= PROMISED; i++) {
            assert_true(editing_undo_or_redo(&s, -1));
            assert_same_version(session_instance(&s), versions[EDITS - i]);
        }
        assert_false(editing_undo_or_redo(&s, -1));
        for (int i = 1; i <= PROMISED; i++) {
            assert_true(editing_undo_or_redo(&s, 1));
            assert_same_version(session_instance(&s), versions[EDITS - PROMISED + i]);
        }
        assert_false(editing_undo_or_redo(&s, 1));
        for (int i = 0; i <= EDITS; i++)
            hcst_instance_free(versions[i]);
        session_free(&s);
    }
}

/* Returns what a heuristic pays on an instance, or "" if there is no tree. */
static hcst_cost_text cost_by(const hcst_heuristic *heuristic, const hcst_instance *instance)
{
    hcst_instance *const settled = must(hcst_instance_copy(instance));
    hcst_cost_text cost = {""};
    hcst_solution tree = {0};
    if (hcst_instance_settle(settled, false, NULL, NULL) == HCST_OK &&
        hcst_solve(settled, heuristic, HCST_READING_TEXT, &tree, NULL) == HCST_OK)
        cost = hcst_graph_cost(settled->graph, tree.cost);
    hcst_solution_free(&tree);
    hcst_instance_free(settled);
    return cost;
}

/* Shows a trace of Voss's heuristic as if another program had written it. */
static void replay_voss(session *s)
{
    hcst_instance *const instance = must(hcst_instance_copy(s->runs.problem));
    hcst_trace *trace;
    assert_int_equal(
        hcst_record(instance, hcst_heuristic_named("voss"), HCST_READING_TEXT, &trace, NULL),
        HCST_OK);
    trace_rename(trace, "replay", "Replay");
    session_replay(s, "trace", instance, trace);
}

/* Returns whether the status line reports a change of cost, having checked it. */
static bool check_report(const session *s, const hcst_heuristic *heuristic,
                         const hcst_instance *before)
{
    const char *const said = text_string(&s->status.message);
    const bool same = strstr(said, "still costs");
    if (!same && !strstr(said, "'s cost: "))
        return false;
    const hcst_cost_text old = cost_by(heuristic, before);
    const hcst_cost_text now = cost_by(heuristic, session_instance(s));
    char expected[128];
    if (strcmp(old.text, now.text) == 0)
        snprintf(expected, sizeof expected, "%s's tree still costs %s.", heuristic->title,
                 now.text);
    else
        snprintf(expected, sizeof expected, "%s's cost: %s → %s", heuristic->title, old.text,
                 now.text);
    if (!strstr(said, expected))
        fail_msg("\"%s\" lacks \"%s\"", said, expected);
    return true;
}

TEST(a_reported_change_of_cost_compares_one_algorithm_with_itself)
{
    int reports = 0, replays = 0;
    for (uint64_t seed = 0; seed < SEEDS(400); seed++) {
        session s;
        open_sample(&s, seed);
        random_source random = {seed};
        for (int i = 0; i < 6; i++) {
            const hcst_heuristic *const heuristic =
                hcst_heuristic_at((size_t)random_below(&random, HCST_PAPER_HEURISTICS));
            command_runf(&s, "algorithm %s", heuristic->name);
            if (s.runs.problem && random_below(&random, 3) == 0)
                replay_voss(&s);
            await_run(&s);
            const bool replaying = s.runs.replay;
            hcst_instance *const before = editing_draft(&s);
            edit_at_random(&s, &random);
            reports += check_report(&s, heuristic, before);
            if (replaying && !s.runs.replay) {
                assert_non_null(strstr(text_string(&s.status.message), "set aside"));
                command_run(&s, "undo");
                assert_string_equal(shown_trace(&s.shown)->title, "Replay");
                replays++;
            }
            hcst_instance_free(before);
        }
        session_free(&s);
    }
    assert_true(reports > 50 && replays > 20);
}

/* Returns what the view shows, in words: the algorithm's takes, and the cost of its tree. */
static char *describe_run(const session *s)
{
    text words = {0};
    for (size_t i = 0; i < s->runs.takes.list.count; i++)
        text_addf(&words, "%s ", s->runs.takes.list.items[i]);
    if (!s->runs.problem)
        return text_take(&words);
    /* A run that is not allowed to drop takes shows that those which are left are legal. */
    outcome fresh;
    const run_options options = {.takes = s->runs.takes.list};
    assert_int_equal(algorithm_run(ALGORITHM_nrbi, s->runs.problem, &options, &fresh, NULL),
                     HCST_OK);
    assert_int_equal(s->shown.main.run->outcome.tree.cost, fresh.tree.cost);
    text_addf(&words, "cost %s", shown_cost(&s->shown, fresh.tree.cost).text);
    outcome_free(&fresh);
    return text_take(&words);
}

static void assert_run_is(session *s, const char *expected)
{
    await_run(s);
    char *const found = describe_run(s);
    assert_string_equal(found, expected);
    free(found);
}

TEST(takes_and_edits_are_undone_and_redone_in_their_order)
{
    enum { ACTIONS = 24 };
    int with_several = 0, drops = 0;
    for (uint64_t seed = 0; seed < 40; seed++) {
        session s;
        open_sample(&s, seed);
        random_source random = {seed};
        char *runs[ACTIONS + 1] = {describe_run(&s)};
        for (int i = 0; i < ACTIONS; i++) {
            const size_t done = s.history.done, takes = s.runs.takes.list.count;
            if (i % 4 == 3) {
                edit_at_random(&s, &random);
                drops += s.runs.takes.list.count < takes;
            } else {
                command_runf(&s, "take %d:%d", 1 + 2 * random_below(&random, 3),
                             1 + random_below(&random, MOST_VERTICES));
                await_run(&s);
            }
            with_several += s.runs.takes.list.count > 1;
            if (s.history.done > done)
                runs[s.history.done] = describe_run(&s);
            else
                assert_run_is(&s, runs[done]);
        }
        const size_t count = s.history.done;
        while (editing_undo_or_redo(&s, -1))
            assert_run_is(&s, runs[s.history.done]);
        assert_int_equal(s.history.done, 0);
        while (editing_undo_or_redo(&s, 1))
            assert_run_is(&s, runs[s.history.done]);
        assert_int_equal(s.history.done, count);
        for (size_t i = 0; i <= count; i++)
            free(runs[i]);
        session_free(&s);
    }
    assert_true(with_several > 0 && drops > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_last_200_edits_are_undone_and_redone_exactly),
        cmocka_unit_test(takes_and_edits_are_undone_and_redone_in_their_order),
        cmocka_unit_test(a_reported_change_of_cost_compares_one_algorithm_with_itself),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
