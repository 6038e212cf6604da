/* Makes an instance from named vertices and edges, given in any order. */
#ifndef HCST_BUILDER_H
#define HCST_BUILDER_H

#include <hcst/instance.h>

typedef struct hcst_builder hcst_builder;

/* NULL if memory runs out. */
hcst_builder *hcst_builder_new(void);
void hcst_builder_free(hcst_builder *builder);

/* Finds or adds a vertex. `*id` counts from 0 in order of first mention and holds for this
 * builder only. HCST_BAD_INPUT for an empty name or past a limit of base.h. O(1) on average. */
hcst_status hcst_builder_vertex(hcst_builder *builder, const char *name, hcst_vertex *id,
                                hcst_error *error);

/* The id of a vertex that has been added, or HCST_NONE. */
hcst_vertex hcst_builder_find(const hcst_builder *builder, const char *name);

/* Holds until the next vertex is added. */
const char *hcst_builder_vertex_name(const hcst_builder *builder, hcst_vertex id);

/* HCST_BAD_INPUT past HCST_MAX_EDGES. */
hcst_status hcst_builder_edge(hcst_builder *builder, hcst_vertex a, hcst_vertex b,
                              hcst_decimal cost, hcst_error *error);

/* `limit` is the terminal's own, or HCST_NO_LIMIT. Of two, the lower holds. */
void hcst_builder_terminal(hcst_builder *builder, hcst_vertex id, hcst_hops limit);
void hcst_builder_root(hcst_builder *builder, hcst_vertex id);
void hcst_builder_hops(hcst_builder *builder, hcst_hops hops);

/* These copy their argument. If memory runs out, hcst_builder_finish says so. */
void hcst_builder_position(hcst_builder *builder, hcst_vertex id, hcst_point position);
void hcst_builder_name(hcst_builder *builder, const char *name);
void hcst_builder_title(hcst_builder *builder, const char *title);

/* Adds all of `instance` but one vertex and one edge; either may be HCST_NONE. */
hcst_status hcst_builder_copy(hcst_builder *builder, const hcst_instance *instance,
                              hcst_vertex omit_vertex, hcst_edge_id omit_edge, hcst_error *error);

/* Makes the instance, and frees the builder whether or not it succeeds. Keeps the cheapest of
 * parallel edges, drops loops and counts a terminal once, each with a notice. Costs with more
 * digits than sums can hold are rounded with a notice, or refused if that would leave fewer than
 * six. O((n + m) log n). */
hcst_status hcst_builder_finish(hcst_builder *builder, hcst_instance **instance,
                                const hcst_notices *notices, hcst_error *error);

#endif
