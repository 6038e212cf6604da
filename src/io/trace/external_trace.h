/* Holds the output of another program, which is either a trace or finished trees. Its names are
 * looked up in the graph here, and src/check decides whether it is right. */
#ifndef IO_TRACE_EXTERNAL_TRACE_H
#define IO_TRACE_EXTERNAL_TRACE_H

#include <hcst/heuristic.h>

#define TRACE_FORMAT "hopviz-trace"
#define TRACE_VERSION 1

typedef struct {
    bool given;
    hcst_decimal value;
} external_cost;

typedef struct {
    hcst_vertex from, to; /* In a trace, `from` is the parent of `to`, or HCST_NONE. */
    external_cost cost;
    long line;
} external_edge;

typedef struct {
    hcst_vertex vertex;
    hcst_hops label;
} external_label;

/* One step of a trace. A finished tree is stored as a single move step that has all its edges, and
 * the name of its algorithm in `text`. */
typedef struct {
    hcst_step_kind kind;
    long line;
    int64_t number; /* its "step" member, or else its index in the trace */
    int phase;
    hcst_vertex vertex;
    hcst_vertex *path; /* never empty in an add step */
    int32_t path_length;
    external_edge *edges;
    size_t edge_count, edge_capacity;
    external_label *labels;
    size_t label_count;
    external_cost cost;
    char *text;           /* or NULL */
    char *unknown_vertex; /* the first name in the path or edges that the graph lacks, or NULL */
    bool taken;           /* The user chose the path, overriding the heuristic. */
} external_step;

typedef enum { EXTERNAL_TRACE, EXTERNAL_TREES, EXTERNAL_PACE_TREE } external_form;

typedef struct {
    external_form form;
    char *algorithm;   /* of a trace, or NULL */
    hcst_vertex root;  /* or HCST_NONE */
    hcst_hops hops;    /* or HCST_NONE */
    hcst_hops *limits; /* by vertex, as in hcst_instance; or NULL */
    hcst_reading reading;
    external_step *steps;
    size_t step_count, step_capacity;
} external_trace;

/* Reads a file, or standard input for "-". Its content shows whether it is JSON Lines, solve's
 * JSON, an edge list or a PACE solution. A name that the graph lacks becomes HCST_NONE. The error
 * does not name the file. Call external_trace_free afterwards, even on failure. */
hcst_status external_trace_load(const char *path, const hcst_graph *graph, external_trace *external,
                                const hcst_notices *notices, hcst_error *error);

/* Works like external_trace_load, on text that is already decoded. */
hcst_status external_trace_parse(const char *content, const hcst_graph *graph,
                                 external_trace *external, const hcst_notices *notices,
                                 hcst_error *error);

void external_trace_free(external_trace *external);

/* Returns whether the stated cost equals `cost`, allowing only for the rounding of binary floating
 * point. It also returns true if no cost was stated. */
bool external_cost_is(external_cost declared, const hcst_graph *graph, hcst_cost cost);

#endif
