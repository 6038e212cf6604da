/* Declares the GraphML writer for graphml_format, which graphml.c defines. */
#ifndef IO_NETWORK_GRAPHML_WRITE_H
#define IO_NETWORK_GRAPHML_WRITE_H

#include "io/writer.h"

void graphml_write(FILE *stream, const hcst_instance *instance);

#endif
