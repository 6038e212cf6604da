/* Costs are exact, and their sums never overflow unnoticed. */
#include <string.h>

#include "core/array.h"
#include "io/load.h"
#include "support/unit.h"

static hcst_error error;
static char notice[1024];

static void keep_notice(void *context, const char *message)
{
    memcpy(context, message, strlen(message) + 1);
}

/* NULL if it is refused. */
static hcst_instance *load(const char *list)
{
    const hcst_notices notices = {keep_notice, notice};
    hcst_instance *instance;
    *notice = '\0';
    load_bytes(list, strlen(list), "test", &instance, &notices, &error);
    return instance;
}

TEST(numbers_read_exactly)
{
    static const struct {
        const char *text;
        int64_t digits;
        int exponent;
    } cases[] = {{"12", 12, 0},  {"+0.250", 25, -2},
                 {".5", 5, -1},  {"5.", 5, 0},
                 {"1e3", 1, 3},  {"25E-3", 25, -3},
                 {"-0.0", 0, 0}, {"0e9999999999", 0, 0},
                 {"0007", 7, 0}, {"9007199254740993", 9007199254740993, 0}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        hcst_decimal found;
        assert_int_equal(hcst_decimal_parse(cases[i].text, &found, NULL), HCST_OK);
        assert_int_equal(found.digits, cases[i].digits);
        assert_int_equal(found.exponent, cases[i].exponent);
        assert_false(found.rounded);
    }
}

TEST(other_text_is_refused)
{
    static const char *const cases[] = {"",         "-1",    "-1e-30", "nan",
                                        "Infinity", ".",     "1e",     "0x10",
                                        "1 2",      "1.2.3", "1e19",   "99999999999999999999"};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        hcst_decimal found;
        assert_int_equal(hcst_decimal_parse(cases[i], &found, NULL), HCST_BAD_INPUT);
    }
}

TEST(costs_print_plainly)
{
    assert_string_equal(hcst_cost_format(1200, 2).text, "12");
    assert_string_equal(hcst_cost_format(-5, 3).text, "-0.005");
    assert_string_equal(hcst_cost_format(0, 18).text, "0");
    assert_string_equal(hcst_cost_format(INT64_MIN, 18).text, "-9.223372036854775808");
}

TEST(a_tenth_and_two_tenths_make_three)
{
    hcst_instance *const instance = load("a,b,0.1\na,c,0.20\nb,c,3e-1\n");
    const hcst_edge *const edges = instance->graph->edges;
    assert_int_equal(edges[0].cost + edges[1].cost, edges[2].cost);
    assert_string_equal(hcst_graph_cost(instance->graph, edges[2].cost).text, "0.3");
    assert_string_equal(notice, "");
    hcst_instance_free(instance);
}

TEST(costs_whose_sum_could_overflow_are_refused)
{
    hcst_instance *const instance = load("a,b,1e18\nb,c,1000000000000000000\n");
    assert_int_equal(instance->graph->edges[0].cost, 1000000000000000000);
    hcst_instance_free(instance);
    assert_null(load("a,b,1e18\nb,c,1e18\nc,d,1e18\n"));
    assert_non_null(strstr(error.message, "too large to add exactly"));
}

TEST(digits_that_do_not_fit_are_rounded_with_a_notice)
{
    hcst_instance *const instance = load("a,b,0.30000000000000004\nb,c,1000\n");
    assert_string_equal(hcst_graph_cost(instance->graph, instance->graph->edges[0].cost).text,
                        "0.3");
    assert_non_null(strstr(notice, "rounded the costs to 15 decimals"));
    hcst_instance_free(instance);
}

TEST(a_cost_is_never_rounded_away)
{
    assert_null(load("a,b,1e-9\nb,c,1e15\n"));
    assert_non_null(strstr(error.message, "between a and b is too small"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_read_exactly),
        cmocka_unit_test(other_text_is_refused),
        cmocka_unit_test(costs_print_plainly),
        cmocka_unit_test(a_tenth_and_two_tenths_make_three),
        cmocka_unit_test(costs_whose_sum_could_overflow_are_refused),
        cmocka_unit_test(digits_that_do_not_fit_are_rounded_with_a_notice),
        cmocka_unit_test(a_cost_is_never_rounded_away),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
