/* Writes a file whole or not at all, so that a failed save leaves the old file as it was. */
#ifndef UTIL_OUTPUT_H
#define UTIL_OUTPUT_H

#include <hcst/base.h>
#include <stdio.h>

typedef struct {
    FILE *stream;
    char *path, *temporary; /* Both are NULL when the stream is written in place. */
} output;

/* Starts a temporary file beside `path`, or beside what it links to. "-" is standard output, and
 * a device or a pipe is written in place. At most 16 outputs may be open at once. */
hcst_status output_open(output *out, const char *path, hcst_error *error);

/* Renames the temporary file into place if every write succeeded. It closes `out` either way. */
hcst_status output_commit(output *out, hcst_error *error);

/* Closes `out`, removes the temporary file, and leaves the old file as it was. */
void output_abandon(output *out);

/* Opens, writes and commits a file in one call. */
hcst_status output_save(const char *path, const void *bytes, size_t size, hcst_error *error);

/* Removes the temporary files of all unfinished saves, and ends the program by the signal `number`.
 * Each save installs this function as the handler for SIGINT, SIGTERM and SIGHUP unless they are
 * caught or ignored. Any other handler that ends the program must do so by calling this
 * function. */
void output_end_by_signal(int number);

/* Makes a folder unless something of that name exists. If `made` is not NULL, it is set to whether
 * the folder is new. */
hcst_status output_make_folder(const char *path, bool *made, hcst_error *error);

/* Returns whether `path` is a folder, or ends with a slash and so names a folder that may not exist
 * yet. */
bool path_is_folder(const char *path);

/* Returns whether two paths name the same existing file. */
bool same_file(const char *a, const char *b);

/* Returns a name that no file has, made of `stem`, a number if one is needed, and `ending`. The
 * caller frees it. */
char *file_name_unused(const char *stem, const char *ending);

#endif
