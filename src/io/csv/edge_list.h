/* Lets other CSV output quote a name in the same way as an edge list does. */
#ifndef IO_CSV_EDGE_LIST_H
#define IO_CSV_EDGE_LIST_H

#include <stdio.h>

/* Writes `name` as one CSV cell that a spreadsheet will not take for a formula. */
void edge_list_write_name(FILE *stream, const char *name);

#endif
