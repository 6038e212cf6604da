/* Holds the quiz's questions and marks against a listing of every simple path, on seeded graphs
 * with ties, re-hangs and limits for single terminals. The listing uses none of the library's
 * searches. */
#include <hcst/hcst.h>
#include <stdio.h>
#include <string.h>

#include "support/sample.h"
#include "support/unit.h"
#include "tui/state/quiz_question.h"
#include "util/alloc.h"

#define MOST_VERTICES 8

/* One decision, and what the listing has found of the paths to its vertex. */
typedef struct {
    step_facts facts;
    hcst_vertex backward[MOST_VERTICES]; /* The path being listed, from its end. */
    int rivals;                          /* Paths within the budget that avoid a chosen edge. */
    hcst_cost least_forbidden;
    uint32_t excesses; /* Bit i is set if a cheapest forbidden path is i over the budget. */
} listing_of_paths;

/* How often the test met each case. It fails if its graphs were too easy. */
static struct {
    int asked[QUESTION_KIND_COUNT], left_out[QUESTION_KIND_COUNT], cycles, kept_ties;
    int dearer_forbidden;
} met;

static answer_mark mark_of(const step_facts *f, question_kind kind, const char *answer)
{
    text remark = {0};
    const answer_mark mark = question_mark(&remark, f, kind, answer);
    text_free(&remark);
    return mark;
}

static answer_mark mark_of_number(const step_facts *f, question_kind kind, int number)
{
    char digits[16];
    snprintf(digits, sizeof digits, "%d", number);
    return mark_of(f, kind, digits);
}

static bool is_asked(const step_facts *f, question_kind kind)
{
    const bool asked = question_after(f, (question_kind)(kind - 1), QUESTIONS_FOR_STUDENT) == kind;
    (asked ? met.asked : met.left_out)[kind]++;
    return asked;
}

static bool hangs_below(const hcst_mark *marks, hcst_vertex v, hcst_vertex top)
{
    return v != HCST_NONE && (v == top || hangs_below(marks, marks[v].parent, top));
}

static bool has_all_chosen_edges(const listing_of_paths *l, int edges)
{
    const hcst_path *const chosen = &l->facts.chosen;
    for (int i = 0; i < chosen->count; i++)
        if (i > edges || l->backward[i] != chosen->vertices[chosen->count - 1 - i])
            return false;
    return true;
}

static void assert_question_warns_of_cycles(const step_facts *f)
{
    text question = {0};
    question_put(&question, f, ASK_FORBIDDEN);
    assert_non_null(strstr(text_string(&question), "would close a cycle"));
    text_free(&question);
}

/* Judges the listed path by the definitions, and compares that with the quiz's mark for it. */
static void check_path(listing_of_paths *l, int edges, hcst_cost cost)
{
    const step_facts *const f = &l->facts;
    const hcst_mark *const marks = f->state->marks;
    const hcst_vertex start = l->backward[edges];
    if (marks[start].label == HCST_NONE ||
        (f->step->rule.from_terminals && start != f->instance->root &&
         !hcst_is_terminal(f->instance, start)))
        return;
    const int64_t excess = (int64_t)marks[start].label + edges - f->step->budget;
    bool closes_cycle = false;
    for (int i = 1; i <= edges; i++)
        closes_cycle |= hangs_below(marks, l->backward[i], f->step->vertex);
    const bool tempts = excess > 0 && cost < f->chosen.cost, forbidden = tempts && !closes_cycle;
    l->rivals += excess <= 0 && !has_all_chosen_edges(l, edges);
    if (forbidden && cost <= l->least_forbidden) {
        l->excesses = (cost < l->least_forbidden ? 0 : l->excesses) | 1U << excess;
        l->least_forbidden = cost;
    }
    if (marks[l->backward[edges - 1]].parent == start)
        return; /* The quiz does not charge for tree edges at the start. */
    text typed = {0};
    for (int i = edges; i >= 0; i--)
        text_addf(&typed, "%s ", f->instance->graph->names[l->backward[i]]);
    /* check_why holds the cost of `f->forbidden` against the listing. */
    const bool is_cheapest = forbidden && cost == f->forbidden.cost;
    assert_int_equal(mark_of(f, ASK_FORBIDDEN, text_string(&typed)),
                     is_cheapest ? ANSWER_RIGHT : ANSWER_WRONG);
    if (tempts && closes_cycle)
        assert_question_warns_of_cycles(f);
    met.dearer_forbidden += forbidden && !is_cheapest;
    met.cycles += tempts && closes_cycle;
    text_free(&typed);
}

static void list_paths(listing_of_paths *l, int edges, hcst_cost cost, unsigned used)
{
    const hcst_graph *const graph = l->facts.instance->graph;
    if (edges > 0)
        check_path(l, edges, cost);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        const hcst_edge_id e = hcst_graph_edge(graph, l->backward[edges], v);
        if (e == HCST_NONE || used >> v & 1)
            continue;
        l->backward[edges + 1] = v;
        list_paths(l, edges + 1, cost + graph->edges[e].cost, used | 1U << v);
    }
}

static void check_why(const listing_of_paths *l)
{
    const step_facts *const f = &l->facts;
    assert_int_equal(is_asked(f, ASK_FORBIDDEN), l->excesses != 0);
    assert_int_equal(is_asked(f, ASK_EXCESS), l->excesses != 0);
    if (l->excesses == 0)
        return;
    assert_int_equal(f->forbidden.cost, l->least_forbidden);
    const int excess =
        f->state->marks[f->forbidden.vertices[0]].label + f->forbidden.count - 1 - f->step->budget;
    assert_true(l->excesses >> excess & 1);
    for (int guess = 0; guess < 2 * MOST_VERTICES; guess++)
        assert_int_equal(mark_of_number(f, ASK_EXCESS, guess),
                         guess == excess ? ANSWER_RIGHT : ANSWER_WRONG);
}

static void check_choice(const listing_of_paths *l)
{
    const step_facts *const f = &l->facts;
    const bool has_other_path = l->rivals > 0 || l->excesses != 0;
    if (f->step->rule.by_turns) {
        const bool swaps = f->chosen.cost < f->old.cost;
        assert_int_equal(is_asked(f, ASK_SWAP), swaps || has_other_path);
        assert_int_equal(mark_of(f, ASK_SWAP, "s"), swaps ? ANSWER_RIGHT : ANSWER_WRONG);
        assert_int_equal(mark_of(f, ASK_SWAP, "Keep"), swaps ? ANSWER_WRONG : ANSWER_RIGHT);
        met.kept_ties += f->tie == HCST_TIE_KEPT;
        return;
    }
    int understood = 0;
    for (hcst_vertex v = 0; v < f->instance->graph->vertex_count; v++)
        understood +=
            mark_of(f, ASK_TERMINAL, f->instance->graph->names[v]) != ANSWER_NOT_UNDERSTOOD;
    assert_int_equal(is_asked(f, ASK_TERMINAL), understood > 1);
    assert_int_equal(is_asked(f, ASK_COST),
                     has_other_path && (f->step->phase > 1 || understood == 1));
    const hcst_cost_text cost = hcst_graph_cost(f->instance->graph, f->chosen.cost);
    assert_int_equal(mark_of(f, ASK_COST, cost.text), ANSWER_RIGHT);
    assert_int_equal(mark_of(f, ASK_COST, "-1"), ANSWER_WRONG);
}

static void check_trace(const hcst_trace *trace)
{
    hcst_state state;
    check_alloc(hcst_state_init(&state, trace));
    for (int32_t i = 0; i < trace->step_count; i++) {
        hcst_state_seek(&state, i);
        if (trace->steps[i].kind != HCST_STEP_FIND)
            continue;
        assert_int_equal(trace->steps[i].change_count, 0); /* The quiz relies on this. */
        listing_of_paths l = {
            step_facts_of(&state), {trace->steps[i].vertex}, .least_forbidden = HCST_MAX_COST};
        list_paths(&l, 0, 0, 1U << l.backward[0]);
        check_why(&l);
        check_choice(&l);
        step_facts_free(&l.facts);
    }
    hcst_state_free(&state);
}

TEST(questions_and_marks_agree_with_a_listing_of_all_paths)
{
    for (uint64_t seed = 0; seed < 600; seed++) {
        hcst_instance *const instance = sample_random(seed, MOST_VERTICES);
        const hcst_reading reading = seed % 4 ? HCST_READING_TEXT : HCST_READING_TABLES;
        for (size_t h = 0; h < hcst_heuristic_count(); h++) {
            hcst_trace *trace;
            assert_int_equal(hcst_record(instance, hcst_heuristic_at(h), reading, &trace, NULL),
                             HCST_OK);
            check_trace(trace);
            hcst_trace_free(trace);
        }
        hcst_instance_free(instance);
    }
    for (int kind = ASK_TERMINAL; kind < QUESTION_KIND_COUNT; kind++)
        assert_true(kind == ASK_U || (met.asked[kind] > 20 && met.left_out[kind] > 20));
    assert_true(met.cycles > 0 && met.dearer_forbidden > 0 && met.kept_ties > 0);
}

/* At this step of figure1, the tree is r→2→4→5, and 5→3 is forbidden. */
TEST(a_path_may_be_typed_in_many_ways)
{
    static const struct {
        const char *typed;
        answer_mark mark;
    } answers[] = {
        {"5 3", ANSWER_RIGHT},          {"53", ANSWER_RIGHT},
        {"5→3", ANSWER_RIGHT},          {"[5] -> [3]", ANSWER_RIGHT},
        {"3,5", ANSWER_RIGHT},          {"R-2-4-5-3", ANSWER_RIGHT},
        {"r 1 3", ANSWER_WRONG},        {"3", ANSWER_NOT_UNDERSTOOD},
        {"", ANSWER_NOT_UNDERSTOOD},    {"4 3", ANSWER_NOT_UNDERSTOOD},
        {"1 3", ANSWER_NOT_UNDERSTOOD}, {"5 3 5 3", ANSWER_NOT_UNDERSTOOD},
        {"5 q", ANSWER_NOT_UNDERSTOOD}, {"4 5", ANSWER_NOT_UNDERSTOOD},
    };
    hcst_instance *const instance = sample_example("figure1");
    hcst_trace *trace;
    hcst_state state;
    assert_int_equal(hcst_record(instance, hcst_heuristic_at(0), HCST_READING_TEXT, &trace, NULL),
                     HCST_OK);
    check_alloc(hcst_state_init(&state, trace));
    hcst_state_seek(&state, 3);
    step_facts facts = step_facts_of(&state);
    for (size_t i = 0; i < COUNT_OF(answers); i++)
        assert_int_equal(mark_of(&facts, ASK_FORBIDDEN, answers[i].typed), answers[i].mark);
    step_facts_free(&facts);
    hcst_state_free(&state);
    hcst_trace_free(trace);
    hcst_instance_free(instance);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(questions_and_marks_agree_with_a_listing_of_all_paths),
        cmocka_unit_test(a_path_may_be_typed_in_many_ways)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
