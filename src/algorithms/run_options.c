/* Holds the table of -a and the options that tune a run, and reads their values. */
#include "algorithms/run_options.h"

#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "util/alloc.h"

const option_spec algorithm_options[] = {
    {"algorithm", 'a', "NAME", ALGORITHM_NAMES "or a ./program (nrbi)", ALGORITHM_NAMES "all"},
    {"reading", 0, "NAME", "MinHIG and MaxHIG by the paper's text or tables", "text tables"},
    {"take", 0, "STEP:MOVE", "decide a find step: a vertex, or a path V1,V2,...; repeatable", NULL},
    {"seed", 0, "N", "for the local search (0), or for the quiz's exercise", NULL},
    {"effort", 0, "MOVES", "for the local search (up to about a second)", NULL},
    {"time-limit", 0, "SECONDS", "stop improve or optimal with the best so far", NULL},
    KILL_AFTER_OPTION,
    {0},
};

static hcst_status append(algorithm_list *list, algorithm a, hcst_error *error)
{
    if (list->count == MOST_ALGORITHMS)
        return hcst_fail(error, HCST_BAD_INPUT, "-a lists more than %d algorithms",
                         MOST_ALGORITHMS);
    list->items[list->count++] = a;
    return HCST_OK;
}

hcst_status algorithm_list_read(const char *names,
                                hcst_status (*find)(const char *, algorithm *, hcst_error *),
                                algorithm_list *list, hcst_error *error)
{
    *list = (algorithm_list){0};
    const bool is_one_program = strchr(names, '/') && access(names, F_OK) == 0;
    for (const char *at = names;; at++) {
        const size_t length = strcspn(at, is_one_program ? "" : ",");
        char *const name = must(strndup(at, length));
        const bool all = strcasecmp(name, "all") == 0;
        algorithm first = 0;
        hcst_status status = all ? HCST_OK : find(name, &first, error);
        free(name);
        for (size_t i = 0; i < (all ? HCST_PAPER_HEURISTICS : 1) && status == HCST_OK; i++)
            status = append(list, first + i, error);
        at += length;
        if (status != HCST_OK || !*at)
            return status;
    }
}

hcst_status run_options_update(run_options *options, const given_options *given, hcst_error *error)
{
    const char *const reading = option_text(given, "reading");
    const bool tables = reading && strcasecmp(reading, "tables") == 0;
    if (reading && !tables && strcasecmp(reading, "text") != 0)
        return hcst_fail(error, HCST_BAD_INPUT, "--reading %s: give text or tables", reading);
    if (reading)
        options->reading = tables ? HCST_READING_TABLES : HCST_READING_TEXT;
    const option_values takes = option_all(given, "take");
    if (takes.count > 0)
        options->takes = (take_list){takes.items, takes.count};
    int64_t seed = (int64_t)options->seed, effort = (int64_t)options->effort;
    if (option_integer(given, "seed", 0, INT64_MAX, &seed, error) != HCST_OK ||
        option_integer(given, "effort", 1, INT64_MAX, &effort, error) != HCST_OK ||
        option_seconds(given, "time-limit", &options->time_limit, error) != HCST_OK)
        return HCST_BAD_INPUT;
    options->seed = (uint64_t)seed;
    options->effort = (uint64_t)effort;
    return option_seconds(given, "kill-after", &options->kill_after, error);
}
