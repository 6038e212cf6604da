/* Prints and writes the results of a finished experiment. A vector is one random set of terminals,
 * and a cell is all the vectors for one graph, K and H; see experiment.h. */
#ifndef CLI_COMPARE_TABLES_H
#define CLI_COMPARE_TABLES_H

#include <stdio.h>

#include "analysis/experiment/experiment.h"
#include "cli/options/arguments.h"

/* Prints the report on standard output. */
void tables_print(const experiment *e, const arguments *args);

/* These write CSV. The first has a row for each cell and pair of algorithms, and the second a row
 * for each vector. */
void tables_write_pairs(FILE *stream, const experiment *e);
void tables_write_runs(FILE *stream, const experiment *e);

/* Prints the command that opens a vector in the view, with two of the algorithms side by side. */
void tables_print_command(const experiment *e, const arguments *args, const experiment_cell *c,
                          int32_t vector, algorithm first, algorithm second);

/* A hop limit as text. It is returned by value, so that a call can be an argument of printf. */
typedef struct {
    char text[12];
} hops_text;

static inline hops_text hops_format(hcst_hops hops)
{
    hops_text written = {"none"};
    if (hops != HCST_NO_LIMIT)
        snprintf(written.text, sizeof written.text, "%d", hops);
    return written;
}

#endif
