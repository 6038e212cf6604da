/* Works out from an edge list's first rows how it is laid out. */
#ifndef IO_CSV_DIALECT_H
#define IO_CSV_DIALECT_H

#include "io/csv/headings.h"
#include "io/reader.h"

typedef struct {
    char delimiter;
    long first_line;         /* of the edges; titles and the header are above it */
    int columns[ROLE_COUNT]; /* the cost's is HCST_NONE if there is none */
    int width;
    bool has_header;
} table_layout;

/* Each guess that could be wrong comes with a notice. */
bool table_find_layout(reader *in, const char *content, table_layout *layout);

#endif
