/* Declares the options that override what an instance's file says, or how the file is read. */
#ifndef IO_OPTIONS_OVERRIDES_H
#define IO_OPTIONS_OVERRIDES_H

#include "io/options/options.h"
#include "io/typed_values.h"

/* This group holds -H, --root, --terminals and --drop-unreachable, and then the options that say
 * how to read the file. READING_OPTIONS is that second part alone. */
extern const option_spec instance_options[];
#define FIRST_READING_OPTION 4
#define READING_OPTIONS (&instance_options[FIRST_READING_OPTION])

hcst_status overrides_read(const given_options *given, instance_overrides *overrides,
                           hcst_error *error);

#endif
