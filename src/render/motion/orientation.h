/* Reads from a display list which way its tree and its paths run. */
#ifndef RENDER_MOTION_ORIENTATION_H
#define RENDER_MOTION_ORIENTATION_H

#include "render/display_list.h"

/* What a stroke is to the tree. */
typedef enum { PART_NONE, PART_TREE, PART_OFFERED, PART_RIVAL, PART_FORBIDDEN } stroke_part;

typedef struct {
    stroke_part *parts; /* of each stroke */
    int32_t *inner;     /* for each stroke with a part, the shape at the end that it starts from */
    int32_t *leads_to;  /* for each shape, the stroke by which it was reached, or HCST_NONE */
    int32_t *order;     /* the strokes that have a part, each after the one that it starts from */
    int32_t count;      /* of those */
} orientation;

/* It takes time linear in the list. */
orientation orientation_of(const display_list *d);
void orientation_free(orientation *o);

/* Returns the shape at the other end of a stroke. */
static inline int32_t stroke_other_end(const stroke *s, int32_t end)
{
    return s->tail == end ? s->head : s->tail;
}

#endif
