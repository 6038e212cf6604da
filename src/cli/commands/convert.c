/* `hopviz convert` writes the instance in another file format, or writes its integer program. */
#include <string.h>
#include <strings.h>

#include "algorithms/exact/lp_model.h"
#include "cli/options/instance_options.h"
#include "cli/options/output_check.h"
#include "cli/report.h"
#include "io/save.h"

/* Drops the terminals that are out of reach. Finding them needs a root and a hop limit, so defaults
 * may be chosen. They are cleared again afterwards, so that the file holds only what the user
 * gave. */
static void drop_unreachable(const arguments *args, const char *path, hcst_instance *instance)
{
    const hcst_vertex root = instance->root;
    const hcst_hops hops = instance->hops;
    input_settle(args, path, instance);
    instance->root = root;
    instance->hops = hops;
}

/* Writes the integer program. Unlike a file format, it needs a root and a hop limit, so the
 * defaults are chosen here. */
static int write_model(const arguments *args, const char *out)
{
    hcst_instance *const instance = input_instance(args);
    hcst_error error;
    const hcst_status status = lp_model_save(out, instance, &error);
    hcst_instance_free(instance);
    return status == HCST_OK ? EXIT_DONE : report_error(out, &error);
}

static int run(const arguments *args)
{
    const char *const path = args->operands[0], *const out = argument_required(args, "output");
    output_check(args, 1, out);
    const char *const format = argument_text(args, "format");
    if (strcasecmp(format ? format : path_ending(out), "lp") == 0)
        return write_model(args, out);
    hcst_instance *const instance = input_load(args, path);
    if (argument_flag(args, "drop-unreachable"))
        drop_unreachable(args, path, instance);
    const hcst_notices notices = notices_about(out);
    hcst_error error;
    const hcst_status status = save_instance_as(out, format, instance, &notices, &error);
    hcst_instance_free(instance);
    return status == HCST_OK ? EXIT_DONE : report_error(out, &error);
}

static const option_spec options[] = {
    {"output", 'o', "OUT", "the file to write, or - for standard output", NULL},
    {"format", 0, "F", "{formats}, or lp (OUT's ending, else dot)", "{formats} lp"},
    {0},
};

const subcommand convert_subcommand = {
    .name = "convert",
    .operands = "FILE",
    .summary = "Write the instance in another format.",
    .example = "hopviz convert figure3 -o figure3.stp",
    .groups = {options, instance_options},
    .run = run,
};
