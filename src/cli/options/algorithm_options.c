/* Reads -a and the options that tune a run, and runs an algorithm with progress and Ctrl-C. */
#include "cli/options/algorithm_options.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "algorithms/program/program.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "util/alloc.h"

const option_spec algorithm_options[] = {
    {"algorithm", 'a', "NAME", ALGORITHM_NAMES "or a ./program (nrbi)", ALGORITHM_NAMES "all"},
    {"reading", 0, "NAME", "MinHIG and MaxHIG by the paper's text or tables", "text tables"},
    {"take", 0, "STEP:MOVE", "decide a find step: a vertex, or a path V1,V2,...; repeatable", NULL},
    {"seed", 0, "N", "for the local search's random choices (0)", NULL},
    {"effort", 0, "MOVES", "for the local search (up to about a second)", NULL},
    {"time-limit", 0, "SECONDS", "stop improve or optimal with the best so far", NULL},
    KILL_AFTER_OPTION,
    {0},
};

algorithm algorithm_option_named(const char *name)
{
    algorithm a;
    hcst_error error;
    if (algorithm_find_or_add_program(name, &a, &error) != HCST_OK)
        die("%s", error.message);
    return a;
}

static void add_algorithm(algorithm_list *list, algorithm a)
{
    if (list->count == MOST_ALGORITHMS)
        die("-a lists more than %d algorithms", MOST_ALGORITHMS);
    list->items[list->count++] = a;
}

algorithm_list algorithm_option_list(const arguments *args, const char *otherwise)
{
    const char *const given = argument_text(args, "algorithm");
    algorithm_list list = {0};
    const bool is_one_program = given && strchr(given, '/') && access(given, F_OK) == 0;
    for (const char *at = given ? given : otherwise;; at++) {
        const size_t length = strcspn(at, is_one_program ? "" : ",");
        char *const name = must(strndup(at, length));
        if (strcasecmp(name, "all") != 0)
            add_algorithm(&list, algorithm_option_named(name));
        else
            for (algorithm a = 0; a < HCST_PAPER_HEURISTICS; a++)
                add_algorithm(&list, a);
        free(name);
        at += length;
        if (!*at)
            return list;
    }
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
    const char *const reading = argument_text(args, "reading");
    const bool tables = reading && strcasecmp(reading, "tables") == 0;
    if (reading && !tables && strcasecmp(reading, "text") != 0)
        die("--reading %s: give text or tables", reading);
    const argument_list takes = argument_all(args, "take");
    return (run_options){
        .reading = tables ? HCST_READING_TABLES : HCST_READING_TEXT,
        .seed = (uint64_t)argument_integer(args, "seed", 0, INT64_MAX, 0),
        .effort = (uint64_t)argument_integer(args, "effort", 1, INT64_MAX, 0),
        .time_limit = argument_seconds(args, "time-limit"),
        .takes = {takes.items, takes.count},
        .kill_after = argument_seconds(args, "kill-after"),
        .ascii =
            argument_flag(args, "ascii") || (locale_is_ascii() && !argument_flag(args, "json")),
    };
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
