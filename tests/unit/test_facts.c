/* Holds what the sentences, the scene and the explanations say against brute force, on seeded
 * graphs with ties, re-hangs and limits for single terminals. Nothing here uses the library's
 * searches or step_facts: it lists every simple path, and compares whole copies of the tree. */
#include <hcst/hcst.h>
#include <stdio.h>
#include <string.h>

#include "algorithms/take/taken_run.h"
#include "render/narration/narrate.h"
#include "render/scene.h"
#include "support/sample.h"
#include "support/unit.h"
#include "util/alloc.h"

#define MOST_VERTICES 9
#define MOST_STEPS 128
#define GRAPHS SEEDS(1200)

typedef struct {
    hcst_mark at[MOST_VERTICES];
} snapshot;

/* One step of a run, with the tree after every step. */
typedef struct {
    const hcst_instance *instance;
    hcst_reading reading;
    hcst_state state;
    const hcst_step *step;
    snapshot trees[MOST_STEPS];
    const snapshot *now;
    text sentence;
} moment;

/* How often a test met each hard case. A test fails if its graphs were too easy. */
static struct {
    int forbidden, cycles, ties, citations, labels, rehangs, taken;
} met;

static void check_trace(const hcst_trace *trace, hcst_reading reading, void (*check)(moment *m))
{
    moment m = {.instance = trace->instance, .reading = reading};
    assert_in_range(trace->step_count, 1, MOST_STEPS);
    check_alloc(hcst_state_init(&m.state, trace));
    for (int32_t i = 0; i < trace->step_count; i++) {
        hcst_state_seek(&m.state, i);
        memcpy(m.trees[i].at, m.state.marks,
               (size_t)m.instance->graph->vertex_count * sizeof(hcst_mark));
    }
    for (int32_t i = 0; i < trace->step_count; i++) {
        hcst_state_seek(&m.state, i);
        m.step = &trace->steps[i];
        m.now = &m.trees[i];
        text_clear(&m.sentence);
        narrate_step(&m.sentence, &m.state);
        check(&m);
    }
    text_free(&m.sentence);
    hcst_state_free(&m.state);
}

static void for_all_steps(void (*check)(moment *m))
{
    for (uint64_t seed = 0; seed < GRAPHS; seed++) {
        hcst_instance *const instance = sample_random(seed, MOST_VERTICES);
        const hcst_reading reading = seed % 4 ? HCST_READING_TEXT : HCST_READING_TABLES;
        for (size_t h = 0; h < hcst_heuristic_count(); h++) {
            hcst_trace *trace;
            assert_int_equal(hcst_record(instance, hcst_heuristic_at(h), reading, &trace, NULL),
                             HCST_OK);
            check_trace(trace, reading, check);
            hcst_trace_free(trace);
        }
        hcst_instance_free(instance);
    }
}

static hcst_vertex vertex_count(const moment *m)
{
    return m->instance->graph->vertex_count;
}

static hcst_cost edge_cost(const moment *m, hcst_vertex a, hcst_vertex b)
{
    const hcst_edge_id e = hcst_graph_edge(m->instance->graph, a, b);
    assert_int_not_equal(e, HCST_NONE);
    return m->instance->graph->edges[e].cost;
}

/* Returns the edges from `v` up to `top`, or HCST_NONE. It fails the test on a cycle. */
static hcst_hops height_below(const snapshot *tree, hcst_vertex v, hcst_vertex top)
{
    hcst_hops edges = 0;
    for (; v != HCST_NONE && v != top; v = tree->at[v].parent)
        assert_true(++edges <= MOST_VERTICES);
    return v == top ? edges : HCST_NONE;
}

static bool joins(const snapshot *tree, hcst_vertex a, hcst_vertex b)
{
    return tree->at[a].parent == b || tree->at[b].parent == a;
}

static snapshot grafted(const moment *m, const hcst_path *path)
{
    snapshot tree = *m->now;
    for (int32_t i = 1; i < path->count; i++) {
        hcst_mark *const mark = &tree.at[path->vertices[i]];
        const hcst_hops label = m->now->at[path->vertices[0]].label + i;
        if (i == path->count - 1 || mark->label == HCST_NONE || mark->label > label)
            *mark = (hcst_mark){.parent = path->vertices[i - 1], .label = label};
    }
    return tree;
}

static bool may_start(const moment *m, hcst_vertex v)
{
    return m->now->at[v].label != HCST_NONE &&
           (!m->step->rule.from_terminals || v == m->instance->root ||
            hcst_is_terminal(m->instance, v));
}

/* Returns the least cost of a simple path from the tree to `v`, given that `edges` more edges
 * follow it. It avoids the vertices in the set `used`. */
static hcst_cost cheapest_to(const moment *m, hcst_vertex v, hcst_hops edges, hcst_hops budget,
                             unsigned used)
{
    if (edges > 0 && may_start(m, v) && m->now->at[v].label + edges <= budget)
        return 0;
    hcst_cost least = HCST_MAX_COST;
    for (hcst_vertex u = 0; u < vertex_count(m); u++) {
        if (used & 1U << u || u == v || hcst_graph_edge(m->instance->graph, u, v) == HCST_NONE)
            continue;
        const hcst_cost cost = cheapest_to(m, u, edges + 1, budget, used | 1U << v);
        least = MIN(least, cost + edge_cost(m, u, v));
    }
    return least;
}

static unsigned branch_of(const moment *m, hcst_vertex top)
{
    unsigned branch = 0;
    for (hcst_vertex v = 0; v < vertex_count(m); v++)
        branch |= (unsigned)(height_below(m->now, v, top) > 0) << v;
    return branch;
}

HCST_PRINTF(2) static void assert_says(const text *said, const char *format, ...)
{
    text phrase = {0};
    va_list values;
    va_start(values, format);
    text_vaddf(&phrase, format, values);
    va_end(values);
    if (!strstr(text_string(said), text_string(&phrase)))
        fail_msg("\"%s\" lacks \"%s\"", text_string(said), text_string(&phrase));
    text_free(&phrase);
}

/* Returns the number after a phrase, or HCST_NONE if the phrase is not there. */
static int32_t number_after(const text *said, const char *phrase)
{
    const char *const found = strstr(text_string(said), phrase);
    return found ? (int32_t)strtol(found + strlen(phrase), NULL, 10) : HCST_NONE;
}

static void assert_says_path(const moment *m, const text *said, const char *before,
                             const hcst_path *path, const char *after)
{
    text written = {0};
    text_add_path(&written, m->instance->graph, path);
    assert_says(said, "%s%s%s%d", before, text_string(&written), after, (int)path->cost);
    text_free(&written);
}

static text why(const moment *m, hcst_vertex v)
{
    text answer = {0};
    hcst_bids bids;
    check_alloc(hcst_explain_vertex(&m->state, v, &bids));
    narrate_why(&answer, &m->state, &bids.items[0]);
    hcst_bids_free(&bids);
    return answer;
}

/* Forbidden paths */

static void check_forbidden_path(const moment *m, const hcst_path *path, hcst_hops budget,
                                 hcst_cost to_beat)
{
    const hcst_vertex v = path->vertices[path->count - 1];
    unsigned used = branch_of(m, v);
    hcst_cost cost = 0;
    for (int32_t i = 0; i < path->count; i++) {
        assert_false(used & 1U << path->vertices[i]);
        used |= 1U << path->vertices[i];
        cost += i > 0 ? edge_cost(m, path->vertices[i - 1], path->vertices[i]) : 0;
    }
    assert_int_equal(cost, path->cost);
    assert_true(cost < to_beat && may_start(m, path->vertices[0]));
    assert_int_equal(path->arrival, m->now->at[path->vertices[0]].label + path->count - 1);
    assert_true(path->arrival > budget);
    const snapshot after = grafted(m, path);
    assert_int_equal(height_below(&after, after.at[v].parent, v), HCST_NONE);
    met.forbidden++;
}

/* There is a forbidden path just when some path from outside the branch is cheaper. */
static void check_cheapest_forbidden(const moment *m, hcst_vertex v, const hcst_path *path,
                                     hcst_hops budget, hcst_cost to_beat)
{
    const hcst_cost least = cheapest_to(m, v, 0, HCST_NO_LIMIT, branch_of(m, v));
    met.cycles += cheapest_to(m, v, 0, HCST_NO_LIMIT, 0) < MIN(least, to_beat);
    assert_int_equal(path->count > 0, least < to_beat);
    if (path->count > 0) {
        assert_int_equal(path->cost, least);
        check_forbidden_path(m, path, budget, to_beat);
    }
}

static void check_forbidden(moment *m)
{
    const hcst_step *const step = m->step;
    if (step->kind != HCST_STEP_FIND)
        return;
    check_cheapest_forbidden(m, step->vertex, &step->forbidden, step->budget, step->path.cost);
    if (step->forbidden.count > 0)
        assert_says_path(m, &m->sentence, " ", &step->forbidden, " would cost ");
    else
        assert_null(strstr(text_string(&m->sentence), "would cost"));
    hcst_bids bids, arrivals;
    check_alloc(hcst_explain_step(&m->state, MOST_VERTICES, &bids));
    for (const hcst_bid *bid = bids.items; bid < bids.items + bids.count; bid++) {
        const hcst_cost best = cheapest_to(m, bid->vertex, 0, bid->budget, 0);
        check_cheapest_forbidden(m, bid->vertex, &bid->forbidden, bid->budget, best);
        check_alloc(hcst_explain_arrivals(&m->state, bid->vertex, MOST_VERTICES, &arrivals));
        for (int32_t i = 0; i < arrivals.count; i++)
            if (arrivals.items[i].offer.arrival > bid->budget)
                check_forbidden_path(m, &arrivals.items[i].offer, bid->budget, best);
        hcst_bids_free(&arrivals);
    }
    hcst_bids_free(&bids);
}

TEST(a_forbidden_path_is_simple_cheaper_and_legal_but_for_its_budget)
{
    for_all_steps(check_forbidden);
    assert_true(met.forbidden > 100 && met.cycles > 10);
}

/* The best path, and the steps that are cited */

static void check_best(const moment *m)
{
    const hcst_step *const step = m->step;
    const hcst_path *const laid = &step[1].path;
    assert_int_equal(m->trees[m->state.step + 1].at[step->vertex].parent,
                     laid->vertices[laid->count - 2]);
    const hcst_cost least = cheapest_to(m, step->vertex, 0, step->budget, 0);
    text answer = why(m, step->vertex);
    if (step->choice == HCST_CHOSE_KEEP) {
        assert_true(laid->cost <= least);
        assert_says_path(m, &m->sentence, "old path, from Phase 1, is ", laid, ", which costs ");
    } else {
        assert_int_equal(laid->cost, least);
        assert_says_path(m, &answer, "is offered ", laid, " for ");
    }
    if (step->choice == HCST_CHOSE_OFFER) {
        assert_says_path(m, &m->sentence, ": ", laid, " costs ");
        assert_says(&answer, "That is the best offer");
        met.ties += step->tie == HCST_TIE_PATH;
        assert_int_equal(step->tie != HCST_TIE_NONE, strstr(text_string(&answer), "ties") != NULL);
    }
    text_free(&answer);
}

static hcst_cost cost_by(const moment *m, const char *heuristic)
{
    hcst_solution tree;
    assert_int_equal(
        hcst_solve(m->instance, hcst_heuristic_named(heuristic), m->reading, &tree, NULL), HCST_OK);
    const hcst_cost cost = tree.cost;
    hcst_solution_free(&tree);
    return cost;
}

/* Returns the last step of the run whose tree is on show. */
static int32_t end_of_run(const moment *m)
{
    int32_t end = m->state.step;
    if (m->step->kind != HCST_STEP_RESULT || strcmp(m->state.trace->algorithm, "mm") != 0 ||
        cost_by(m, "maxhig") < cost_by(m, "minhig"))
        return end;
    while (m->state.trace->steps[end].kind != HCST_STEP_START)
        end--;
    return end - 1;
}

static void check_citation(const moment *m, hcst_vertex v, int32_t end)
{
    const hcst_vertex parent = m->now->at[v].parent;
    text answer = why(m, v);
    const int32_t cited = number_after(&answer, "and step ");
    assert_in_range(cited, 1, end);
    assert_int_equal(number_after(&answer, "Step "), cited - 1);
    assert_says_path(m, &answer, "chose ", &m->state.trace->steps[cited].path, " for ");
    assert_false(joins(&m->trees[cited - 1], parent, v));
    for (int32_t i = cited; i <= end; i++)
        assert_true(joins(&m->trees[i], parent, v));
    met.citations += end != m->state.step;
    text_free(&answer);
}

static void check_best_and_cited(moment *m)
{
    if (m->step->kind == HCST_STEP_FIND) {
        check_best(m);
        return;
    }
    const int32_t end = end_of_run(m);
    for (hcst_vertex v = 0; v < vertex_count(m); v++)
        if (m->now->at[v].parent != HCST_NONE && !hcst_is_waiting(&m->state, v))
            check_citation(m, v, end);
}

TEST(the_best_path_is_the_one_taken_and_a_cited_step_added_the_edge)
{
    for_all_steps(check_best_and_cited);
    assert_true(met.ties > 10 && met.citations > 100);
}

/* Hops, re-hangs and dropped edges */

static void assert_hop(const moment *m, const text *said, const char *phrase, const snapshot *tree,
                       hcst_vertex v)
{
    if (number_after(said, phrase) != HCST_NONE)
        assert_int_equal(number_after(said, phrase), height_below(tree, v, m->instance->root));
}

static void check_hops(const moment *m)
{
    const hcst_step *const step = m->step;
    if (step->kind == HCST_STEP_FIND) {
        assert_hop(m, &m->sentence, "and arrives at hop ", m->now + 1, step->vertex);
        const snapshot too_late = grafted(m, &step->forbidden);
        assert_hop(m, &m->sentence, "but arrives at hop ", &too_late, step->vertex);
    } else if (step->vertex != HCST_NONE) {
        assert_hop(m, &m->sentence, "at hop ", m->now, step->vertex);
    }
    for (hcst_vertex v = 0; v < vertex_count(m); v++) {
        const hcst_hops depth = height_below(m->now, v, m->instance->root);
        if (m->now->at[v].parent == HCST_NONE || hcst_is_waiting(&m->state, v))
            continue;
        text answer = why(m, v);
        if (depth != HCST_NONE)
            assert_says(&answer, "%s, at hop %d",
                        bracketed_name(m->instance, m->now->at[v].parent).text, depth);
        if (depth != m->now->at[v].label) {
            assert_says(&answer, depth == HCST_NONE ? "with label %d" : "its label is %d",
                        m->now->at[v].label);
            met.labels += depth != HCST_NONE;
        }
        text_free(&answer);
    }
}

static void check_told(const moment *m, const scene *picture)
{
    const hcst_graph *const graph = m->instance->graph;
    const snapshot *const before = m->now - 1;
    int rehangs = 0;
    for (hcst_vertex v = 0; v < vertex_count(m); v++) {
        const hcst_vertex old = before->at[v].parent, parent = m->now->at[v].parent;
        const name_text name = bracketed_name(m->instance, v);
        if (old != HCST_NONE && parent != HCST_NONE && old != parent) {
            assert_says(&m->sentence, "from %s to %s", bracketed_name(m->instance, old).text,
                        bracketed_name(m->instance, parent).text);
            assert_says(&m->sentence, " %s ", name.text);
            assert_hop(m, &m->sentence, "it is now at hop ", m->now, v);
            rehangs++;
        }
        if (old == HCST_NONE || joins(m->now, old, v))
            continue;
        if (m->step->kind == HCST_STEP_PRUNE)
            assert_says(&m->sentence, "%s", name.text);
        else
            assert_says(&m->sentence, " %s→%s", graph->names[old], graph->names[v]);
    }
    assert_int_equal(rehangs > 0, strstr(text_string(&m->sentence), "re-hung") != NULL);
    met.rehangs += rehangs > 0;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
        const bool had = joins(before, graph->edges[e].u, graph->edges[e].v);
        const bool has = joins(m->now, graph->edges[e].u, graph->edges[e].v);
        assert_int_equal(picture->edge_roles[e] == EDGE_DROPPED, had && !has);
        assert_int_equal(picture->edge_roles[e] == EDGE_ADDED, has && !had);
    }
}

static void check_hops_and_changes(moment *m)
{
    check_hops(m);
    if (m->step->kind != HCST_STEP_ADD && m->step->kind != HCST_STEP_PRUNE)
        return;
    scene picture;
    scene_init(&picture, m->instance);
    scene_show(&picture, &m->state);
    check_told(m, &picture);
    scene_free(&picture);
}

TEST(a_hop_is_a_true_depth_and_every_rehang_and_dropped_edge_is_told)
{
    for_all_steps(check_hops_and_changes);
    assert_true(met.labels > 0 && met.rehangs > 10);
}

/* Steps that the user takes */

static void check_taken(moment *m)
{
    check_hops_and_changes(m);
    if (!m->step->taken)
        return;
    text answer = why(m, m->step->vertex);
    assert_non_null(strstr(text_string(&m->sentence), "ou chose"));
    assert_non_null(strstr(text_string(&answer), "ou chose"));
    assert_null(strstr(text_string(&m->sentence), "best"));
    assert_null(strstr(text_string(&answer), "best"));
    met.taken++;
    text_free(&answer);
}

TEST(a_taken_step_is_the_users_choice_and_never_the_best_offer)
{
    const hcst_heuristic *const nrbi = hcst_heuristic_named("nrbi");
    for (uint64_t seed = 0; seed < GRAPHS; seed++) {
        hcst_instance *const instance = sample_random(seed, MOST_VERTICES);
        legal_moves moves =
            legal_moves_list(nrbi, instance, &(run_options){0}, (int32_t)seed % 20, 3);
        for (size_t i = 1; i < moves.count; i++) {
            const run_options options = {.traced = true,
                                         .takes = {(const char *[]){moves.items[i].take}, 1}};
            outcome result = {0};
            assert_int_equal(taken_run(nrbi, instance, &options, &result, NULL), HCST_OK);
            check_trace(result.trace, HCST_READING_TEXT, check_taken);
            outcome_free(&result);
        }
        legal_moves_free(&moves);
        hcst_instance_free(instance);
    }
    assert_true(met.taken > 20);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_forbidden_path_is_simple_cheaper_and_legal_but_for_its_budget),
        cmocka_unit_test(the_best_path_is_the_one_taken_and_a_cited_step_added_the_edge),
        cmocka_unit_test(a_hop_is_a_true_depth_and_every_rehang_and_dropped_edge_is_told),
        cmocka_unit_test(a_taken_step_is_the_users_choice_and_never_the_best_offer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
