/* The pictures between two display lists: paths grow, branches swing and vertices glide. */
#include "render/motion/motion.h"
#include "support/unit.h"

#define INK 0x0072B2FF

/* The root is vertex 0, and the others stand at these places. */
static const vec places[] = {{0, 0}, {100, 0}, {200, 0}, {0, 100}};

static display_list vertices(void)
{
    display_list d = {0};
    for (int32_t v = 0; v < (int32_t)COUNT_OF(places); v++)
        display_list_add_shape(
            &d, (shape){.at = places[v],
                        .fill = INK,
                        .classes = display_list_store(&d, v == 0 ? "vertex root" : "vertex"),
                        .source = {SOURCE_VERTEX, v}});
    return d;
}

static void add_edge(display_list *d, int32_t edge, int32_t u, int32_t v, const char *classes)
{
    display_list_add_stroke(d, (stroke){curve_straight(d->shapes[u].at, d->shapes[v].at),
                                        {INK, 1, DASH_SOLID},
                                        u,
                                        v,
                                        display_list_store(d, classes),
                                        {SOURCE_EDGE, edge}});
}

/* Returns the curve of an edge at a time, or one with no ends if it is not drawn. */
static curve edge_at(const display_list *from, const display_list *to, double time, int32_t edge)
{
    display_list between = {0};
    curve found = {.from = NO_POINT, .to = NO_POINT};
    motion_between(from, to, time, &between);
    for (size_t i = 0; i < between.stroke_count; i++)
        if (between.strokes[i].source.index == edge)
            found = between.strokes[i].path;
    display_list_free(&between);
    return found;
}

static void assert_runs(curve c, vec from, vec to)
{
    assert_true(vec_distance(c.from, from) < 1e-6 && vec_distance(c.to, to) < 1e-6);
}

TEST(a_path_grows_from_the_tree_whichever_way_its_edges_are_stored)
{
    display_list from = vertices(), to = vertices();
    add_edge(&to, 1, 2, 1, "tree added");
    add_edge(&to, 0, 0, 1, "tree added");
    /* At a quarter and three quarters of the time, 5/32 and 27/32 of the way are done. */
    assert_runs(edge_at(&from, &to, 0.25, 0), places[0], (vec){200 * 5 / 32.0, 0});
    assert_false(vec_is_point(edge_at(&from, &to, 0.25, 1).from));
    assert_runs(edge_at(&from, &to, 0.75, 0), places[0], places[1]);
    assert_runs(edge_at(&from, &to, 0.75, 1), places[1], (vec){200 * 27 / 32.0, 0});
    assert_false(vec_is_point(edge_at(&from, &to, 0, 0).from));
    assert_runs(edge_at(&from, &to, 1, 1), places[2], places[1]);
    display_list_free(&from);
    display_list_free(&to);
}

TEST(a_branch_swings_from_its_old_parent_to_its_new_one)
{
    display_list from = vertices(), to = vertices();
    for (int i = 0; i < 2; i++) {
        add_edge(i ? &to : &from, 0, 0, 1, "tree");
        add_edge(i ? &to : &from, 1, 0, 3, "tree");
        add_edge(i ? &to : &from, 2, 1, 2, i ? "dropped" : "tree");
    }
    add_edge(&to, 3, 2, 3, "tree added");
    assert_runs(edge_at(&from, &to, 0.5, 3), (vec){50, 50}, places[2]);
    display_list_free(&from);
    display_list_free(&to);
}

TEST(a_vertex_glides_with_its_edges_and_the_rest_stays_exactly)
{
    display_list from = vertices(), to = vertices(), between = {0};
    to.shapes[3].at = (vec){40, 200};
    add_edge(&from, 0, 0, 3, "tree");
    add_edge(&to, 0, 3, 0, "tree");
    assert_runs(edge_at(&from, &to, 0.5, 0), (vec){20, 150}, places[0]);
    motion_between(&from, &to, 0.5, &between);
    assert_memory_equal(&between.shapes[3].at, (&(vec){20, 150}), sizeof(vec));
    assert_memory_equal(&between.shapes[1].at, &places[1], sizeof(vec));
    assert_int_equal(between.shapes[1].fill, INK);
    display_list_free(&between);
    display_list_free(&from);
    display_list_free(&to);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_path_grows_from_the_tree_whichever_way_its_edges_are_stored),
        cmocka_unit_test(a_branch_swings_from_its_old_parent_to_its_new_one),
        cmocka_unit_test(a_vertex_glides_with_its_edges_and_the_rest_stays_exactly)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
