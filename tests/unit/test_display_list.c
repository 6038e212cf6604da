/* The items of a display list know the vertex or edge that they stand for, in every layout. */
#include <hcst/heuristic.h>
#include <string.h>

#include "render/picture/page.h"
#include "support/sample.h"
#include "support/unit.h"

static int count_named_vertices(const hcst_graph *graph, const display_list *d)
{
    int count = 0;
    for (const shape *s = d->shapes; s < d->shapes + d->shape_count; s++) {
        const char *const classes = display_list_string(d, s->classes);
        if (strstr(classes, "vertex")) {
            assert_int_equal(s->source.kind, SOURCE_VERTEX);
            assert_string_equal(display_list_string(d, s->name), graph->names[s->source.index]);
            count++;
        } else if (strstr(classes, "cost")) {
            assert_int_equal(s->source.kind, SOURCE_EDGE);
            assert_string_equal(display_list_string(d, s->string),
                                hcst_graph_cost(graph, graph->edges[s->source.index].cost).text);
        } else {
            assert_int_equal(s->source.kind, strstr(classes, "tag") ? SOURCE_VERTEX : SOURCE_NONE);
        }
    }
    return count;
}

static int count_joined_edges(const hcst_graph *graph, const display_list *d)
{
    int count = 0;
    for (const stroke *s = d->strokes; s < d->strokes + d->stroke_count; s++) {
        if (s->tail == HCST_NONE)
            continue;
        assert_int_equal(s->source.kind, SOURCE_EDGE);
        assert_int_equal(s->source.index, hcst_graph_edge(graph, d->shapes[s->tail].source.index,
                                                          d->shapes[s->head].source.index));
        count++;
    }
    return count;
}

TEST(each_item_of_a_page_knows_its_source)
{
    hcst_instance *const instance = sample_example("figure3");
    hcst_trace *trace;
    assert_int_equal(hcst_record(instance, hcst_heuristic_at(0), 0, &trace, NULL), HCST_OK);
    hcst_state result;
    assert_true(hcst_state_init(&result, trace));
    hcst_state_seek(&result, INT32_MAX);
    const step_range steps = {(const hcst_trace *[]){trace}, 1, INT32_MAX, INT32_MAX};
    for (const layout_method *const *method = layout_methods; *method; method++) {
        figure f;
        display_list page = {0};
        const figure_style style = {*method, .theme = themes[0]};
        assert_int_equal(figure_open(&f, steps, style, NULL), HCST_OK);
        page_of_step(&f, &result, &page);
        assert_int_equal(count_named_vertices(instance->graph, &page), 8);
        assert_in_range(count_joined_edges(instance->graph, &page), 7, instance->graph->edge_count);
        display_list_free(&page);
        figure_free(&f);
    }
    hcst_state_free(&result);
    hcst_trace_free(trace);
    hcst_instance_free(instance);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_item_of_a_page_knows_its_source)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
