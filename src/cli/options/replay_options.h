/* Another program's trace or tree on the command line, for check and for --replay. */
#ifndef CLI_OPTIONS_REPLAY_OPTIONS_H
#define CLI_OPTIONS_REPLAY_OPTIONS_H

#include "check/replay.h"
#include "cli/options/arguments.h"

/* --replay. */
extern const option_spec replay_options[];

/* Loads the first operand and the claim at `path`, and settles the instance. The root, H, the
 * terminals and the reading are the options', else the claim's, else the file's. Exits on failure.
 */
hcst_instance *replay_read_input(const arguments *args, const char *path, external_trace *external);

/* In place of input_instance when --replay is given: the same, and the trace to step through.
 * Says on stderr which step is the first wrong one. Free the trace before the instance. */
hcst_instance *replay_read_trace(const arguments *args, hcst_trace **trace);

#endif
