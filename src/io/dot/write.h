/* Declares the DOT writer for the format's row, which is in read.c. */
#ifndef IO_DOT_WRITE_H
#define IO_DOT_WRITE_H

#include "io/writer.h"

void dot_write(FILE *stream, const hcst_instance *instance);

#endif
