/* Writing an instance, which need not be settled, whole or not at all. */
#ifndef IO_SAVE_H
#define IO_SAVE_H

#include <hcst/instance.h>

#define SAVE_FORMATS "dot stp csv"

/* The format follows the ending, and is DOT for "-" or no ending. A notice says what the format
 * cannot hold. The error does not name the file. */
hcst_status save_instance(const char *path, const hcst_instance *instance,
                          const hcst_notices *notices, hcst_error *error);

/* The same in one of SAVE_FORMATS, whatever the ending; NULL follows the ending. */
hcst_status save_instance_as(const char *path, const char *format, const hcst_instance *instance,
                             const hcst_notices *notices, hcst_error *error);

/* What follows the last dot of the file's name, or "". */
const char *path_ending(const char *path);

#endif
