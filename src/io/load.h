/* Reading an instance in any format, told apart by content. */
#ifndef IO_LOAD_H
#define IO_LOAD_H

#include <hcst/instance.h>

/* `path` is a file, "-" for standard input, or, if no such file exists, a built-in example's name.
 * The instance is not settled. It always has a name, and all its text is UTF-8. The error does not
 * name the file. Only one thread may load, since Graphviz is not thread-safe. */
hcst_status load_instance(const char *path, hcst_instance **instance, const hcst_notices *notices,
                          hcst_error *error);

#endif
