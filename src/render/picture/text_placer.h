/* Finding free places for labels among what is drawn already. */
#ifndef RENDER_PICTURE_TEXT_PLACER_H
#define RENDER_PICTURE_TEXT_PLACER_H

#include "render/display_list.h"

typedef struct {
    vec from, to;
    extent bounds;
    int32_t owner;
    double weight;
} placer_line;

/* Start with just `area` set. A label never covers a box, and covers a line only at a price. */
typedef struct {
    extent area;
    extent *boxes;
    placer_line *lines;
    size_t box_count, box_capacity, line_count, line_capacity;
} text_placer;

typedef struct {
    vec at;
    bool found;
    bool crossed; /* by a line other than its own */
} text_place;

void text_placer_free(text_placer *p);
void text_placer_add_box(text_placer *p, extent box);

/* Covering it will cost `weight`, but nothing for its `owner`. */
void text_placer_add_curve(text_placer *p, curve c, int32_t owner, double weight);

/* Each takes the best place for a label of `size`. This one is on the curve, or else near it. */
text_place text_placer_take_along(text_placer *p, curve c, int32_t owner, vec size);

/* And this one is next to a box, with a gap of at most `reach`. */
text_place text_placer_take_beside(text_placer *p, extent box, vec size, double reach);

#endif
