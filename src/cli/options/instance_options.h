/* Loads an instance, and applies the options that change it. A function that fails reports the
 * error and ends the program. */
#ifndef CLI_OPTIONS_INSTANCE_OPTIONS_H
#define CLI_OPTIONS_INSTANCE_OPTIONS_H

#include <hcst/instance.h>

#include "cli/options/arguments.h"
#include "io/options/overrides.h"

instance_overrides input_overrides(const arguments *args);

/* Returns whether the options may have changed the file's terminals. JSON output then lists the
 * terminals, so that it can be checked against the file alone. */
bool input_changes_terminals(const arguments *args);

/* Loads `path` and applies -H, --root and --terminals. It chooses no default root or hop limit. */
hcst_instance *input_load(const arguments *args, const char *path);

/* Chooses a root and a hop limit where none is given, and applies --drop-unreachable. */
void input_settle(const arguments *args, const char *path, hcst_instance *instance);

/* Calls input_load and then input_settle on the first operand. */
hcst_instance *input_instance(const arguments *args);

/* Works like input_instance, but sends its notices to `notices`. An instance with no terminals gets
 * no defaults yet, so that the user can pick the terminals in the view. */
hcst_instance *input_for_view(const arguments *args, const hcst_notices *notices);

#endif
