/* Reads -a and the options that tune a run, and runs an algorithm with progress and Ctrl-C. */
#include "cli/options/algorithm_options.h"

#include <stdio.h>
#include <string.h>

#include "algorithms/program/program.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "util/alloc.h"

algorithm algorithm_option_named(const char *name)
{
    algorithm a;
    hcst_error error;
    if (algorithm_find_or_add_program(name, &a, &error) != HCST_OK)
        die("%s", error.message);
    return a;
}

algorithm_list algorithm_option_list(const arguments *args, const char *otherwise)
{
    const char *const given = argument_text(args, "algorithm");
    algorithm_list list;
    hcst_error error;
    arguments_check(algorithm_list_read(given ? given : otherwise, algorithm_find_or_add_program,
                                        &list, &error),
                    &error);
    return list;
}

algorithm algorithm_option_one(const arguments *args)
{
    const algorithm_list list = algorithm_option_list(args, "nrbi");
    if (list.count > 1)
        die("%s follows one algorithm; give -a a single name", args->command->name);
    return list.items[0];
}

run_options run_options_read(const arguments *args)
{
    run_options options = {.ascii = argument_flag(args, "ascii") ||
                                    (locale_is_ascii() && !argument_flag(args, "json"))};
    hcst_error error;
    arguments_check(run_options_update(&options, &args->given, &error), &error);
    return options;
}

void print_standard_error(const char *errors)
{
    text visible = {0};
    while (errors && *errors) {
        const size_t length = strcspn(errors, "\t\n");
        char *const piece = must(strndup(errors, length));
        text_add_visible(&visible, piece);
        text_add(&visible, errors[length] == '\t' ? "\t" : "\n");
        free(piece);
        errors += length + (errors[length] != '\0');
    }
    if (visible.length > 0 && visible.bytes[visible.length - 1] != '\n')
        text_add(&visible, "\n");
    fputs(text_string(&visible), stderr);
    text_free(&visible);
}

int algorithm_option_run(const arguments *args, algorithm a, const hcst_instance *instance,
                         bool traced, outcome *result)
{
    const char *const path = args->operand_count > 0 ? args->operands[0] : NULL;
    const hcst_notices notices = notices_about(path);
    run_options options = run_options_read(args);
    options.traced = traced;
    options.notices = &notices;
    options.progress = &progress_line;
    if (algorithm_is(a, ALGORITHM_STOPPABLE))
        options.cancel = interrupt_catch();
    hcst_error error;
    const hcst_status status = algorithm_run(a, instance, &options, result, &error);
    if (options.cancel)
        interrupt_release();
    progress_clear();
    print_standard_error(result->standard_error);
    return status == HCST_OK ? EXIT_DONE : report_error(path, &error);
}
