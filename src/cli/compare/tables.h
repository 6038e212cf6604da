/* What compare prints about the cells of a finished experiment. */
#ifndef CLI_COMPARE_TABLES_H
#define CLI_COMPARE_TABLES_H

#include <stdio.h>

#include "analysis/experiment/experiment.h"
#include "cli/options/arguments.h"

/* The report for people, on stdout. */
void tables_print(const experiment *e, const arguments *args);

/* CSV with a row for each cell and pair, and with a row for each vector. */
void tables_write_pairs(FILE *stream, const experiment *e);
void tables_write_runs(FILE *stream, const experiment *e);

/* Prints the command that opens a vector in the view, with two of the algorithms side by side. */
void tables_print_command(const experiment *e, const arguments *args, const experiment_cell *c,
                          int32_t vector, algorithm first, algorithm second);

/* Returned by value, so that it can stand among printf's arguments. */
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
