/* Writing an instance, which need not be settled, whole or not at all. */
#ifndef IO_SAVE_H
#define IO_SAVE_H

#include "io/formats.h"

/* The format follows the ending, and is DOT for "-" or no ending. A notice says what the format
 * cannot hold. The error does not name the file. */
hcst_status save_instance(const char *path, const hcst_instance *instance,
                          const hcst_notices *notices, hcst_error *error);

/* The same in one of SAVE_FORMATS, whatever the ending; NULL follows the ending. */
hcst_status save_instance_as(const char *path, const char *format, const hcst_instance *instance,
                             const hcst_notices *notices, hcst_error *error);

/* Returns whether save_instance would write `path` in a format that holds all of `parts`, which is
 * a set of HOLDS_ flags. An ending that names no format gives false. */
bool save_holds(const char *path, unsigned parts);

/* What follows the last dot of the file's name, or "". */
const char *path_ending(const char *path);

#endif
