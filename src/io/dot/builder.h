/* Builds an instance from the statements of a DOT file. read.c parses them and calls these
 * functions, each of which returns false after filling in the reader's error. */
#ifndef IO_DOT_BUILDER_H
#define IO_DOT_BUILDER_H

#include "io/dot/scan.h"
#include "io/pending_edges.h"

/* The attributes that hopviz uses. The first four can each give an edge's cost, and a later one in
 * this list takes precedence over an earlier one. */
typedef enum {
    /* The attribute that --cost names, or else the likeliest other name, such as "length". */
    DOT_OTHER_COST,
    DOT_LABEL,
    DOT_WEIGHT,
    DOT_COST,
    DOT_TERMINAL,
    DOT_LIMIT,
    DOT_POS,
    DOT_ROOT,
    DOT_HOPS,
    DOT_DIR,
    DOT_KEY_COUNT
} dot_key;

/* A set of attributes. An attribute that is not given has the kind DOT_END, so a zeroed struct is
 * empty. */
typedef struct {
    dot_token values[DOT_KEY_COUNT];
    /* The name of the attribute that was chosen as DOT_OTHER_COST, and the name of another that
     * fitted less well. */
    dot_token other_key, rival_key;
    int other_fit;
} dot_attributes;

/* The state of the instance being built. Start with only `in` set, and end with
 * dot_builder_free. */
typedef struct {
    reader *in;
    bool strict;
    pending_edges pending; /* used only for a digraph or a strict graph */
    struct dot_role *roles;
    size_t vertex_count, role_capacity;
    long first_without_cost; /* the line of the first edge that has no cost */
    bool some_have_cost;     /* Some edge has a cost or a label, so a default of 1 gets a notice. */
    text buffer, second_buffer;
} dot_builder;

/* The cost of an edge statement. Its precedence is its dot_key plus 1, or 0 for a default; see
 * pending_edges_merge. */
typedef struct {
    hcst_decimal value;
    uint8_t precedence;
    bool both_ways; /* It is an arc with dir=none or dir=both, and so stands for an edge. */
} dot_cost;

/* Stores the value of an attribute, or ignores it if hopviz does not use that key. */
void dot_attributes_set(dot_builder *dot, dot_attributes *attributes, dot_token key,
                        dot_token value);

/* Finds a vertex, or adds it with the defaults. */
bool dot_builder_vertex(dot_builder *dot, dot_token name, const dot_attributes *defaults,
                        hcst_vertex *id);

/* Applies attributes to a vertex. `own` is set if they were written on the vertex itself rather
 * than as defaults. Only then does a limit make the vertex a terminal, as --terminals 7:3 does. */
bool dot_builder_describe(dot_builder *dot, hcst_vertex id, const dot_attributes *attributes,
                          bool own);

/* Finds an edge statement's cost in its own attributes and the defaults. If neither gives a cost,
 * the edge costs 1. */
bool dot_builder_find_cost(dot_builder *dot, const dot_attributes *own,
                           const dot_attributes *defaults, dot_cost *cost);
bool dot_builder_edge(dot_builder *dot, hcst_vertex from, hcst_vertex to, dot_cost cost);

/* Applies the attributes of the graph itself, and adds the terminals and the pending edges. */
bool dot_builder_finish(dot_builder *dot, const dot_attributes *own);
void dot_builder_free(dot_builder *dot);

#endif
