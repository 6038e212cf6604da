/* Puts a layout by phase on the page: as rings round the root, or laid flat as columns. */
#ifndef RENDER_PICTURE_RING_AXIS_H
#define RENDER_PICTURE_RING_AXIS_H

#include "render/picture/geometry.h"
#include "render/picture/theme.h"

/* Lengths are in points. "Along" is the direction in which the hops grow, and "across" is the
 * direction within a layer. A distance along is measured from the root. */
typedef struct {
    hop_scale scale;
    bool round;
    vec origin;       /* the centre of the rings, or the top of the root's column */
    vec vertex;       /* the room that a vertex takes: x along, and y across */
    double spacing;   /* from one hop to the next */
    double height;    /* of the columns */
    double clearance; /* the extra gap that a snug geometry leaves before the `outside` layer */
    /* How far along two outer layers are: the layer of vertices outside the tree, and the layer of
     * waiting terminals. */
    double outside, waiting;
} ring_axis;

/* Sizes the geometry for a finished layout, with the most detail that fits in a square whose side
 * is `room`. If `upright_only`, no name is rotated. */
ring_axis ring_axis_fit(geometry *g, const layout *l, double room, bool upright_only);

/* These two are for a `snug` geometry, and keep its level of detail. The first returns the least
 * size at which the names have room. The second spreads the layout over `size`, or over the largest
 * square in it if the layers are rings. */
vec ring_axis_least_size(geometry *g, const layout *l);
ring_axis ring_axis_fill(geometry *g, const layout *l, vec size);

/* Converts one of the layout's points to a position on the page. */
vec ring_axis_point(const ring_axis *axis, vec point);

/* Adds the rings, their numbers, the rim at H, and the band behind the waiting terminals. `unit`
 * says what the numbers count. */
void ring_axis_draw(const ring_axis *axis, const geometry *g, const theme *look, const char *unit,
                    display_list *d);

/* Adds a dashed line just beyond the ring for `hop`, to show a budget that is below H. */
void ring_axis_draw_limit(const ring_axis *axis, const geometry *g, const theme *look,
                          hcst_hops hop, display_list *d);

#endif
