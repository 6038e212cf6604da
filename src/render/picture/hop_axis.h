/* Layers on a board: rows or columns, their headings, and the line at the hop limit. */
#ifndef RENDER_PICTURE_HOP_AXIS_H
#define RENDER_PICTURE_HOP_AXIS_H

#include "render/picture/geometry.h"
#include "render/picture/layers.h"
#include "render/picture/theme.h"

typedef struct {
    bool columns;    /* hops run to the right, not down */
    hcst_hops count; /* of ranks */
    bool elided;     /* the last rank stands for all the empty ones up to the limit */
    double em;       /* the size of the headings */
    double layer_pitch, slot_pitch, first_slot;
} hop_axis;

/* Sizes the board, whichever way round is nearer to the shape of a slide. */
hop_axis hop_axis_fit(geometry *g, const layers *l);

vec hop_axis_point(const hop_axis *axis, const layer_slot *s);
void hop_axis_draw(const hop_axis *axis, const geometry *g, const theme *look, display_list *d);

#endif
