/* Handles formats that declare how many vertices there are and then refer to them by number,
 * starting from 1 or from 0. */
#ifndef IO_NUMBERED_VERTICES_H
#define IO_NUMBERED_VERTICES_H

#include "io/pending_edges.h"

typedef struct {
    reader *in;
    int64_t count;
    hcst_vertex *id_plus_one;  /* indexed by number, and 0 until that number is used */
    long zero_line, last_line; /* the first lines that use 0 and `count`, or 0 */
} numbered_vertices;

/* Parses `word` as the declared number of `things`, and refuses more than `most`. */
bool numbered_read_count(reader *in, const char *word, const char *things, int64_t most,
                         int64_t *count);

/* Finds or adds the vertex whose name is this number. */
bool numbered_add(reader *in, int64_t number, hcst_vertex *id);

/* Sets up `vertices`, where `word` is the declared number of vertices. Whether or not this
 * succeeds, end with numbered_free. */
bool numbered_start(numbered_vertices *vertices, reader *in, const char *word);
void numbered_free(numbered_vertices *vertices);

/* Finds or adds the vertex numbered `word`. An error message calls it `role`, such as
 * "terminal". */
bool numbered_vertex(numbered_vertices *vertices, const char *word, const char *role,
                     hcst_vertex *id);

/* Reads the edge "from to cost". If `cost` is NULL, the edge costs 1. It goes into `list`, or
 * straight into the graph if that is NULL. */
bool numbered_edge(numbered_vertices *vertices, const char *from, const char *to, const char *cost,
                   pending_edges *list);

/* Refuses the file if the number of `things` that were `found` differs from the number `declared`
 * on the line `line`. */
bool numbered_check_count(reader *in, long line, int64_t declared, int64_t found,
                          const char *things);

/* Adds the vertices that no line has used. If no vertex at all has been used, the vertex numbered k
 * gets the builder's id k - 1. */
bool numbered_finish(numbered_vertices *vertices);

#endif
