/* The promises of the public headers, header by header. Those about a lack of memory are in
 * test_no_memory.c, and test_properties.c compares the offers with a plain search. */
#include <hcst/hcst.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/sample.h"
#include "support/unit.h"

typedef struct {
    int count;
    char last[1024];
} notice_log;

static void log_notice(void *context, const char *message)
{
    notice_log *const log = context;
    log->count++;
    snprintf(log->last, sizeof log->last, "%s", message);
}

static hcst_vertex add_vertex(hcst_builder *builder, const char *name)
{
    hcst_vertex id;
    assert_int_equal(hcst_builder_vertex(builder, name, &id, NULL), HCST_OK);
    return id;
}

static void add_edge(hcst_builder *builder, const char *a, const char *b, int64_t digits,
                     int16_t exponent)
{
    const hcst_vertex u = add_vertex(builder, a), v = add_vertex(builder, b);
    const hcst_decimal cost = {digits, exponent, false};
    assert_int_equal(hcst_builder_edge(builder, u, v, cost, NULL), HCST_OK);
}

static hcst_instance *finish(hcst_builder *builder, notice_log *log)
{
    hcst_instance *instance;
    const hcst_notices notices = {log ? log_notice : NULL, log};
    assert_int_equal(hcst_builder_finish(builder, &instance, &notices, NULL), HCST_OK);
    return instance;
}

static void assert_refused(hcst_builder *builder)
{
    hcst_instance unused, *instance = &unused;
    assert_int_equal(hcst_builder_finish(builder, &instance, NULL, NULL), HCST_BAD_INPUT);
    assert_null(instance);
}

/* The path 0 - 1 - 2 - 3 with costs of 1, an edge 0 - 2 of cost 5, and vertex 4 on its own. The
 * terminals are 0 and 3, and there is no root or H. */
static hcst_instance *small_instance(void)
{
    hcst_builder *const builder = hcst_builder_new();
    add_edge(builder, "3", "2", 1, 0);
    add_edge(builder, "2", "0", 5, 0);
    add_edge(builder, "2", "1", 1, 0);
    add_edge(builder, "1", "0", 1, 0);
    add_vertex(builder, "4");
    hcst_builder_terminal(builder, add_vertex(builder, "3"), HCST_NO_LIMIT);
    hcst_builder_terminal(builder, add_vertex(builder, "0"), HCST_NO_LIMIT);
    return finish(builder, NULL);
}

static hcst_instance *small_instance_with_hops(hcst_hops hops)
{
    hcst_instance *const instance = small_instance();
    instance->root = 0;
    instance->hops = hops;
    return instance;
}

static hcst_trace *record(const hcst_instance *instance, const hcst_heuristic *heuristic)
{
    hcst_trace *trace;
    assert_int_equal(hcst_record(instance, heuristic, HCST_READING_TEXT, &trace, NULL), HCST_OK);
    return trace;
}

static hcst_solver *loaded_solver(const hcst_instance *instance)
{
    hcst_solver *const solver = hcst_solver_new(instance->graph);
    assert_int_equal(hcst_solver_load(solver, instance, HCST_READING_TEXT, NULL), HCST_OK);
    return solver;
}

TEST(errors_and_notices_are_optional)
{
    hcst_error error = {.line = 7, .message = "old"};
    assert_int_equal(hcst_fail(&error, HCST_IO_ERROR, "new, %s", error.message), HCST_IO_ERROR);
    assert_string_equal(error.message, "new, old");
    assert_true(error.status == HCST_IO_ERROR && error.line == 0);
    assert_int_equal(hcst_fail_memory(NULL), HCST_NO_MEMORY);
    notice_log log = {0};
    hcst_notify(NULL, "unheard");
    hcst_notify(&(hcst_notices){log_notice, &log}, "%d", 12);
    assert_string_equal(log.last, "12");
    hcst_builder_free(NULL);
    hcst_instance_free(NULL);
    hcst_solver_free(NULL);
    hcst_trace_free(NULL);
}

TEST(costs_are_read_and_written_exactly)
{
    hcst_decimal cost;
    assert_int_equal(hcst_decimal_parse("0.25", &cost, NULL), HCST_OK);
    assert_true(cost.digits == 25 && cost.exponent == -2 && !cost.rounded);
    assert_int_equal(hcst_decimal_parse("0.1234567890123456789", &cost, NULL), HCST_OK);
    assert_true(cost.rounded);
    static const char *const bad[] = {"", "x", "nan", "-1", "inf", "1e30"};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
        assert_int_equal(hcst_decimal_parse(bad[i], &cost, NULL), HCST_BAD_INPUT);
    assert_string_equal(hcst_cost_format(1000, 1).text, "100");
    assert_string_equal(hcst_cost_format(-250, 3).text, "-0.25");
    assert_string_equal(hcst_cost_format(INT64_MIN, 18).text, "-9.223372036854775808");
}

TEST(a_builder_numbers_vertices_by_first_mention_and_refuses_bad_input)
{
    hcst_builder *const builder = hcst_builder_new();
    assert_int_equal(add_vertex(builder, "b"), 0);
    assert_int_equal(add_vertex(builder, "a"), 1);
    assert_int_equal(add_vertex(builder, "b"), 0);
    assert_int_equal(hcst_builder_find(builder, "a"), 1);
    assert_int_equal(hcst_builder_find(builder, "c"), HCST_NONE);
    assert_string_equal(hcst_builder_vertex_name(builder, 1), "a");
    char name[HCST_MAX_NAME + 2] = "";
    hcst_vertex id;
    assert_int_equal(hcst_builder_vertex(builder, name, &id, NULL), HCST_BAD_INPUT);
    memset(name, 'x', HCST_MAX_NAME);
    assert_int_equal(add_vertex(builder, name), 2);
    name[HCST_MAX_NAME] = 'x';
    assert_int_equal(hcst_builder_vertex(builder, name, &id, NULL), HCST_BAD_INPUT);
    assert_int_equal(hcst_builder_edge(builder, 0, 1, (hcst_decimal){.digits = -1}, NULL),
                     HCST_BAD_INPUT);
    hcst_builder_free(builder);
}

TEST(a_builder_stops_at_the_limits_of_size)
{
    hcst_builder *const builder = hcst_builder_new();
    hcst_vertex id;
    int32_t count = 0;
    while (hcst_builder_vertex(builder, hcst_cost_format(count, 0).text, &id, NULL) == HCST_OK)
        count++;
    assert_int_equal(count, HCST_MAX_VERTICES);
    /* Loops count toward the limit, and take no memory. */
    for (count = 0; hcst_builder_edge(builder, 0, 0, (hcst_decimal){0}, NULL) == HCST_OK;)
        count++;
    assert_int_equal(count, HCST_MAX_EDGES);
    hcst_builder_free(builder);
}

TEST(finishing_reports_what_it_leaves_out_and_copies_its_texts)
{
    hcst_builder *const builder = hcst_builder_new();
    add_edge(builder, "b", "a", 7, 0);
    add_edge(builder, "a", "b", 25, -1);
    add_edge(builder, "a", "a", 1, 0);
    hcst_builder_terminal(builder, 0, 2);
    hcst_builder_terminal(builder, 0, 3);
    hcst_builder_root(builder, 1);
    hcst_builder_hops(builder, 4);
    hcst_builder_position(builder, 0, (hcst_point){1, 2});
    char text[] = "name";
    hcst_builder_name(builder, text);
    text[0] = 'g';
    hcst_builder_title(builder, text);
    notice_log log = {0};
    hcst_instance *const instance = finish(builder, &log);
    assert_int_equal(log.count, 3);
    assert_int_equal(instance->graph->edge_count, 1);
    assert_string_equal(hcst_graph_cost(instance->graph, instance->graph->edges[0].cost).text,
                        "2.5");
    assert_true(instance->root == 0 && instance->hops == 4);
    assert_true(hcst_limit(instance, 1) == 2 && hcst_limit(instance, 0) == 4);
    assert_true(isnan(instance->positions[0].x) && isnan(instance->positions[0].y));
    assert_true(instance->positions[1].x == 1 && instance->positions[1].y == 2);
    assert_string_equal(instance->name, "name");
    assert_string_equal(instance->title, "game");
    hcst_instance_free(instance);
}

TEST(costs_that_cannot_be_added_exactly_are_rounded_or_refused)
{
    hcst_builder *builder = hcst_builder_new();
    add_edge(builder, "a", "b", 1, 17);
    add_edge(builder, "b", "c", 1, -3);
    assert_refused(builder);

    /* Rounding the largest digits must not overflow. */
    builder = hcst_builder_new();
    add_edge(builder, "a", "b", INT64_MAX, -1);
    notice_log log = {0};
    hcst_instance *const instance = finish(builder, &log);
    assert_int_equal(instance->graph->edges[0].cost, INT64_MAX / 10 + 1);
    assert_non_null(strstr(log.last, "rounded"));
    hcst_instance_free(instance);
}

TEST(a_zero_with_a_huge_exponent_does_not_hide_a_cost_that_is_too_large)
{
    hcst_builder *const builder = hcst_builder_new();
    add_edge(builder, "a", "b", 9, 18);
    add_edge(builder, "b", "c", 0, 400);
    assert_refused(builder);
}

TEST(a_copy_in_a_builder_can_omit_a_vertex_and_an_edge)
{
    hcst_instance *const whole = small_instance_with_hops(3);
    hcst_builder *const builder = hcst_builder_new();
    assert_int_equal(
        hcst_builder_copy(builder, whole, 1, hcst_graph_edge(whole->graph, 2, 3), NULL), HCST_OK);
    hcst_instance *const part = finish(builder, NULL);
    assert_true(part->graph->vertex_count == 4 && part->graph->edge_count == 1);
    assert_int_equal(part->graph->edges[0].cost, 5);
    assert_true(part->root == 0 && part->hops == 3);
    assert_true(hcst_is_terminal(part, hcst_graph_vertex(part->graph, "3")));
    hcst_instance_free(part);
    hcst_instance_free(whole);
}

TEST(a_graph_is_sorted_and_can_be_searched)
{
    assert_true(hcst_name_compare("9", "10") < 0 && hcst_name_compare("10", "!") < 0);
    assert_true(hcst_name_compare("a10", "a9") < 0 && hcst_name_compare("07", "7") != 0);
    hcst_instance *const instance = small_instance();
    const hcst_graph *const graph = instance->graph;
    static const hcst_edge edges[] = {{0, 1, 1}, {0, 2, 5}, {1, 2, 1}, {2, 3, 1}};
    assert_memory_equal(graph->edges, edges, sizeof edges);
    assert_memory_equal(graph->first_edge, ((hcst_edge_id[]){0, 2, 3, 4, 4, 4}),
                        6 * sizeof(hcst_edge_id));
    static const hcst_arc arcs_of_2[] = {{1, 2, 1}, {3, 3, 1}, {0, 1, 5}};
    assert_int_equal(graph->first_arc[3] - graph->first_arc[2], 3);
    assert_memory_equal(&graph->arcs[graph->first_arc[2]], arcs_of_2, sizeof arcs_of_2);
    assert_true(hcst_graph_vertex(graph, "3") == 3 && hcst_graph_vertex(graph, "03") == HCST_NONE);
    assert_true(hcst_graph_edge(graph, 2, 0) == 1 && hcst_graph_edge(graph, 0, 3) == HCST_NONE);
    hcst_hops distance[5];
    assert_true(hcst_graph_distances(graph, 0, distance));
    assert_memory_equal(distance, ((hcst_hops[]){0, 1, 1, 2, HCST_NO_LIMIT}), sizeof distance);
    hcst_instance_free(instance);
}

/* Short lists and long ones are sorted by different methods, and the degrees here span both. */
TEST(arcs_are_in_order_of_cost_and_then_of_neighbour_at_any_degree)
{
    enum { COUNT = 150 };
    hcst_builder *const builder = hcst_builder_new();
    for (hcst_vertex v = 0; v < COUNT; v++) {
        add_vertex(builder, hcst_cost_format(v, 0).text);
        for (hcst_vertex u = COUNT - v; u < v; u++) {
            const hcst_decimal cost = {.digits = (u * v + u) % 7};
            assert_int_equal(hcst_builder_edge(builder, v, u, cost, NULL), HCST_OK);
        }
    }
    hcst_instance *instance;
    assert_int_equal(hcst_builder_finish(builder, &instance, NULL, NULL), HCST_OK);
    const hcst_graph *const graph = instance->graph;
    for (hcst_vertex v = 0; v < COUNT; v++) {
        for (int32_t i = graph->first_arc[v] + 1; i < graph->first_arc[v + 1]; i++) {
            const hcst_arc a = graph->arcs[i - 1], b = graph->arcs[i];
            assert_true(a.cost < b.cost || (a.cost == b.cost && a.to < b.to));
        }
    }
    hcst_instance_free(instance);
}

TEST(a_copy_of_an_instance_shares_only_the_graph_and_outlives_the_original)
{
    hcst_instance *const instance = small_instance(), *const copy = hcst_instance_copy(instance);
    assert_ptr_equal(copy->graph, instance->graph);
    instance->limits[3] = HCST_NONE;
    hcst_instance_free(instance);
    assert_int_equal(hcst_terminal_count(copy), 2);
    assert_string_equal(copy->graph->names[4], "4");
    hcst_instance_free(copy);
}

TEST(settling_chooses_the_defaults_and_names_or_drops_unreachable_terminals)
{
    hcst_instance *const instance = small_instance();
    notice_log log = {0};
    const hcst_notices notices = {log_notice, &log};
    assert_int_equal(hcst_instance_settle(instance, false, &notices, NULL), HCST_OK);
    assert_true(instance->root == 0 && instance->hops == 2 && log.count == 2);
    assert_int_equal(hcst_terminal_count(instance), 1);
    instance->hops = 1;
    hcst_error error;
    assert_int_equal(hcst_instance_settle(instance, false, NULL, &error), HCST_INFEASIBLE);
    assert_non_null(strstr(error.message, "terminal [3] "));
    assert_int_equal(hcst_instance_settle(instance, true, &notices, NULL), HCST_OK);
    assert_true(!hcst_is_terminal(instance, 3) && log.count == 3);
    instance->root = instance->limits[0] = HCST_NONE;
    assert_int_equal(hcst_instance_settle(instance, false, NULL, NULL), HCST_BAD_INPUT);
    hcst_instance_free(instance);
}

TEST(checking_a_solution_finds_each_kind_of_fault)
{
    enum { NO = HCST_NONE };
    struct {
        hcst_vertex parents[5];
        hcst_cost cost;
        const char *fault;
    } cases[] = {
        {{NO, NO, 0, 2, NO}, 6, NULL},
        {{NO, NO, 0, 2, NO}, 7, "cost 6, not 7"},
        {{NO, 0, 1, 2, NO}, 3, "over its limit"},
        {{NO, NO, 0, NO, NO}, 5, "left out"},
        {{NO, NO, NO, 0, NO}, 1, "no edge"},
        {{1, 0, 0, 2, NO}, 8, "has a parent"},
        {{NO, 2, 1, 2, NO}, 3, "not joined"},
        {{NO, NO, 0, 2, 5}, 6, "not a vertex"},
        {{NO, NO, 0, -2, NO}, 6, "not a vertex"},
    };
    hcst_instance *const instance = small_instance_with_hops(2);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        hcst_error error;
        const hcst_solution solution = {cases[i].parents, cases[i].cost};
        assert_int_equal(hcst_solution_check(instance, &solution, &error),
                         cases[i].fault ? HCST_INFEASIBLE : HCST_OK);
        assert_true(!cases[i].fault || strstr(error.message, cases[i].fault));
    }
    hcst_solution solution;
    assert_true(hcst_solution_init(&solution, instance->graph));
    solution.parents[1] = 0;
    solution.parents[2] = 3;
    solution.parents[3] = 2;
    hcst_hops depths[5];
    hcst_solution_depths(instance, &solution, depths);
    assert_memory_equal(depths, ((hcst_hops[]){0, 1, NO, NO, NO}), sizeof depths);
    hcst_solution_free(&solution);
    hcst_solution_free(&solution);
    hcst_instance_free(instance);
}

TEST(the_papers_heuristics_come_first)
{
    static const char *const titles[HCST_PAPER_HEURISTICS] = {"Voss", "MinHIG", "MaxHIG", "MM",
                                                              "NRBI"};
    for (size_t i = 0; i < HCST_PAPER_HEURISTICS; i++) {
        assert_string_equal(hcst_heuristic_at(i)->title, titles[i]);
        assert_ptr_equal(hcst_heuristic_named(titles[i]), hcst_heuristic_at(i));
    }
    assert_null(hcst_heuristic_at(hcst_heuristic_count()));
    assert_null(hcst_heuristic_named("none"));
    assert_string_equal(hcst_reading_name(HCST_READING_TEXT), "text");
    assert_string_equal(hcst_reading_name(HCST_READING_TABLES), "tables");
}

TEST(solving_refuses_an_unsettled_or_infeasible_instance)
{
    hcst_instance *const instances[] = {small_instance(), small_instance_with_hops(1)};
    const hcst_heuristic *const voss = hcst_heuristic_at(0);
    for (int i = 0; i < 2; i++) {
        const hcst_status status = i ? HCST_INFEASIBLE : HCST_BAD_INPUT;
        hcst_solution solution;
        hcst_trace *trace;
        assert_int_equal(hcst_solve(instances[i], voss, HCST_READING_TEXT, &solution, NULL),
                         status);
        assert_int_equal(hcst_record(instances[i], voss, HCST_READING_TEXT, &trace, NULL), status);
        assert_true(!solution.parents && !trace);
        hcst_instance_free(instances[i]);
    }
}

TEST(a_solver_has_no_tree_unless_its_last_load_succeeded)
{
    hcst_instance *const instance = small_instance_with_hops(2);
    hcst_solver *const solver = hcst_solver_new(instance->graph);
    assert_null(hcst_solver_run(solver, hcst_heuristic_named("nrbi")));
    assert_int_equal(hcst_solver_load(solver, instance, HCST_READING_TEXT, NULL), HCST_OK);
    instance->hops = 1;
    assert_int_equal(hcst_solver_load(solver, instance, HCST_READING_TEXT, NULL), HCST_INFEASIBLE);
    assert_null(hcst_solver_run(solver, hcst_heuristic_named("voss")));
    instance->hops = 3;
    assert_int_equal(hcst_solver_load(solver, instance, HCST_READING_TEXT, NULL), HCST_OK);
    assert_int_equal(hcst_solver_run(solver, hcst_heuristic_named("nrbi"))->cost, 3);
    hcst_solver_free(solver);
    hcst_instance_free(instance);
}

/* Runs a caller's heuristic on figure1, where Voss and MaxHIG cost 15 and the others 10. It must
 * give the same cost alone, recorded, and on a solver that has run all the others. */
static void assert_cost_on_figure1(void (*phase2)(hcst_solver *), hcst_cost cost)
{
    const hcst_heuristic own = {"own", "Own", "a caller's heuristic", phase2};
    hcst_instance *const instance = sample_example("figure1");
    hcst_solution solution;
    assert_int_equal(hcst_solve(instance, &own, HCST_READING_TEXT, &solution, NULL), HCST_OK);
    assert_int_equal(hcst_solution_check(instance, &solution, NULL), HCST_OK);
    assert_int_equal(solution.cost, cost);
    hcst_trace *const trace = record(instance, &own);
    assert_int_equal(hcst_trace_cost(trace), cost);
    assert_string_equal(trace->title, "Own");
    hcst_solver *const solver = loaded_solver(instance);
    for (size_t i = 0; i < hcst_heuristic_count(); i++)
        hcst_solver_run(solver, hcst_heuristic_at(i));
    assert_int_equal(hcst_solver_run(solver, &own)->cost, cost);
    hcst_solver_free(solver);
    hcst_trace_free(trace);
    hcst_solution_free(&solution);
    hcst_instance_free(instance);
}

static int calls;

static void run_nothing(hcst_solver *solver)
{
    (void)solver;
    calls++;
}

static void run_maxhig_last(hcst_solver *solver)
{
    hcst_solver_run(solver, hcst_heuristic_named("maxhig"));
    hcst_solver_run(solver, hcst_heuristic_named("minhig"));
    hcst_solver_run(solver, hcst_heuristic_named("maxhig"));
}

static void run_minhig(hcst_solver *solver)
{
    hcst_solver_run(solver, hcst_heuristic_named("minhig"));
}

TEST(a_callers_heuristic_with_no_phase2_gives_phase1s_tree)
{
    assert_cost_on_figure1(NULL, 15);
}

TEST(a_callers_phase2_gives_the_last_tree_that_it_ran)
{
    assert_cost_on_figure1(run_nothing, 15);
    assert_cost_on_figure1(run_maxhig_last, 15);
    assert_cost_on_figure1(run_minhig, 10);
}

TEST(a_solver_keeps_the_trees_of_more_than_five_heuristics)
{
    hcst_instance *const instance = sample_example("figure1");
    hcst_solver *const solver = loaded_solver(instance);
    void (*const phases[])(hcst_solver *) = {run_nothing, run_minhig, run_maxhig_last, run_nothing};
    static const hcst_cost costs[] = {15, 10, 15, 10, 10, 15, 10, 15, 15};
    const hcst_solution *trees[9];
    calls = 0;
    for (size_t i = 0; i < 9; i++) {
        /* They all have one address, as they may in a caller's loop. */
        const hcst_heuristic own =
            i < 5 ? *hcst_heuristic_at(i) : (hcst_heuristic){.phase2 = phases[i - 5]};
        trees[i] = hcst_solver_run(solver, &own);
    }
    for (size_t i = 0; i < 9; i++) {
        assert_int_equal(trees[i]->cost, costs[i]);
        assert_int_equal(hcst_solution_check(instance, trees[i], NULL), HCST_OK);
    }
    assert_int_equal(calls, 1);
    hcst_solver_free(solver);
    hcst_instance_free(instance);
}

static void assert_fits_the_pane(const hcst_procedure *procedure, int live_line)
{
    int count = 0;
    for (; count < 10 && procedure->lines[count]; count++) {
        assert_true(strlen(procedure->lines[count]) <= 32);
        for (const char *c = procedure->lines[count]; *c; c++)
            assert_true(*c >= ' ' && *c <= '~');
    }
    assert_true(live_line >= 0 && live_line < count && count < 10);
}

static void assert_step_matches_state(const hcst_state *state)
{
    const hcst_step *const step = hcst_state_step(state);
    const hcst_graph *const graph = state->trace->instance->graph;
    assert_fits_the_pane(step->procedure, step->line);
    assert_true(step->kind != HCST_STEP_FIND || step->change_count == 0);
    assert_int_equal(step->kind == HCST_STEP_RESULT, state->step == state->trace->step_count - 1);
    hcst_cost cost = 0;
    for (const hcst_edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++)
        cost += hcst_marks_join(state->marks, edge->u, edge->v) ? edge->cost : 0;
    assert_int_equal(step->cost, cost);
}

TEST(a_state_moves_both_ways_through_a_trace)
{
    hcst_instance *const instance = sample_example("rehang");
    for (size_t i = 0; i < 2 * hcst_heuristic_count(); i++) {
        hcst_trace *trace;
        const hcst_reading reading = i % 2 ? HCST_READING_TABLES : HCST_READING_TEXT;
        assert_int_equal(hcst_record(instance, hcst_heuristic_at(i / 2), reading, &trace, NULL),
                         HCST_OK);
        assert_int_equal(trace->voss_cost, 18);
        hcst_state state;
        assert_true(hcst_state_init(&state, trace));
        assert_int_equal(hcst_state_step(&state)->kind, HCST_STEP_START);
        hcst_state_seek(&state, INT32_MAX);
        for (int32_t step = trace->step_count - 1; step >= 0; step--) {
            assert_int_equal(state.step, step);
            assert_step_matches_state(&state);
            hcst_state_seek(&state, step - 1);
        }
        assert_int_equal(state.step, 0);
        hcst_state_free(&state);
        hcst_trace_free(trace);
    }
    hcst_instance_free(instance);
}

TEST(paths_changes_and_step_kinds_are_told_apart)
{
    const hcst_vertex a[] = {1, 2, 3}, b[] = {1, 2, 4};
    assert_true(hcst_path_equal(&(hcst_path){a, 2, 0, 0}, &(hcst_path){b, 2, 1, 1}));
    assert_false(hcst_path_equal(&(hcst_path){a, 3, 0, 0}, &(hcst_path){b, 3, 0, 0}));
    assert_false(hcst_path_equal(&(hcst_path){a, 3, 0, 0}, &(hcst_path){a, 2, 0, 0}));
    assert_true(hcst_path_equal(&(hcst_path){0}, &(hcst_path){0}));
    assert_true(hcst_change_rehangs(&(hcst_change){.before.parent = 1, .after.parent = 2}));
    assert_false(
        hcst_change_rehangs(&(hcst_change){.before.parent = HCST_NONE, .after.parent = 2}));
    assert_false(hcst_change_rehangs(&(hcst_change){.before.parent = 2, .after.parent = 2}));
    static const char *const names[] = {"start", "find", "add", "skip", "prune", "move", "result"};
    for (hcst_step_kind kind = HCST_STEP_START; kind <= HCST_STEP_RESULT; kind++)
        assert_string_equal(hcst_step_name(kind), names[kind]);
}

TEST(explanations_list_the_offer_the_forbidden_path_and_the_arrivals)
{
    hcst_instance *const instance = small_instance_with_hops(2);
    hcst_trace *const trace = record(instance, hcst_heuristic_named("voss"));
    hcst_state state;
    assert_true(hcst_state_init(&state, trace));
    assert_true(hcst_is_waiting(&state, 3) && !hcst_is_waiting(&state, 0) &&
                !hcst_is_waiting(&state, 1));
    hcst_bids bids;
    for (int whole_step = 0; whole_step < 2; whole_step++) {
        assert_true(whole_step ? hcst_explain_step(&state, 9, &bids)
                               : hcst_explain_vertex(&state, 3, &bids));
        const hcst_bid *const bid = bids.items;
        assert_true(bids.count == 1 && bid->vertex == 3 && bid->budget == 2 && bid->competing);
        assert_true(bid->offer.cost == 6 && bid->offer.arrival == 2 && bid->offer.vertices[0] == 0);
        assert_true(bid->forbidden.cost == 3 && bid->forbidden.arrival == 3);
        hcst_bids_free(&bids);
        assert_true(bids.count == 0 && !bids.items);
    }
    assert_true(hcst_explain_vertex(&state, 4, &bids));
    assert_true(bids.count == 1 && bids.items[0].offer.count == 0 && !bids.items[0].competing);
    hcst_bids_free(&bids);
    for (int32_t most = -2; most <= 3; most++) {
        assert_true(hcst_explain_arrivals(&state, 3, most, &bids));
        assert_int_equal(bids.count, (most > 0) + (most > 1));
        for (int32_t i = 0; i < bids.count; i++)
            assert_int_equal(bids.items[i].offer.cost, i ? 6 : 3);
        hcst_bids_free(&bids);
    }
    /* At the end 3 hangs from 2, so the edge between them is no path to 2. */
    hcst_state_seek(&state, INT32_MAX);
    assert_true(hcst_explain_arrivals(&state, 2, 1, &bids));
    assert_true(bids.count == 1 && bids.items[0].offer.cost == 2);
    hcst_bids_free(&bids);
    hcst_state_free(&state);
    hcst_trace_free(trace);
    hcst_instance_free(instance);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(errors_and_notices_are_optional),
        cmocka_unit_test(costs_are_read_and_written_exactly),
        cmocka_unit_test(a_builder_numbers_vertices_by_first_mention_and_refuses_bad_input),
        cmocka_unit_test(a_builder_stops_at_the_limits_of_size),
        cmocka_unit_test(finishing_reports_what_it_leaves_out_and_copies_its_texts),
        cmocka_unit_test(costs_that_cannot_be_added_exactly_are_rounded_or_refused),
        cmocka_unit_test(a_zero_with_a_huge_exponent_does_not_hide_a_cost_that_is_too_large),
        cmocka_unit_test(a_copy_in_a_builder_can_omit_a_vertex_and_an_edge),
        cmocka_unit_test(a_graph_is_sorted_and_can_be_searched),
        cmocka_unit_test(arcs_are_in_order_of_cost_and_then_of_neighbour_at_any_degree),
        cmocka_unit_test(a_copy_of_an_instance_shares_only_the_graph_and_outlives_the_original),
        cmocka_unit_test(settling_chooses_the_defaults_and_names_or_drops_unreachable_terminals),
        cmocka_unit_test(checking_a_solution_finds_each_kind_of_fault),
        cmocka_unit_test(the_papers_heuristics_come_first),
        cmocka_unit_test(solving_refuses_an_unsettled_or_infeasible_instance),
        cmocka_unit_test(a_solver_has_no_tree_unless_its_last_load_succeeded),
        cmocka_unit_test(a_callers_heuristic_with_no_phase2_gives_phase1s_tree),
        cmocka_unit_test(a_callers_phase2_gives_the_last_tree_that_it_ran),
        cmocka_unit_test(a_solver_keeps_the_trees_of_more_than_five_heuristics),
        cmocka_unit_test(a_state_moves_both_ways_through_a_trace),
        cmocka_unit_test(paths_changes_and_step_kinds_are_told_apart),
        cmocka_unit_test(explanations_list_the_offer_the_forbidden_path_and_the_arrivals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
