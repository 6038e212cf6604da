/* What the two readers of claims share. A function that returns false has filled in the error. */
#ifndef IO_TRACE_TRACE_READER_H
#define IO_TRACE_TRACE_READER_H

#include "io/reader.h"
#include "io/trace/external_trace.h"

typedef struct {
    reader in; /* with no builder */
    const hcst_graph *graph;
    external_trace *external;
} trace_reader;

bool trace_reader_json(trace_reader *r, const char *content);
bool trace_reader_edges(trace_reader *r, const char *content);

/* Appends an empty step at the current line. The pointer lasts until the next call. */
external_step *trace_reader_add_step(trace_reader *r, hcst_step_kind kind);

/* A whole number in a range, which may be written 5.0 or 5e0 by a language that has only doubles.
 */
bool trace_reader_whole(const char *word, int64_t least, int64_t most, int64_t *value);

/* The vertex of that name, where 3.0 will do for 3; or HCST_NONE. */
hcst_vertex trace_reader_find(const trace_reader *r, const char *name);

/* The same, but keeps the step's first name that is not found. */
hcst_vertex trace_reader_vertex(const trace_reader *r, external_step *step, const char *name);

/* `from` and `cost` may be NULL. */
bool trace_reader_add_edge(trace_reader *r, external_step *step, const char *from, const char *to,
                           const char *cost);
bool trace_reader_cost(trace_reader *r, const char *word, external_cost *cost);

bool trace_reader_hops(trace_reader *r, const char *word, hcst_hops *hops);

/* Several trees in a file must agree on these. */
bool trace_reader_set_root(trace_reader *r, const char *name);
bool trace_reader_set_hops(trace_reader *r, const char *word);

#endif
