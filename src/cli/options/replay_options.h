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

/* Loads the instance as replay_read_input does, and sets `trace` to the trace that --replay names.
 * It reports the first wrong step on standard error. Free the trace before the instance. */
hcst_instance *replay_read_trace(const arguments *args, hcst_trace **trace);

/* Loads the instance, and gives `result` a trace: the one that --replay names, or else a run of the
 * algorithm that -a names. Returns the exit status. Whatever the status, free the outcome and then
 * the instance. */
int replay_or_run(const arguments *args, hcst_instance **instance, outcome *result);

#endif
