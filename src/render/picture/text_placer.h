/* Finds free places for text among what is drawn already. */
#ifndef RENDER_PICTURE_TEXT_PLACER_H
#define RENDER_PICTURE_TEXT_PLACER_H

#include "render/display_list.h"

typedef struct {
    vec from, to;
    extent bounds;
    int32_t owner;
    double weight;
} placer_line;

/* To start, zero the struct and set `area`. Text never covers a box. It may cover a line, but that
 * raises the price of its place, and the cheapest place wins. */
typedef struct {
    extent area;
    double scale; /* if above 1, the gaps tried beside a box are scaled by this */
    extent *boxes;
    placer_line *lines;
    size_t box_count, box_capacity, line_count, line_capacity;
} text_placer;

typedef struct {
    vec at;
    bool found;
    bool crossed; /* a line other than its own runs through it */
} text_place;

void text_placer_free(text_placer *p);
void text_placer_add_box(text_placer *p, extent box);

/* Adds a curve. A place that covers it costs `weight` more, unless the text has the same
 * `owner`. */
void text_placer_add_curve(text_placer *p, curve c, int32_t owner, double weight);

/* Finds and reserves the best place for text of this size on a curve, or else near it. */
text_place text_placer_take_along(text_placer *p, curve c, int32_t owner, vec size);

/* Finds and reserves the best place for text of this size next to a box, with a gap of at most
 * `reach`. */
text_place text_placer_take_beside(text_placer *p, extent box, vec size, double reach);

#endif
