/* Loads an instance from a file in any format. The content decides the format, not the name. */
#ifndef IO_LOAD_H
#define IO_LOAD_H

#include "io/typed_values.h"

/* `path` is a file, "-" for standard input, or the name of a built-in example if no such file
 * exists. The instance always has a name, and all its text is UTF-8. It has a root and a hop limit
 * only if the file gives them. The error does not name the file, and a failed load gives no
 * notices. */
hcst_status load_instance(const char *path, hcst_instance **instance, const hcst_notices *notices,
                          hcst_error *error);

/* Works like load_instance, but reads the file as `overrides->reading` says, and then applies the
 * other overrides to the instance. */
hcst_status load_with_overrides(const char *path, const instance_overrides *overrides,
                                hcst_instance **instance, const hcst_notices *notices,
                                hcst_error *error);

/* Loads from bytes in memory, which must not be compressed. The instance is called `name` unless
 * the content gives it a name. */
hcst_status load_bytes(const void *bytes, size_t size, const char *name, hcst_instance **instance,
                       const hcst_notices *notices, hcst_error *error);

#endif
