/* The instances of examples/, which the Makefile builds into the program. */
#ifndef IO_EXAMPLES_H
#define IO_EXAMPLES_H

#include <stddef.h>

typedef struct {
    const char *name; /* "figure3" */
    const char *dot;
} example;

extern const example examples[];
extern const size_t example_count;

#endif
