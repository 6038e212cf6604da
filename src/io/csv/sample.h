/* Holds the first rows of a table, from which the readers work out what kind of table it is. */
#ifndef IO_CSV_SAMPLE_H
#define IO_CSV_SAMPLE_H

#include "io/csv/rows.h"

#define SAMPLE_ROWS 64

/* The delimiters to try. If two fit equally well, the earlier wins, so that a;b;1,5 is not split at
 * its comma. The last is ANY_BLANKS. */
#define DELIMITERS "\t;,| "

/* The first rows of a file, split at one delimiter. A zeroed struct is empty. */
typedef struct {
    char delimiter;
    bool any_width; /* as in a row_scanner */
    csv_row rows[SAMPLE_ROWS];
    int count;
    int margin; /* how many columns at the left are empty in every row */
} csv_sample;

/* Fills the sample anew. Comments are left out. But NumPy writes its header after a #, so a comment
 * above the first row is kept if `could_be_header` accepts it. `could_be_header` may be NULL. */
void sample_take(csv_sample *s, const char *content, char delimiter,
                 bool (*could_be_header)(const csv_row *r));
void sample_free(csv_sample *s);

/* Returns a cell of row `index`, where column 0 is the first one after the margin. */
const char *sample_cell(const csv_sample *s, int index, int column);

/* Returns whether a cell is a number, or a NetworkX dictionary that may hold one. */
bool cell_is_cost(const char *cell);
bool row_has_number(const csv_row *r);

/* Returns whether a row has no number, and has headings for both ends of an edge. */
bool row_names_both_ends(const csv_row *r);

/* Returns the first column whose heading matches the list `headings` according to heading_is, or
 * HCST_NONE. */
int row_find_heading(const csv_row *header, const char *headings);

/* Returns the line after the last one of this row. A quoted cell may span lines. */
long row_next_line(const csv_row *r);

#endif
