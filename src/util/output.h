/* Writing a file whole or not at all. */
#ifndef UTIL_OUTPUT_H
#define UTIL_OUTPUT_H

#include <hcst/base.h>
#include <stdio.h>

typedef struct {
    FILE *stream;
    char *path, *temporary; /* both NULL when writing in place */
} output;

/* Starts a temporary file beside `path`, or beside what it links to. "-" is standard output, and
 * a device or a pipe is written in place. */
hcst_status output_open(output *out, const char *path, hcst_error *error);

/* Renames it into place if every write succeeded. Either way `out` is closed. */
hcst_status output_commit(output *out, hcst_error *error);

/* Closes it and leaves the old file as it was. */
void output_abandon(output *out);

/* Open, write and commit in one. */
hcst_status output_save(const char *path, const void *bytes, size_t size, hcst_error *error);

/* Whether two paths name one existing file. */
bool same_file(const char *a, const char *b);

#endif
