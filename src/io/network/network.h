/* Builds an instance from vertices and edges that carry named attributes. GML, GraphML and
 * node-link JSON differ only in syntax, and each of their readers calls these functions. */
#ifndef IO_NETWORK_NETWORK_H
#define IO_NETWORK_NETWORK_H

#include "io/pending_edges.h"
#include "util/text.h"

typedef enum { NETWORK_GRAPH, NETWORK_VERTEX, NETWORK_EDGE } network_part;

/* What is kept of the graph, or of one vertex or edge. */
typedef enum {
    FIELD_ID, /* A reader sets these first three itself, with network_set. */
    FIELD_SOURCE,
    FIELD_TARGET,
    FIELD_LABEL,
    FIELD_NAME,
    FIELD_X,
    FIELD_Y,
    FIELD_POSITION,
    FIELD_LATITUDE,
    FIELD_LONGITUDE,
    FIELD_TERMINAL,
    FIELD_LIMIT,
    FIELD_GROUP,
    FIELD_ROOT,
    FIELD_HOPS,
    FIELD_DIRECTED,
    FIELD_COUNT
} network_field;

/* An attribute that could be the cost of the open edge. */
typedef struct {
    int score; /* higher for a likelier name, and 0 if there is no such attribute */
    text name, value;
    long line;
} cost_attribute;

/* Start with only `in` set, and end with network_free. */
typedef struct {
    reader *in;
    bool from_yed; /* yEd's y grows downward, and it marks every graph as directed. */
    network_part open;
    long open_line;
    text fields[FIELD_COUNT], graph_fields[FIELD_COUNT];
    long graph_lines[FIELD_COUNT];
    cost_attribute cost, rival;

    /* For each builder id, the line of the first edge that uses the vertex, or 0 once a node has
     * declared it. */
    long *first_uses;
    hcst_point *places; /* by builder id: its longitude and latitude, or NAN */
    size_t vertex_count, use_capacity, place_capacity, placed_count;
    hcst_vertex declared_count;
    text root_by_label; /* the name of the vertex whose label equals the graph's "root" */

    /* `contrary` holds the directed edges of an undirected graph, or the undirected edges of a
     * directed graph. `edges` holds the rest. */
    pending_edges edges, contrary;
    int first_score; /* of the first attribute that gave a cost, or 0 */
    bool mix_said;
    long first_without_cost;
    text unused_number; /* the name of an edge's attribute that holds a number but is no cost */
} network;

/* Starts a vertex or an edge. Until network_close, attributes belong to it and not to the graph. */
void network_open(network *n, network_part part);
bool network_close(network *n);

void network_set(network *n, network_field field, const char *value);

/* Passes in an attribute of the open vertex or edge, or of the graph if none is open. An attribute
 * that hopviz does not use is ignored. */
void network_attribute(network *n, const char *key, const char *value);

/* Adds the edges, the positions, the root and H. */
bool network_finish(network *n);
void network_free(network *n);

#endif
