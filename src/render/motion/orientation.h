/* Works out from a display list which way each edge of its tree and its paths points, going outward
 * from the root. */
#ifndef RENDER_MOTION_ORIENTATION_H
#define RENDER_MOTION_ORIENTATION_H

#include "render/display_list.h"

/* What a stroke is part of: the tree, one kind of path, or neither. */
typedef enum { PART_NONE, PART_TREE, PART_OFFERED, PART_RIVAL, PART_FORBIDDEN } stroke_part;

typedef struct {
    stroke_part *parts; /* of each stroke */
    int32_t *inner;     /* for each stroke with a part, the shape at its end nearer the root */
    int32_t *leads_to;  /* for each shape, the stroke by which it was reached, or HCST_NONE */
    int32_t *order;     /* the strokes that have a part, each after the stroke that leads to it */
    int32_t count;      /* the length of `order` */
} orientation;

/* It takes time linear in the number of items. */
orientation orientation_of(const display_list *d);
void orientation_free(orientation *o);

/* Returns the shape at the other end of a stroke. */
static inline int32_t stroke_other_end(const stroke *s, int32_t end)
{
    return s->tail == end ? s->head : s->tail;
}

#endif
