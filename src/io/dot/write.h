/* Declares the DOT writer for dot_format, which read.c defines. */
#ifndef IO_DOT_WRITE_H
#define IO_DOT_WRITE_H

#include "io/writer.h"

void dot_write(FILE *stream, const hcst_instance *instance);

#endif
