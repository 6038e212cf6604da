#include "cli/running.h"

#include <string.h>
#include <strings.h>

#include "cli/report.h"

const option_spec algorithm_options[] = {
    {"algorithm", 'a', "NAME", "voss, minhig, maxhig, mm or nrbi (nrbi)",
     "voss minhig maxhig mm nrbi all"},
    {"reading", 0, "NAME", "MinHIG and MaxHIG by the paper's text or tables", "text tables"},
    {0},
};

algorithm running_named(const char *name)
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

algorithm_list running_list(const arguments *args, const char *otherwise)
{
    const char *const given = argument_text(args, "algorithm");
    algorithm_list list = {0};
    for (const char *at = given ? given : otherwise;; at++) {
        char name[41] = "";
        const size_t length = strcspn(at, ",");
        strncat(name, at, length < sizeof name ? length : sizeof name - 1);
        if (strcasecmp(name, "all") != 0)
            add_algorithm(&list, running_named(name));
        else
            for (algorithm a = 0; a < HCST_PAPER_HEURISTICS; a++)
                add_algorithm(&list, a);
        at += length;
        if (!*at)
            return list;
    }
}

algorithm running_one(const arguments *args)
{
    const algorithm_list list = running_list(args, "nrbi");
    if (list.count > 1)
        die("%s follows one algorithm; give -a a single name", args->command->name);
    return list.items[0];
}

run_options running_options(const arguments *args)
{
    const char *const reading = argument_text(args, "reading");
    const bool tables = reading && strcasecmp(reading, "tables") == 0;
    if (reading && !tables && strcasecmp(reading, "text") != 0)
        die("--reading %s: give text or tables", reading);
    return (run_options){.reading = tables ? HCST_READING_TABLES : HCST_READING_TEXT};
}

int running_run(const arguments *args, algorithm a, const hcst_instance *instance, bool traced,
                outcome *result)
{
    const char *const path = args->operand_count > 0 ? args->operands[0] : NULL;
    const hcst_notices notices = notices_about(path);
    run_options options = running_options(args);
    options.traced = traced;
    options.notices = &notices;
    hcst_error error;
    if (algorithm_run(a, instance, &options, result, &error) != HCST_OK)
        return report_error(path, &error);
    return EXIT_DONE;
}
