/* Puts a layout by hops on the page, as rows or columns with headings and a line at the hop
 * limit. */
#ifndef RENDER_PICTURE_HOP_AXIS_H
#define RENDER_PICTURE_HOP_AXIS_H

#include "render/picture/geometry.h"
#include "render/picture/theme.h"

typedef struct {
    hop_scale scale;
    bool columns;       /* the hops run to the right, and not down */
    double em;          /* the size of the headings */
    double layer_pitch; /* the distance from one layer to the next */
    double slot_pitch;  /* the distance between neighbours in a layer */
    double first_slot;  /* the distance from the page's edge to the first vertex of a layer */
} hop_axis;

/* Sizes the geometry for a finished layout by hops. It makes the layers rows or columns, whichever
 * comes nearer to the shape of a slide. */
hop_axis hop_axis_fit(geometry *g, const layout *l);

/* These two are for a `snug` geometry. They keep its level of detail, and draw the layers as
 * columns. The first returns the least size at which the names have room. The second spreads the
 * layout over `size`. */
vec hop_axis_least_size(const geometry *g, const layout *l);
hop_axis hop_axis_fill(geometry *g, const layout *l, vec size);

/* Converts one of the layout's points to a position on the page. */
vec hop_axis_point(const hop_axis *axis, vec point);

/* Returns how many layers share one heading: the least of 1, 2, 5, 10, 20 and so on that puts the
 * headings `needed` apart. */
hcst_hops hop_axis_stride(double layer_pitch, double needed);

/* Adds the shaded bands, the headings and the line at the hop limit. `unit` says what the headings
 * count. */
void hop_axis_draw(const hop_axis *axis, const geometry *g, const theme *look, const char *unit,
                   display_list *d);

#endif
