/* What another program says that it did: a trace, or finished trees. Names are looked up in the
 * graph, but nothing is judged here. */
#ifndef IO_TRACE_EXTERNAL_TRACE_H
#define IO_TRACE_EXTERNAL_TRACE_H

#include <hcst/heuristic.h>

#define TRACE_FORMAT "hopviz-trace"
#define TRACE_VERSION 1

typedef struct {
    bool given;
    hcst_decimal value;
} claimed_cost;

typedef struct {
    hcst_vertex from, to; /* in a trace, a parent or HCST_NONE, and its child */
    claimed_cost cost;
    long line;
} claimed_edge;

typedef struct {
    hcst_vertex vertex;
    hcst_hops label;
} claimed_label;

/* One line of a trace. A finished tree is a move, with all its edges and its maker in `text`. */
typedef struct {
    hcst_step_kind kind;
    long line;
    int64_t number; /* its "step", or else its place from 0 */
    int phase;
    hcst_vertex vertex;
    hcst_vertex *path; /* never empty in an add */
    int32_t path_length;
    claimed_edge *edges;
    size_t edge_count, edge_capacity;
    claimed_label *labels;
    size_t label_count;
    claimed_cost cost;
    char *text;     /* or NULL */
    char *stranger; /* the first name in the path or edges that the graph lacks, or NULL */
} claimed_step;

typedef enum { CLAIM_TRACE, CLAIM_TREES, CLAIM_PACE_TREE } claim_form;

typedef struct {
    claim_form form;
    char *algorithm;   /* of a trace, or NULL */
    hcst_vertex root;  /* or HCST_NONE */
    hcst_hops hops;    /* or HCST_NONE */
    hcst_hops *limits; /* as an instance's, or NULL */
    hcst_reading reading;
    claimed_step *steps;
    size_t step_count, step_capacity;
} claim;

/* Reads a file, or "-" for standard input, in a form told by its content: JSON Lines, solve's JSON,
 * an edge list or a PACE solution. A name that the graph lacks stands as HCST_NONE. The error does
 * not name the file. Free the claim whatever the status. */
hcst_status claim_load(const char *path, const hcst_graph *graph, claim *c,
                       const hcst_notices *notices, hcst_error *error);

/* The same for UTF-8 text. */
hcst_status claim_parse(const char *content, const hcst_graph *graph, claim *c,
                        const hcst_notices *notices, hcst_error *error);

void claim_free(claim *c);

/* Whether a cost that is given is `cost`: exactly, but for the noise of binary floating point. */
bool claimed_cost_is(claimed_cost claimed, const hcst_graph *graph, hcst_cost cost);

#endif
