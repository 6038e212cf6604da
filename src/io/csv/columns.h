/* Uses an edge list's header to choose which columns hold the two ends of each edge and its
 * cost. */
#ifndef IO_CSV_COLUMNS_H
#define IO_CSV_COLUMNS_H

#include "io/csv/headings.h"
#include "io/csv/sample.h"
#include "io/reader.h"

/* For each role (FROM, TO and COST), the column whose heading fits it best, and that heading's
 * score from heading_fit. */
typedef struct {
    int columns[ROLE_COUNT], fits[ROLE_COUNT];
    int second_best[ROLE_COUNT]; /* the next best column, or HCST_NONE */
} column_fits;

/* `cost_name` is the heading that --cost gives, or NULL. */
column_fits columns_fit(const csv_row *r, const char *cost_name);

/* Refuses a header in which two columns fit one role equally well. If one of two cost columns
 * merely fits better, a notice says which was taken. */
bool columns_check(reader *in, const csv_row *header, const column_fits *found);

/* Chooses the columns for the ends of the edges, given that row `index` is the header. It takes the
 * first two columns that hold neither the cost nor row numbers. But if those two have nothing in
 * common while the second and third do, it takes the second and third, since the first then names
 * the edges. Returns whether it found two columns. */
bool columns_find_ends(const csv_sample *s, int index, int *columns);

#endif
