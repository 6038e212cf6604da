/* Declares the header of an edge list and its way of quoting names, for use by other files. */
#ifndef IO_CSV_EDGE_LIST_H
#define IO_CSV_EDGE_LIST_H

#include <stdio.h>

#define EDGE_LIST_HEADER "from,to,cost\n"

/* Writes `name` as one CSV cell that a spreadsheet will not take for a formula. */
void edge_list_write_name(FILE *stream, const char *name);

#endif
