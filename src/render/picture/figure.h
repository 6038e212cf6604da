/* The graph's part of a picture: laid out once for some steps, and then drawn for any of them. */
#ifndef RENDER_PICTURE_FIGURE_H
#define RENDER_PICTURE_FIGURE_H

#include "render/picture/hop_axis.h"
#include "render/picture/used_elements.h"

typedef struct {
    const layout_method *layout;
    const theme *theme;
    const char *engine;   /* or NULL */
    const vec *positions; /* of the network, or NULL */
    bool small;           /* one of many on a sheet */
    bool compared;        /* results side by side, whose Phase 1 is of no interest */
    bool bare;            /* no caption or legend */
} figure_style;

typedef struct {
    const hcst_instance *instance;
    figure_style style;
    used_elements used; /* of the steps that it was opened for */
    geometry geometry;
    layout layout;
    hop_axis axis;
    scene scene;
    bool shows_unused; /* the unused vertices and edges are drawn too */
    bool *background;  /* for each edge: whether it is drawn while unused */
    hcst_edge_id background_count;
    bool *vertices, *edges; /* those drawn on the current step */
} figure;

/* Free it whatever the status. */
hcst_status figure_open(figure *f, step_range steps, figure_style style, hcst_error *error);
void figure_free(figure *f);

/* Replaces `d` with a step's picture, in which differences from `other`, if not NULL, are marked.
 * Returns the number of edges that only this tree has. */
int32_t figure_draw(figure *f, const hcst_state *state, const hcst_state *other, display_list *d);

/* Whether unused edges show their costs. */
bool figure_has_unused_costs(const figure *f);

/* Appends what a reader must know about what is left out or moved, if anything. */
void figure_remark(const figure *f, text *out);

#endif
