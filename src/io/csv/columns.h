/* Chooses the columns of an edge list's ends and cost, given its header. */
#ifndef IO_CSV_COLUMNS_H
#define IO_CSV_COLUMNS_H

#include "io/csv/headings.h"
#include "io/csv/sample.h"
#include "io/reader.h"

/* The column that fits each role best, and how well, if a row is read as the header. */
typedef struct {
    int columns[ROLE_COUNT], fits[ROLE_COUNT];
    int second_best[ROLE_COUNT]; /* the next best column, or HCST_NONE */
} column_fits;

/* `cost_name` is the heading that --cost gives, or NULL. */
column_fits columns_fit(const csv_row *r, const char *cost_name);

/* Refuses a header in which two columns fit one role equally well. If one of two cost columns
 * merely fits better, a notice says which was taken. */
bool columns_check(reader *in, const csv_row *header, const column_fits *found);

/* Takes as the ends the first two columns that are neither the cost nor row numbers. If those have
 * nothing in common but the second and third do, the first holds the edges' own names. Returns
 * whether there are two such columns. */
bool columns_find_ends(const csv_sample *s, int index, int *columns);

#endif
