/* Reads another program's trace or tree from the command line, for check and for --replay. */
#ifndef CLI_OPTIONS_REPLAY_OPTIONS_H
#define CLI_OPTIONS_REPLAY_OPTIONS_H

#include "algorithms/algorithm_table.h"
#include "check/replay.h"
#include "cli/options/arguments.h"

/* Loads the graph in the first operand and the trace at `path`, and exits on failure. The root, H,
 * the terminals and the reading come from the options if given, then from the trace's header, and
 * then from the graph's file. */
hcst_instance *replay_read_input(const arguments *args, const char *path, external_trace *external);

/* Loads the instance as replay_read_input does, and gives the trace of --replay to step through. It
 * names the first wrong step on standard error. Free the trace before the instance. */
hcst_instance *replay_read_trace(const arguments *args, hcst_trace **trace);

/* Loads the instance, and gives the trace of --replay or else of the one algorithm that -a names.
 * Returns the exit status. Free the outcome and then the instance, whatever that is. */
int replay_or_run(const arguments *args, hcst_instance **instance, outcome *result);

#endif
