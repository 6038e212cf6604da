/* Saves an instance to a file, whole or not at all. The instance may lack a root or a hop limit. */
#ifndef IO_SAVE_H
#define IO_SAVE_H

#include "io/formats.h"

/* Saves in the format that the ending of `path` selects, or as DOT for "-" or no ending. A notice
 * says what the format cannot hold. The error does not name the file. */
hcst_status save_instance(const char *path, const hcst_instance *instance,
                          const hcst_notices *notices, hcst_error *error);

/* Saves in the format with that name, whatever the ending is. If `format` is NULL, the ending
 * decides. */
hcst_status save_instance_as(const char *path, const char *format, const hcst_instance *instance,
                             const hcst_notices *notices, hcst_error *error);

/* Returns whether save_instance would write `path` in a format that holds all of `parts`, which is
 * a set of HOLDS_ flags. An ending that names no format gives false. */
bool save_holds(const char *path, unsigned parts);

/* Returns what follows the last dot of the file's name, or "" if it has no ending. */
const char *path_ending(const char *path);

#endif
