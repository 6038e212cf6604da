/* Reading an instance in any format, told apart by content. */
#ifndef IO_LOAD_H
#define IO_LOAD_H

#include <hcst/instance.h>

/* `path` is a file, "-" for standard input, or, if no such file exists, a built-in example's name.
 * The instance is not settled. It always has a name, and all its text is UTF-8. The error does not
 * name the file, and a load that fails gives no notices. */
hcst_status load_instance(const char *path, hcst_instance **instance, const hcst_notices *notices,
                          hcst_error *error);

/* The same from bytes that are not compressed. `name` serves if they give none. */
hcst_status load_bytes(const void *bytes, size_t size, const char *name, hcst_instance **instance,
                       const hcst_notices *notices, hcst_error *error);

#endif
