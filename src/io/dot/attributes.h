/* What a DOT file's attributes say about the instance. dot_read.c has the grammar. */
#ifndef IO_DOT_ATTRIBUTES_H
#define IO_DOT_ATTRIBUTES_H

#include "io/dot/scan.h"
#include "io/pending_edges.h"

/* An edge's cost is the last of the first three that it has. */
typedef enum {
    DOT_LABEL,
    DOT_WEIGHT,
    DOT_COST,
    DOT_TERMINAL,
    DOT_LIMIT,
    DOT_POS,
    DOT_ROOT,
    DOT_HOPS,
    DOT_KEY_COUNT
} dot_key;

/* All zeros is none. A value that is not given is DOT_END. */
typedef struct {
    dot_token values[DOT_KEY_COUNT];
} dot_attributes;

/* Start with just `in` set, and end with dot_meaning_free. */
typedef struct {
    reader *in;
    bool strict;
    links links; /* of a digraph or a strict graph */
    struct dot_role *roles;
    size_t vertex_count, role_capacity;
    long first_unpriced; /* the line of the first edge that has no cost */
    bool some_priced;    /* or labelled, so that a cost of 1 may be a surprise */
    text buffer;
} dot_meaning;

/* An edge statement's cost, and how firmly it was given; see links_merge. */
typedef struct {
    hcst_decimal cost;
    uint8_t firmness;
} dot_price;

/* Ignores a key that means nothing here. */
void dot_attributes_set(dot_attributes *attributes, const char *key, dot_token value);

/* Finds a vertex, or adds it with the defaults. */
bool dot_vertex(dot_meaning *graph, dot_token name, const dot_attributes *defaults,
                hcst_vertex *id);
bool dot_describe_vertex(dot_meaning *graph, hcst_vertex id, const dot_attributes *own);

bool dot_find_price(dot_meaning *graph, const dot_attributes *own, const dot_attributes *defaults,
                    dot_price *price);
bool dot_edge(dot_meaning *graph, hcst_vertex from, hcst_vertex to, dot_price price);

/* Takes the attributes of the graph itself. */
bool dot_finish(dot_meaning *graph, const dot_attributes *own);
void dot_meaning_free(dot_meaning *graph);

#endif
