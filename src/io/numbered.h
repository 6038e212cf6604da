/* Vertices that a file counts first and then calls by number, from 1 or from 0. */
#ifndef IO_NUMBERED_H
#define IO_NUMBERED_H

#include "io/reader.h"

typedef struct {
    reader *in;
    int64_t count;
    hcst_vertex *id_plus_one;  /* by number; 0 until it is used */
    long zero_line, last_line; /* where 0, and where `count`, was first used */
} numbered;

/* Reads how many `things` a file claims, and refuses more than `most`. */
bool read_count(reader *in, const char *word, const char *things, int64_t most, int64_t *count);

/* `word` is the number of vertices. Whether or not it succeeds, end with numbered_free. */
bool numbered_start(numbered *vertices, reader *in, const char *word);
void numbered_free(numbered *vertices);

/* `role` is what a message calls it, such as "terminal". */
bool numbered_vertex(numbered *vertices, const char *word, const char *role, hcst_vertex *id);

/* Adds the vertices that no line has used. */
bool numbered_finish(numbered *vertices);

#endif
