/* Lists the built-in examples. embed_examples.sh makes the table from the DOT files in
 * examples/. */
#ifndef IO_EXAMPLES_H
#define IO_EXAMPLES_H

#include <stddef.h>

typedef struct {
    const char *name; /* such as "figure3" */
    const char *dot;
} example;

extern const example examples[];
extern const size_t example_count;

#endif
