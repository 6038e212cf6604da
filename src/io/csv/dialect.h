/* Works out the dialect of an edge list: its delimiter, its header, and which column holds what. */
#ifndef IO_CSV_DIALECT_H
#define IO_CSV_DIALECT_H

#include "io/csv/headings.h"
#include "io/reader.h"

typedef struct {
    char delimiter;
    long first_line;         /* where the edges start, below any titles and header */
    int columns[ROLE_COUNT]; /* columns[COST] is HCST_NONE if there are no costs. */
    int width;               /* how many columns a row should have */
    bool has_header, header_is_comment;
} csv_dialect;

/* Fills in `dialect` from the first rows of `content`. Each guess that could be wrong gets a
 * notice. */
bool csv_dialect_detect(reader *in, const char *content, csv_dialect *dialect);

/* Returns whether there is evidence of an edge list: a header above rows with numbers, or first
 * rows of which at least a third look like edges. `cost_name` is what --cost gives, or NULL. A file
 * with only comments counts too, so that the edge list's reader can report that it has no edges. */
bool csv_dialect_has_edges(const char *content, const char *cost_name);

#endif
