/* Makes an instance from named vertices and edges, given in any order. */
#ifndef HCST_BUILDER_H
#define HCST_BUILDER_H

#include <hcst/instance.h>

typedef struct hcst_builder hcst_builder;

/* Returns an empty builder, or NULL if memory runs out. */
hcst_builder *hcst_builder_new(void);

/* Frees a builder that will not be finished. It may be NULL. */
void hcst_builder_free(hcst_builder *builder);

/* Finds or adds a vertex. `*id` counts from 0 in order of first mention, and is valid for this
 * builder only. Returns HCST_BAD_INPUT if the name is empty or longer than HCST_MAX_NAME, or if
 * there would be more than HCST_MAX_VERTICES. O(1) on average. */
hcst_status hcst_builder_vertex(hcst_builder *builder, const char *name, hcst_vertex *id,
                                hcst_error *error);

/* Returns the id of a vertex that has been added, or HCST_NONE. O(1) on average. */
hcst_vertex hcst_builder_find(const hcst_builder *builder, const char *name);

/* Returns the name of a vertex. The pointer is valid until the next vertex is added. */
const char *hcst_builder_vertex_name(const hcst_builder *builder, hcst_vertex id);

/* Adds an edge between two ids. Returns HCST_BAD_INPUT if the cost is negative, or if there would
 * be more than HCST_MAX_EDGES. O(1) on average. */
hcst_status hcst_builder_edge(hcst_builder *builder, hcst_vertex a, hcst_vertex b,
                              hcst_decimal cost, hcst_error *error);

/* Makes a vertex a terminal. `limit` is its own hop limit, or HCST_NO_LIMIT. If a vertex is made a
 * terminal twice, it keeps the lower limit. */
void hcst_builder_terminal(hcst_builder *builder, hcst_vertex id, hcst_hops limit);

/* These set the root and the hop limit H. Either may be left for hcst_instance_settle to choose. */
void hcst_builder_root(hcst_builder *builder, hcst_vertex id);
void hcst_builder_hops(hcst_builder *builder, hcst_hops hops);

/* These set a vertex's position, and the instance's name and title. They copy what they are given.
 * If memory runs out, hcst_builder_finish reports it. */
void hcst_builder_position(hcst_builder *builder, hcst_vertex id, hcst_point position);
void hcst_builder_name(hcst_builder *builder, const char *name);
void hcst_builder_title(hcst_builder *builder, const char *title);

/* Gives a vertex a copy of `text` as its display name, which hcst_display_name returns. The vertex
 * is left with no display name if `text` is NULL, is empty, is longer than HCST_MAX_NAME or equals
 * the vertex's name. If memory runs out, hcst_builder_finish reports it. */
void hcst_builder_display_name(hcst_builder *builder, hcst_vertex id, const char *text);

/* Adds a copy of `instance`, leaving out `omit_vertex` with its edges, and `omit_edge`. Either may
 * be HCST_NONE. O(n + m) on average. */
hcst_status hcst_builder_copy(hcst_builder *builder, const hcst_instance *instance,
                              hcst_vertex omit_vertex, hcst_edge_id omit_edge, hcst_error *error);

/* Makes the instance, which the caller frees, or sets `*instance` to NULL on failure. It frees the
 * builder in both cases. O((n + m) log n).
 *
 * It keeps the cheapest of parallel edges, drops loops and counts a repeated terminal once, each
 * with a notice. If the costs have too many digits to be added exactly, it rounds them with a
 * notice. It returns HCST_BAD_INPUT if a rounded cost would keep fewer than six digits, or if a
 * tree could cost more than HCST_MAX_COST. */
hcst_status hcst_builder_finish(hcst_builder *builder, hcst_instance **instance,
                                const hcst_notices *notices, hcst_error *error);

#endif
