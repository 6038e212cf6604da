/* Loads another program's trace together with its graph, and decides which root, limits and
 * terminals it is checked against. */
#include "cli/options/replay_options.h"

#include <stdlib.h>
#include <string.h>

#include "cli/options/algorithm_options.h"
#include "cli/options/instance_options.h"
#include "cli/report.h"

static void adopt_terminals(const external_trace *external, const char *path,
                            hcst_instance *instance)
{
    bool differ = false;
    const bool had_some = hcst_terminal_count(instance) > 0;
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        if (v == instance->root || instance->limits[v] == external->limits[v])
            continue;
        differ = true;
        instance->limits[v] = external->limits[v];
    }
    if (differ && had_some)
        notice("%s: using its terminals, which are not the graph's; --terminals overrides both",
               path);
}

/* Takes the root, H and the terminals from the trace's header, unless options give them. A program
 * could use its header to make its own task easier, so each difference from the graph's file gets a
 * notice. */
static void adopt(const arguments *args, external_trace *external, const char *path,
                  hcst_instance *instance)
{
    if (external->root != HCST_NONE && !argument_flag(args, "root")) {
        if (instance->root != HCST_NONE && instance->root != external->root)
            notice("%s: using its root %s, not the graph's %s; --root overrides both", path,
                   instance->graph->names[external->root], instance->graph->names[instance->root]);
        instance->root = external->root;
    }
    if (external->hops != HCST_NONE && !argument_flag(args, "hops")) {
        if (instance->hops != HCST_NONE && instance->hops != external->hops)
            notice("%s: using its hop limit, which is not the graph's; --hops overrides both",
                   path);
        instance->hops = external->hops;
    }
    if (external->limits && !argument_flag(args, "terminals"))
        adopt_terminals(external, path, instance);
    if (external->form == EXTERNAL_PACE_TREE && instance->hops == HCST_NONE) {
        notice("%s: no hop limit given; using none, as in PACE", path);
        instance->hops = HCST_NO_LIMIT;
    }
    if (argument_flag(args, "reading"))
        external->reading = run_options_read(args).reading;
}

hcst_instance *replay_read_input(const arguments *args, const char *path, external_trace *external)
{
    if (strcmp(path, "-") == 0 && strcmp(args->operands[0], "-") == 0)
        die("the graph and the trace cannot both be standard input; give one as a file");
    hcst_instance *const instance = input_load(args, args->operands[0]);
    const hcst_notices notices = notices_about(path);
    hcst_error error;
    if (external_trace_load(path, instance->graph, external, &notices, &error) != HCST_OK) {
        external_trace_free(external);
        hcst_instance_free(instance);
        exit(report_error(path, &error));
    }
    adopt(args, external, path, instance);
    input_settle(args, args->operands[0], instance);
    return instance;
}

hcst_instance *replay_read_trace(const arguments *args, hcst_trace **trace)
{
    const char *const path = argument_required(args, "replay");
    if (argument_flag(args, "algorithm"))
        die("--replay takes the algorithm from the trace; leave out -a");
    if (argument_flag(args, "take"))
        die("--take needs a heuristic to go on from there, and a replay has none; leave out one");
    external_trace external;
    hcst_instance *const instance = replay_read_input(args, path, &external);
    verdict v = replay_check(&external, instance, run_options_read(args).ascii);
    if (external.form != EXTERNAL_TRACE && external.step_count > 1)
        notice("%s: showing the first of its %zu trees", path, external.step_count);
    if (v.warning)
        notice("%s: %s", path, v.warning);
    if (v.fault != FAULT_NONE)
        notice("%s: step %d of the replay is wrong: %s", path, v.step, v.cause);
    *trace = v.trace;
    v.trace = NULL;
    verdict_free(&v);
    external_trace_free(&external);
    return instance;
}

int replay_or_run(const arguments *args, hcst_instance **instance, outcome *result)
{
    const algorithm chosen = algorithm_option_one(args);
    *result = (outcome){0};
    if (argument_flag(args, "replay")) {
        *instance = replay_read_trace(args, &result->trace);
        return EXIT_DONE;
    }
    *instance = input_instance(args);
    return algorithm_option_run(args, chosen, *instance, true, result);
}
