/* The instance formats. `content` is as io/decode.h gives it. A writer may be given an instance
 * that is not settled, and leaves out what its format cannot hold; io/save.c says what that is. */
#ifndef IO_FORMATS_H
#define IO_FORMATS_H

#include <stdio.h>

#include "io/reader.h"

bool dot_recognise(const char *content);
bool dot_read(reader *in, const char *content);
void dot_write(FILE *stream, const hcst_instance *instance);

bool stp_recognise(const char *content);
bool stp_read(reader *in, const char *content);
void stp_write(FILE *stream, const hcst_instance *instance);

bool orlib_recognise(const char *content);
bool orlib_read(reader *in, const char *content);

/* Whatever is none of the others. */
bool edge_list_read(reader *in, const char *content);
void edge_list_write(FILE *stream, const hcst_instance *instance);

/* One CSV cell, which a spreadsheet will not take for a formula. */
void edge_list_write_name(FILE *stream, const char *name);

#endif
