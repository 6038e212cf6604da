/* Loads the instance that the command line names, and applies the options that change it. */
#include "cli/options/instance_options.h"

#include <stdlib.h>

#include "cli/report.h"
#include "io/load.h"

static _Noreturn void exit_with_error(const char *path, hcst_instance *instance,
                                      const hcst_error *error)
{
    hcst_instance_free(instance);
    exit(report_error(path, error));
}

instance_overrides input_overrides(const arguments *args)
{
    instance_overrides overrides;
    hcst_error error;
    arguments_check(overrides_read(&args->given, &overrides, &error), &error);
    return overrides;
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
