/* What a caller such as the view gets from a run of an outside program. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "algorithms/program/program.h"
#include "io/load.h"
#include "support/unit.h"

static char path[] = "/tmp/hopviz-program-XXXXXX";
static hcst_instance *instance;
static algorithm program;

/* Makes the program a shell script that runs `body` for each instance. */
static void write_program(const char *body)
{
    FILE *const file = fopen(path, "w");
    assert_non_null(file);
    fprintf(file, "#!/bin/sh\nwhile read -r line; do %s; done\n", body);
    assert_int_equal(fclose(file), 0);
}

static int set_up(void **unused)
{
    (void)unused;
    return close(mkstemp(path)) != 0 || chmod(path, 0700) != 0 ||
           load_instance("rehang", &instance, NULL, NULL) != HCST_OK ||
           algorithm_find(path, &program, NULL) == HCST_OK ||
           algorithm_find_or_add_program(path, &program, NULL) != HCST_OK;
}

static int tear_down(void **unused)
{
    (void)unused;
    hcst_instance_free(instance);
    return unlink(path);
}

TEST(a_wrong_run_has_a_trace_and_its_own_standard_error)
{
    write_program("n=x$n; echo $n >&2; echo '{\"edges\":[[\"r\",\"3\"]]}'");
    outcome result;
    assert_int_equal(algorithm_run(program, instance, &(run_options){0}, &result, NULL),
                     HCST_INFEASIBLE);
    assert_string_equal(result.standard_error, "x\n");
    outcome_free(&result);
    const run_options traced = {.traced = true};
    assert_int_equal(algorithm_run(program, instance, &traced, &result, NULL), HCST_OK);
    assert_string_equal(result.standard_error, "xx\n");
    assert_true(result.wrong && result.trace->steps[1].wrong);
    outcome_free(&result);
}

TEST(a_change_of_the_file_shows_even_after_a_crash)
{
    write_program("echo oops >&2; exit 1");
    outcome result;
    assert_int_equal(algorithm_run(program, instance, &(run_options){0}, &result, NULL),
                     HCST_IO_ERROR);
    assert_string_equal(result.standard_error, "oops\n");
    assert_false(program_has_changed(program, &result));
    write_program("exit 2");
    assert_true(program_has_changed(program, &result));
    outcome_free(&result);
}

TEST(a_run_can_be_cancelled)
{
    write_program("sleep 100");
    const atomic_bool cancel = true;
    program_reply reply;
    program_ask(program, instance, &(run_options){.cancel = &cancel}, &reply);
    assert_int_equal(reply.kind, REPLY_CANCELLED);
    program_reply_free(&reply);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_wrong_run_has_a_trace_and_its_own_standard_error),
        cmocka_unit_test(a_change_of_the_file_shows_even_after_a_crash),
        cmocka_unit_test(a_run_can_be_cancelled),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
