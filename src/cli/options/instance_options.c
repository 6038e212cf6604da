/* Loads the instance that the command line names, and applies the options that change it. */
#include "cli/options/instance_options.h"

#include <stdlib.h>

#include "cli/report.h"
#include "io/load.h"

const option_spec instance_options[] = {
    {"hops", 'H', "N", "hop limit, or none (the file's, else the least)", "none"},
    {"root", 0, "V", "root (the file's, else the lowest terminal)", NULL},
    {"terminals", 0, "LIST", "such as 2,4,10-20 or all; 7:3 limits 7 to 3 hops", "all"},
    {"drop-unreachable", 0, NULL, "leave out the terminals beyond the limit", NULL},
    [FIRST_READING_OPTION] = {"input-format", 0, "F", "read FILE as {input format names}",
                              "{input format names}"},
    {"header", 0, NULL, "a table's first row names its columns", NULL},
    {"no-header", 0, NULL, "a table's first row is data", NULL},
    {"cost", 0, "NAME", "the column or attribute that holds the costs", NULL},
    {0},
};

static _Noreturn void exit_with_error(const char *path, hcst_instance *instance,
                                      const hcst_error *error)
{
    hcst_instance_free(instance);
    exit(report_error(path, error));
}

instance_overrides input_overrides(const arguments *args)
{
    const bool header = argument_flag(args, "header"), no_header = argument_flag(args, "no-header");
    if (header && no_header)
        die("--header and --no-header contradict each other; give one");
    return (instance_overrides){
        .hops = argument_text(args, "hops"),
        .root = argument_text(args, "root"),
        .terminals = argument_text(args, "terminals"),
        .drop_unreachable = argument_flag(args, "drop-unreachable"),
        .reading = {.format = argument_text(args, "input-format"),
                    .cost = argument_text(args, "cost"),
                    .header = header      ? HEADER_PRESENT
                              : no_header ? HEADER_ABSENT
                                          : HEADER_UNSTATED},
    };
}

bool input_changes_terminals(const arguments *args)
{
    return argument_flag(args, "terminals") || argument_flag(args, "drop-unreachable");
}

static hcst_instance *load(const arguments *args, const char *path, const hcst_notices *notices)
{
    hcst_instance *instance = NULL;
    hcst_error error;
    const instance_overrides overrides = input_overrides(args);
    if (load_with_overrides(path, &overrides, &instance, notices, &error) != HCST_OK)
        exit_with_error(path, NULL, &error);
    return instance;
}

static void settle(const arguments *args, const char *path, hcst_instance *instance,
                   const hcst_notices *notices)
{
    hcst_error error;
    const hcst_status status =
        hcst_instance_settle(instance, argument_flag(args, "drop-unreachable"), notices, &error);
    if (status == HCST_BAD_INPUT)
        hcst_fail(&error, status, "%s; name them with --terminals, as in 2,4,10-20 or all",
                  error.message);
    if (status == HCST_INFEASIBLE)
        hcst_fail(&error, status, "%s; --drop-unreachable leaves out such terminals",
                  error.message);
    if (status != HCST_OK)
        exit_with_error(path, instance, &error);
}

hcst_instance *input_load(const arguments *args, const char *path)
{
    const hcst_notices notices = notices_about(path);
    return load(args, path, &notices);
}

void input_settle(const arguments *args, const char *path, hcst_instance *instance)
{
    const hcst_notices notices = notices_about(path);
    settle(args, path, instance, &notices);
}

hcst_instance *input_for_view(const arguments *args, const hcst_notices *notices)
{
    hcst_instance *const instance = load(args, args->operands[0], notices);
    if (hcst_terminal_count(instance) > 0)
        settle(args, args->operands[0], instance, notices);
    return instance;
}

hcst_instance *input_instance(const arguments *args)
{
    hcst_instance *const instance = input_load(args, args->operands[0]);
    input_settle(args, args->operands[0], instance);
    return instance;
}
