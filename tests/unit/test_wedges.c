/* What rings and the tidy tree promise on every step, over many small graphs with ties, re-hangs
 * and limits for single terminals. */
#include <hcst/heuristic.h>
#include <string.h>

#include "render/picture/figure.h"
#include "support/sample.h"
#include "support/unit.h"

#define MOST_VERTICES 30
#define SAMPLES 12

typedef struct {
    hcst_instance *instance;
    hcst_trace *trace;
    hcst_state state, end;
} sample_run;

static sample_run run_sample(uint64_t seed, size_t heuristic)
{
    sample_run r = {.instance = sample_random(seed, MOST_VERTICES)};
    assert_int_equal(hcst_record(r.instance, hcst_heuristic_at(heuristic), 0, &r.trace, NULL),
                     HCST_OK);
    assert_true(hcst_state_init(&r.state, r.trace) && hcst_state_init(&r.end, r.trace));
    return r;
}

static void run_free(sample_run *r)
{
    hcst_state_free(&r->state);
    hcst_state_free(&r->end);
    hcst_trace_free(r->trace);
    hcst_instance_free(r->instance);
}

static void open_figure(figure *f, const sample_run *r, const layout_method *method, int32_t last,
                        bool quiz)
{
    const step_range steps = {(const hcst_trace *const *)&r->trace, 1, 0, last};
    const figure_style style = {method, themes[0], .bare = true, .quiz = quiz, .room = 900};
    assert_int_equal(figure_open(f, steps, style, NULL), HCST_OK);
}

static bool curves_cross(curve a, curve b)
{
    vec p[SAMPLES + 1], q[SAMPLES + 1];
    for (int i = 0; i <= SAMPLES; i++) {
        p[i] = curve_at(a, (double)i / SAMPLES);
        q[i] = curve_at(b, (double)i / SAMPLES);
    }
    for (int i = 0; i < SAMPLES; i++)
        for (int j = 0; j < SAMPLES; j++)
            if (extents_meet(extent_grow(extent_of(p + i, 2), 1e-6), extent_of(q + j, 2)) &&
                segments_cross(p[i], p[i + 1], q[j], q[j + 1]))
                return true;
    return false;
}

/* Counts the crossings among the edges that the phase's last tree has, and the step has already. */
static int count_crossings(const figure *f, const sample_run *r)
{
    const hcst_graph *const graph = r->instance->graph;
    const hcst_mark *const now = r->state.marks;
    int count = 0;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        for (hcst_vertex u = 0; u < v; u++) {
            const hcst_vertex a = now[u].parent, b = now[v].parent;
            if (a != HCST_NONE && b != HCST_NONE && a == r->end.marks[u].parent &&
                b == r->end.marks[v].parent && a != b && a != v && b != u)
                count += curves_cross(geometry_curve(&f->geometry, hcst_graph_edge(graph, a, u)),
                                      geometry_curve(&f->geometry, hcst_graph_edge(graph, b, v)));
        }
    }
    return count;
}

/* Returns how many times a vertex of the tree changed its hop within a phase. */
static int check_run(sample_run *r, const layout_method *method)
{
    figure f;
    display_list d = {0};
    vec before[MOST_VERTICES] = {0};
    int moves = 0;
    open_figure(&f, r, method, INT32_MAX, false);
    for (int32_t step = 0; step < r->trace->step_count; step++) {
        int32_t last = step;
        while (last + 1 < r->trace->step_count && !layout_starts_phase(r->trace, last + 1))
            last++;
        hcst_state_seek(&r->state, step);
        hcst_state_seek(&r->end, last);
        figure_draw(&f, &r->state, NULL, &d);
        assert_int_equal(count_crossings(&f, r), 0);
        for (hcst_vertex v = 0; v < r->instance->graph->vertex_count; v++) {
            const vec at = r->state.marks[v].label == HCST_NONE ? NO_POINT : f.layout.points[v];
            if (!layout_starts_phase(r->trace, step) && vec_is_point(at) &&
                vec_is_point(before[v])) {
                assert_true(at.x != before[v].x || at.y == before[v].y);
                moves += at.x != before[v].x;
            }
            before[v] = at;
        }
    }
    display_list_free(&d);
    figure_free(&f);
    return moves;
}

TEST(a_phases_last_tree_never_crosses_and_only_a_new_hop_moves_a_vertex)
{
    int moves = 0;
    for (uint64_t seed = 0; seed < SEEDS(300); seed++) {
        sample_run r = run_sample(seed, seed % 2 ? 4 : seed / 2 % 4);
        moves += check_run(&r, seed % 3 ? &rings_layout : &tidy_tree_layout);
        run_free(&r);
    }
    assert_true(moves > 10);
}

/* Whether a step is drawn in the same places when the trace is cut off after it. */
static bool ignores_later_steps(sample_run *r, int32_t step, bool quiz)
{
    vec places[2][MOST_VERTICES] = {0};
    const int32_t whole = r->trace->step_count;
    hcst_state_seek(&r->state, step);
    for (int cut = 0; cut < 2; cut++) {
        figure f;
        display_list d = {0};
        r->trace->step_count = cut ? step + 1 : whole;
        open_figure(&f, r, &rings_layout, step, quiz);
        figure_draw(&f, &r->state, NULL, &d);
        memcpy(places[cut], f.geometry.at, (size_t)r->instance->graph->vertex_count * sizeof(vec));
        display_list_free(&d);
        figure_free(&f);
    }
    r->trace->step_count = whole;
    for (int v = 0; v < MOST_VERTICES; v++)
        if (vec_distance(places[0][v], places[1][v]) != 0)
            return false;
    return true;
}

TEST(a_quiz_is_laid_out_without_the_steps_to_come)
{
    int given_away = 0;
    for (uint64_t seed = 0; seed < 20; seed++) {
        sample_run r = run_sample(seed, 4);
        for (int32_t step = 0; step < r.trace->step_count; step++) {
            assert_true(ignores_later_steps(&r, step, true));
            given_away += !ignores_later_steps(&r, step, false);
        }
        run_free(&r);
    }
    assert_true(given_away > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_phases_last_tree_never_crosses_and_only_a_new_hop_moves_a_vertex),
        cmocka_unit_test(a_quiz_is_laid_out_without_the_steps_to_come)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
