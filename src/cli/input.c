#include "cli/input.h"

#include <stdlib.h>

#include "cli/report.h"
#include "io/load.h"
#include "io/values.h"

const option_spec instance_options[] = {
    {"hops", 'H', "N", "hop limit, or none (the file's, else the least)", "none"},
    {"root", 0, "V", "root (the file's, else the lowest terminal)", NULL},
    {"terminals", 0, "LIST", "such as 2,4,10-20 or all; 7:3 limits 7 to 3 hops", "all"},
    {"drop-unreachable", 0, NULL, "leave out the terminals beyond the limit", NULL},
    {0},
};

static _Noreturn void give_up(const char *path, hcst_instance *instance, const hcst_error *error)
{
    hcst_instance_free(instance);
    exit(report_error(path, error));
}

static hcst_status apply_options(const arguments *args, hcst_instance *instance, hcst_error *error)
{
    const char *const hops = argument_text(args, "hops");
    const char *const root = argument_text(args, "root");
    const char *const terminals = argument_text(args, "terminals");
    const char *faulty = NULL;
    if (hops && parse_hops(hops, &instance->hops, error) != HCST_OK)
        faulty = "--hops";
    else if (root && parse_vertex(instance->graph, root, &instance->root, error) != HCST_OK)
        faulty = "--root";
    else if (terminals && parse_terminals(instance, terminals, error) != HCST_OK)
        faulty = "--terminals";
    return faulty ? hcst_fail(error, HCST_BAD_INPUT, "%s: %s", faulty, error->message) : HCST_OK;
}

hcst_instance *input_load(const arguments *args, const char *path)
{
    const hcst_notices notices = notices_about(path);
    hcst_instance *instance = NULL;
    hcst_error error;
    if (load_instance(path, &instance, &notices, &error) != HCST_OK)
        give_up(path, NULL, &error);
    if (apply_options(args, instance, &error) != HCST_OK)
        give_up(path, instance, &error);
    return instance;
}

void input_settle(const arguments *args, const char *path, hcst_instance *instance)
{
    const hcst_notices notices = notices_about(path);
    hcst_error error;
    const hcst_status status =
        hcst_instance_settle(instance, argument_flag(args, "drop-unreachable"), &notices, &error);
    if (status == HCST_BAD_INPUT)
        hcst_fail(&error, status, "%s; name them with --terminals, as in 2,4,10-20 or all",
                  error.message);
    if (status != HCST_OK)
        give_up(path, instance, &error);
}

hcst_instance *input_instance(const arguments *args)
{
    hcst_instance *const instance = input_load(args, args->operands[0]);
    input_settle(args, args->operands[0], instance);
    return instance;
}
