/* Declares what the JSON reader and the edge reader of external traces share. A function that takes
 * a reader and returns false has filled in the reader's error. */
#ifndef IO_TRACE_TRACE_READER_H
#define IO_TRACE_TRACE_READER_H

#include "core/names.h"
#include "io/reader.h"
#include "io/trace/external_trace.h"

typedef struct {
    reader in; /* Its builder is NULL, since no graph is built. */
    const hcst_graph *graph;
    external_trace *external;
    name_set escaped;              /* the names that solve prints with escapes, as it prints them */
    hcst_vertex *escaped_vertices; /* the vertex for each name in `escaped` */
} trace_reader;

bool trace_reader_json(trace_reader *r, const char *content);
bool trace_reader_edges(trace_reader *r, const char *content);

/* Appends an empty step at the current line. The pointer lasts until the next call. */
external_step *trace_reader_add_step(trace_reader *r, hcst_step_kind kind);

/* Parses a whole number from `least` to `most`. It may be written as 5.0 or 5e0, as a language with
 * only doubles would write it. */
bool trace_reader_whole(const char *word, int64_t least, int64_t most, int64_t *value);

/* Returns the vertex with that name, or HCST_NONE. The name 3.0 also finds the vertex 3. */
hcst_vertex trace_reader_find(const trace_reader *r, const char *name);

/* Works like trace_reader_find, and records in `step` the first name that is not found. */
hcst_vertex trace_reader_vertex(const trace_reader *r, external_step *step, const char *name);

/* Appends an edge to `step`. `from` and `cost` may be NULL. */
bool trace_reader_add_edge(trace_reader *r, external_step *step, const char *from, const char *to,
                           const char *cost);
bool trace_reader_cost(trace_reader *r, const char *word, external_cost *cost);

bool trace_reader_hops(trace_reader *r, const char *word, hcst_hops *hops);

/* These set the root and the hop limit. They fail if an earlier tree in the file gave another. */
bool trace_reader_set_root(trace_reader *r, const char *name);
bool trace_reader_set_hops(trace_reader *r, const char *word);

#endif
