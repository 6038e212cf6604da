/* Finding free places for labels among what is drawn already. */
#ifndef RENDER_PICTURE_LABEL_PLACER_H
#define RENDER_PICTURE_LABEL_PLACER_H

#include "render/picture/display_list.h"

typedef struct {
    vec from, to;
    extent bounds;
    int32_t owner;
    double weight;
} room_line;

/* Start with just `area` set. A label never covers a box, and covers a line only at a price. */
typedef struct {
    extent area;
    extent *boxes;
    room_line *lines;
    size_t box_count, box_capacity, line_count, line_capacity;
} room;

typedef struct {
    vec at;
    bool found;
    bool crossed; /* by a line other than its own */
} spot;

void room_free(room *r);
void room_add_box(room *r, extent box);

/* Covering it will cost `weight`, but nothing for its `owner`. */
void room_add_curve(room *r, curve c, int32_t owner, double weight);

/* Each takes the best place for a label of `size`. This one is on the curve, or else near it. */
spot room_take_along(room *r, curve c, int32_t owner, vec size);

/* And this one is next to a box, with a gap of at most `reach`. */
spot room_take_beside(room *r, extent box, vec size, double reach);

#endif
