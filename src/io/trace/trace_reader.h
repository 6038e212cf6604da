/* What the two readers of claims share. A function that returns false has filled in the error. */
#ifndef IO_TRACE_TRACE_READER_H
#define IO_TRACE_TRACE_READER_H

#include "io/reader.h"
#include "io/trace/external_trace.h"

typedef struct {
    reader in; /* with no builder */
    const hcst_graph *graph;
    claim *claim;
} claim_reader;

bool claim_read_json(claim_reader *r, const char *content);
bool claim_read_edges(claim_reader *r, const char *content);

/* Appends an empty step at the current line. The pointer lasts until the next call. */
claimed_step *claim_add_step(claim_reader *r, hcst_step_kind kind);

/* A whole number in a range, which may be written 5.0 or 5e0 by a language that has only doubles.
 */
bool claim_whole(const char *word, int64_t least, int64_t most, int64_t *value);

/* The vertex of that name, where 3.0 will do for 3; or HCST_NONE. */
hcst_vertex claim_find(const claim_reader *r, const char *name);

/* The same, but keeps the step's first name that is not found. */
hcst_vertex claim_vertex(const claim_reader *r, claimed_step *step, const char *name);

/* `from` and `cost` may be NULL. */
bool claim_add_edge(claim_reader *r, claimed_step *step, const char *from, const char *to,
                    const char *cost);
bool claim_read_cost(claim_reader *r, const char *word, claimed_cost *cost);

bool claim_read_hops(claim_reader *r, const char *word, hcst_hops *hops);

/* Several trees in a file must agree on these. */
bool claim_set_root(claim_reader *r, const char *name);
bool claim_set_hops(claim_reader *r, const char *word);

#endif
