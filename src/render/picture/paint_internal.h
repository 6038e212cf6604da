/* Declares what paint.c and paint_step.c share. */
#ifndef RENDER_PICTURE_PAINT_INTERNAL_H
#define RENDER_PICTURE_PAINT_INTERNAL_H

#include "render/picture/figure.h"

typedef struct {
    const figure *figure;
    const geometry *geometry;
    const scene *scene;
    const theme *theme;
    display_list *list;
    int32_t *shapes; /* the index of each vertex's shape in `list` */
    /* For each vertex, whether it is an end of an edge that the other tree lacks. It is NULL unless
     * two trees are compared. */
    bool *differs;
    text string;
    /* For each kind of vertex and edge, the offset of its classes in the list's strings. An offset
     * is 0 until it is first needed. */
    size_t vertex_classes[SHAPE_DIAMOND + 1][VERTEX_ROLE_COUNT], edge_classes[2][EDGE_ROLE_COUNT];
} painter;

/* Stores `p->string` in the display list, empties it, and returns the offset. */
size_t painter_store_string(painter *p);

/* Returns the shape of a vertex that stands at `at`, with its name but no colours or classes. */
shape painter_vertex_shape(painter *p, hcst_vertex v, vec at);

/* Adds an edge's cost, in the colour of a role. */
void painter_add_cost(painter *p, hcst_edge_id e, vec at, edge_role role);

/* Adds the string that has been put together, as a line of text that belongs to a vertex. */
void painter_add_text(painter *p, hcst_vertex v, text_place place, font f, const char *classes);

/* Draws a thin line from `v` to the text in `box`, if the text is far from the vertex. */
void painter_add_leader_line(painter *p, hcst_vertex v, extent box, colour ink);

/* Paints the highlights, the call-outs and the forbidden path, which draw attention to the step. */
void painter_add_step(painter *p);

#endif
