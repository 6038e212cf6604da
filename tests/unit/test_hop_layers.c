/* Reads the hop layers off the screen, as a user would, over many small graphs with ties, re-hangs
 * and limits for single terminals. */
#include <hcst/heuristic.h>
#include <locale.h>
#include <string.h>
#include <wchar.h>

#include "support/sample.h"
#include "support/unit.h"
#include "tui/panes/graph/graph.h"

#define MOST_VERTICES 30
#define WIDTH 330
#define HEIGHT 48

typedef struct {
    hcst_instance *instance;
    job runs[2];
    shown_step shown;
    graph_view graph;
    screen screen;
} stage;

typedef struct {
    int x, y;
} place;

static void add_track(stage *b, track *t, job *run, size_t heuristic)
{
    assert_int_equal(
        hcst_record(b->instance, hcst_heuristic_at(heuristic), 0, &run->outcome.trace, NULL),
        HCST_OK);
    t->run = run;
    scene_init(&t->scene, b->instance);
    assert_true(hcst_state_init(&t->state, run->outcome.trace));
}

static void stage_open(stage *b, uint64_t seed, size_t heuristic)
{
    *b = (stage){.instance = sample_random(seed, MOST_VERTICES), .graph.difference = HCST_NONE};
    b->shown = (shown_step){b->instance, b->instance, .selected = HCST_NONE};
    add_track(b, &b->shown.main, &b->runs[0], heuristic);
}

static void stage_close(stage *b)
{
    shown_clear_track(&b->shown.main);
    shown_clear_track(&b->shown.other);
    graph_view_free(&b->graph);
    screen_free(&b->screen);
    hcst_trace_free(b->runs[0].outcome.trace);
    hcst_trace_free(b->runs[1].outcome.trace);
    hcst_instance_free(b->instance);
}

static void draw(stage *b, const track *t, int32_t step, int32_t last_allowed)
{
    shown_seek(&b->shown, step);
    shown_update_tracks(&b->shown, last_allowed);
    screen_reset(&b->screen, WIDTH, HEIGHT);
    graph_view_rows(&b->graph, &b->shown);
    layers_draw(&b->screen, &(graph_input){&b->shown, t, &b->graph, {0, 0, WIDTH, HEIGHT}},
                &b->graph.layers, true);
}

static bool is_one_of(const stage *b, int x, int y, const wchar_t *glyphs)
{
    return wcschr(glyphs, (wchar_t)screen_cell_at(&b->screen, x, y)->glyph) != NULL;
}

static int past_level_line(const stage *b, int x, int y)
{
    while (x > 0 && (is_one_of(b, x, y, L"─━═╍╌┄┈╂") ||
                     screen_cell_at(&b->screen, x, y)->target.kind == TARGET_EDGE))
        x--;
    return x;
}

/* Follows the line to the left of a name. Returns the vertex that it leads to, or HCST_NONE. */
static hcst_vertex follow_line(const stage *b, place name)
{
    int x = past_level_line(b, name.x - 1, name.y), y = name.y;
    if (x == name.x - 1)
        return HCST_NONE;
    if (is_one_of(b, x, y, L"┬├╰╭┴┼")) {
        while (is_one_of(b, x, y, L"│┃╏╎┆┊├╰╯┴┤┼"))
            y--;
        int ways_left = 0, row = y;
        for (bool goes_on = true; goes_on; row++) {
            if (is_one_of(b, x, row, L"┬╮╯┴┤┼")) {
                ways_left++;
                y = row;
            }
            goes_on = is_one_of(b, x, row, L"│┃╏╎┆┊├╭╮┬┤┼");
        }
        assert_int_equal(ways_left, 1);
        x = past_level_line(b, x - 1, y);
    }
    const target end = screen_cell_at(&b->screen, x - is_one_of(b, x, y, L"'"), y)->target;
    return end.kind == TARGET_VERTEX ? end.index : HCST_NONE;
}

/* Returns where `v` is drawn in the tree's colours with a line to `parent`. x is 0 if nowhere. */
static place find_joined(const stage *b, const track *t, hcst_vertex v, hcst_vertex parent)
{
    const style look = cell_theme_vertex(&t->scene, v, b->shown.other.run != NULL);
    for (int y = 1; y < HEIGHT - 1; y++) {
        for (int x = 2; x < WIDTH; x++) {
            const screen_cell *const cell = screen_cell_at(&b->screen, x, y);
            if (cell->target.kind == TARGET_VERTEX && cell->target.index == v &&
                cell->style == look && cell[-1].target.kind != TARGET_VERTEX &&
                follow_line(b, (place){x, y}) == parent)
                return (place){x, y};
        }
    }
    return (place){0, 0};
}

static void read_tree(const stage *b, const track *t, place *places)
{
    for (hcst_vertex v = 0; v < b->instance->graph->vertex_count; v++) {
        const hcst_vertex parent = t->state.marks[v].parent;
        places[v] = parent == HCST_NONE ? (place){0, 0} : find_joined(b, t, v, parent);
        if (parent == HCST_NONE)
            continue;
        assert_int_not_equal(places[v].x, 0);
        const target cost = screen_cell_at(&b->screen, places[v].x - 2, places[v].y)->target;
        assert_int_equal(cost.index, hcst_graph_edge(b->instance->graph, parent, v));
    }
}

/* Whether the step re-hangs `v` or a vertex above it. */
static bool is_rehung(const hcst_state *state, hcst_vertex v)
{
    const hcst_step *const step = hcst_state_step(state);
    for (; v != HCST_NONE; v = state->marks[v].parent)
        for (int32_t i = 0; i < step->change_count; i++)
            if (step->changes[i].vertex == v && hcst_change_rehangs(&step->changes[i]))
                return true;
    return false;
}

TEST(each_line_leads_to_the_parent_and_only_a_new_hop_or_a_rehang_moves_a_vertex)
{
    int rehung = 0;
    for (uint64_t seed = 0; seed < SEEDS(200); seed++) {
        stage b;
        stage_open(&b, seed, seed % 2 ? HCST_PAPER_HEURISTICS - 1 : seed / 2 % 4);
        const hcst_trace *const trace = b.runs[0].outcome.trace;
        place before[MOST_VERTICES] = {0}, now[MOST_VERTICES] = {0};
        hcst_hops hops[MOST_VERTICES] = {0};
        for (int32_t step = 0; step < trace->step_count; step++) {
            draw(&b, &b.shown.main, step, trace->step_count - 1);
            read_tree(&b, &b.shown.main, now);
            const hcst_state *const state = &b.shown.main.state;
            for (hcst_vertex v = 0; v < b.instance->graph->vertex_count; v++) {
                const hcst_hops hop =
                    step == trace->step_count - 1 ? facts_depth(state, v) : state->marks[v].label;
                rehung += is_rehung(state, v);
                if (before[v].x && now[v].x && !layout_starts_phase(trace, step) &&
                    !is_rehung(state, v)) {
                    assert_int_equal(now[v].y, before[v].y);
                    assert_int_equal(now[v].x == before[v].x, hop == hops[v]);
                }
                hops[v] = hop;
                before[v] = now[v];
            }
        }
        stage_close(&b);
    }
    assert_true(rehung > 0);
}

/* Counts the names of `v` that have no prime, and adds the others to `primed`. The list of waiting
 * terminals, below the dotted rule, is no part of the drawing. */
static int count_plain_names(const stage *b, hcst_vertex v, int *primed)
{
    int plain = 0;
    for (int y = 1; y < HEIGHT - 1 && !is_one_of(b, 0, y, L"·"); y++) {
        for (int x = 1; x < WIDTH; x++) {
            const target before = screen_cell_at(&b->screen, x - 1, y)->target;
            if (before.kind == TARGET_VERTEX && before.index == v && is_one_of(b, x - 1, y, L"])>"))
                ++*(is_one_of(b, x, y, L"'") ? primed : &plain);
        }
    }
    return plain;
}

TEST(a_vertex_has_at_most_one_name_without_a_prime)
{
    int primed = 0;
    for (uint64_t seed = 0; seed < SEEDS(30); seed++) {
        stage b;
        stage_open(&b, seed, HCST_PAPER_HEURISTICS - 1);
        b.shown.why_not = true;
        for (int32_t step = 0; step < b.runs[0].outcome.trace->step_count; step++) {
            draw(&b, &b.shown.main, step, INT32_MAX);
            shown_explain(&b.shown);
            /* The narrowest width that holds the layers leaves no padding beside the names. */
            const rect area = {0, 0, seed % 2 ? WIDTH : layers_width(&b.screen, &b.graph.rows),
                               HEIGHT};
            screen_reset(&b.screen, WIDTH, HEIGHT);
            layers_draw(&b.screen, &(graph_input){&b.shown, &b.shown.main, &b.graph, area},
                        &b.graph.layers, true);
            for (hcst_vertex v = 0; v < b.instance->graph->vertex_count; v++)
                assert_in_range(count_plain_names(&b, v, &primed), 0, 1);
            shown_clear_details(&b.shown);
        }
        stage_close(&b);
    }
    assert_true(primed > 0);
}

TEST(in_a_crowded_network_each_vertex_of_the_steps_paths_is_drawn)
{
    const rect area = {0, 0, 40, 14};
    for (uint64_t seed = 0; seed < SEEDS(100); seed++) {
        stage b;
        stage_open(&b, seed, HCST_PAPER_HEURISTICS - 1);
        const scene *const s = &b.shown.main.scene;
        for (int32_t step = 0; step < b.runs[0].outcome.trace->step_count; step++) {
            shown_seek(&b.shown, step);
            shown_update_tracks(&b.shown, INT32_MAX);
            dot dots[MOST_VERTICES];
            for (hcst_vertex v = 0; v < MOST_VERTICES; v++) {
                const place cell = {4 + v % 10 * 3, 2 + v / 10 * 4};
                dots[v] = (dot){cell.x * DOTS_ACROSS, cell.y * DOTS_DOWN};
            }
            screen_reset(&b.screen, area.width, area.height);
            picture_draw(&(picture){&b.screen, area, s, dots, .selected = HCST_NONE,
                                    .selected_edge = HCST_NONE, .room_for_names = WIDTH});
            bool drawn[MOST_VERTICES] = {0};
            for (int i = 0; i < area.width * area.height; i++)
                if (b.screen.cells[i].target.kind == TARGET_VERTEX)
                    drawn[b.screen.cells[i].target.index] = true;
            for (hcst_edge_id e = 0; e < b.instance->graph->edge_count; e++) {
                const hcst_edge edge = b.instance->graph->edges[e];
                if (s->edge_roles[e] == EDGE_OFFERED || s->edge_roles[e] == EDGE_RIVAL ||
                    s->on_forbidden[e])
                    assert_true(drawn[edge.u] && drawn[edge.v]);
            }
        }
        stage_close(&b);
    }
}

static bool has_same_path(const hcst_mark *a, const hcst_mark *b, hcst_vertex v)
{
    while (v != HCST_NONE && a[v].parent == b[v].parent)
        v = a[v].parent;
    return v == HCST_NONE;
}

TEST(side_by_side_a_vertex_with_the_same_path_has_the_same_place)
{
    int different = 0;
    for (uint64_t seed = 0; seed < SEEDS(200); seed++) {
        stage b;
        stage_open(&b, seed, HCST_PAPER_HEURISTICS - 1);
        add_track(&b, &b.shown.other, &b.runs[1], seed % 4);
        const int32_t last = b.runs[0].outcome.trace->step_count - 1;
        place left[MOST_VERTICES] = {0}, right[MOST_VERTICES] = {0};
        for (int32_t step = last % 5; step <= last; step += 5) {
            draw(&b, &b.shown.main, step, last);
            read_tree(&b, &b.shown.main, left);
            draw(&b, &b.shown.other, step, last);
            read_tree(&b, &b.shown.other, right);
        }
        for (hcst_vertex v = 0; v < b.instance->graph->vertex_count; v++) {
            if (has_same_path(b.shown.main.state.marks, b.shown.other.state.marks, v))
                assert_memory_equal(&left[v], &right[v], sizeof(place));
            else
                different++;
        }
        stage_close(&b);
    }
    assert_true(different > 0);
}

/* Draws a step in layers and in rings, from a trace that has only `step_count` steps. */
static void draw_both(stage *b, int32_t step, int32_t last_allowed, int32_t step_count,
                      uint32_t *glyphs)
{
    hcst_trace *const trace = b->runs[0].outcome.trace;
    const int32_t whole = trace->step_count;
    trace->step_count = step_count;
    graph_view_forget_runs(&b->graph);
    draw(b, &b->shown.main, step, MIN(last_allowed, step_count - 1));
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        glyphs[i] = b->screen.cells[i].glyph;
    screen_reset(&b->screen, WIDTH, HEIGHT);
    camera_fit(&b->graph.cameras[VIEW_RINGS], (const hcst_point[]){{0, 0}, {1, 1}}, 2);
    rings_draw(&b->screen,
               &(graph_input){&b->shown, &b->shown.main, &b->graph, {0, 0, WIDTH, HEIGHT}},
               graph_view_rings(&b->graph, &b->shown), NULL);
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        glyphs[WIDTH * HEIGHT + i] = b->screen.cells[i].glyph;
    trace->step_count = whole;
}

/* The trace is cut off after the question's own step, which changes nothing. */
TEST(in_a_quiz_the_steps_to_come_have_no_effect_on_the_screen)
{
    static uint32_t whole[2 * WIDTH * HEIGHT], cut[2 * WIDTH * HEIGHT];
    int given_away = 0;
    for (uint64_t seed = 0; seed < SEEDS(30); seed++) {
        stage b;
        stage_open(&b, seed, HCST_PAPER_HEURISTICS - 1);
        const hcst_trace *const trace = b.runs[0].outcome.trace;
        for (int32_t step = 0; step + 2 < trace->step_count; step++) {
            if (trace->steps[step + 1].kind != HCST_STEP_FIND)
                continue;
            draw_both(&b, step, step, step + 2, cut);
            draw_both(&b, step, step, trace->step_count, whole);
            assert_true(memcmp(whole, cut, sizeof cut) == 0);
            draw_both(&b, step, INT32_MAX, trace->step_count, whole);
            given_away += memcmp(whole, cut, sizeof cut / 2) != 0;
        }
        stage_close(&b);
    }
    assert_true(given_away > 0);
}

int main(void)
{
    if (!setlocale(LC_ALL, "C.UTF-8"))
        setlocale(LC_ALL, "en_US.UTF-8");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            each_line_leads_to_the_parent_and_only_a_new_hop_or_a_rehang_moves_a_vertex),
        cmocka_unit_test(a_vertex_has_at_most_one_name_without_a_prime),
        cmocka_unit_test(in_a_crowded_network_each_vertex_of_the_steps_paths_is_drawn),
        cmocka_unit_test(side_by_side_a_vertex_with_the_same_path_has_the_same_place),
        cmocka_unit_test(in_a_quiz_the_steps_to_come_have_no_effect_on_the_screen)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
