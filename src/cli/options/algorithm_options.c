/* Reads -a and the options that tune a run, and runs an algorithm with progress and Ctrl-C. */
#include "cli/options/algorithm_options.h"

#include <string.h>
#include <strings.h>

#include "cli/progress.h"
#include "cli/report.h"

const option_spec algorithm_options[] = {
    {"algorithm", 'a', "NAME", ALGORITHM_NAMES "(nrbi)", ALGORITHM_NAMES "all"},
    {"reading", 0, "NAME", "MinHIG and MaxHIG by the paper's text or tables", "text tables"},
    {"take", 0, "STEP:MOVE", "decide a find step: a vertex, or a path V1,V2,...; repeatable", NULL},
    {"seed", 0, "N", "for the local search's random choices (0)", NULL},
    {"effort", 0, "MOVES", "for the local search (up to about a second)", NULL},
    {"time-limit", 0, "SECONDS", "stop improve or optimal with the best so far", NULL},
    {0},
};

algorithm algorithm_option_named(const char *name)
{
    algorithm a;
    hcst_error error;
    if (algorithm_find(name, &a, &error) != HCST_OK)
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
    for (const char *at = given ? given : otherwise;; at++) {
        char name[41] = "";
        const size_t length = strcspn(at, ",");
        strncat(name, at, length < sizeof name ? length : sizeof name - 1);
        if (strcasecmp(name, "all") != 0)
            add_algorithm(&list, algorithm_option_named(name));
        else
            for (algorithm a = 0; a < HCST_PAPER_HEURISTICS; a++)
                add_algorithm(&list, a);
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
    };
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
    return status == HCST_OK ? EXIT_DONE : report_error(path, &error);
}
