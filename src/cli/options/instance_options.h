/* The options that say which instance is meant. */
#ifndef CLI_OPTIONS_INSTANCE_OPTIONS_H
#define CLI_OPTIONS_INSTANCE_OPTIONS_H

#include <hcst/instance.h>

#include "cli/options/arguments.h"
#include "io/values.h"

/* -H, --root, --terminals and --drop-unreachable. */
extern const option_spec instance_options[];
instance_overrides input_overrides(const arguments *args);

/* Returns whether the options may have changed the file's terminals. JSON output then lists the
 * terminals, so that it can be checked against the file alone. */
bool input_changes_terminals(const arguments *args);

/* Loads `path` and applies the first three, but chooses no default. Exits on failure. */
hcst_instance *input_load(const arguments *args, const char *path);

/* Chooses the defaults and applies --drop-unreachable. Exits on failure. */
void input_settle(const arguments *args, const char *path, hcst_instance *instance);

/* Both, on the first operand. */
hcst_instance *input_instance(const arguments *args);

/* The same, saying its notices elsewhere. One with no terminals stays unsettled, to pick them in.
 */
hcst_instance *input_for_view(const arguments *args, const hcst_notices *notices);

#endif
