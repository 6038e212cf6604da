/* What the two files that paint a figure share. */
#ifndef RENDER_PICTURE_PAINT_INTERNAL_H
#define RENDER_PICTURE_PAINT_INTERNAL_H

#include "render/picture/figure.h"

typedef struct {
    const figure *figure;
    const geometry *geometry;
    const scene *scene;
    const theme *theme;
    display_list *list;
    int32_t *shapes; /* of each vertex */
    bool *differs;   /* whether each vertex ends an edge that the other tree lacks, or NULL */
    text string;
    /* The stored classes of each kind of vertex and edge, or 0 until they are first needed. */
    size_t vertex_classes[SHAPE_DIAMOND + 1][VERTEX_ROLE_COUNT], edge_classes[2][EDGE_ROLE_COUNT];
} painter;

/* Stores the string that has been put together, and starts a new one. */
size_t painter_store_string(painter *p);

/* Returns the shape of a vertex that stands at `at`, with its name but no colours or classes. */
shape painter_vertex_shape(painter *p, hcst_vertex v, vec at);

/* Joins text to a vertex at `at` by a thin line, if the text found room only far away. */
void painter_add_leader_line(painter *p, hcst_vertex v, extent box, colour ink);

/* Paints what draws the eye to the step: highlights, call-outs and the forbidden path. */
void painter_add_step(painter *p);

#endif
