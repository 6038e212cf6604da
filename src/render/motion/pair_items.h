/* Pairs the items of two display lists that stand for the same thing. */
#ifndef RENDER_MOTION_PAIR_ITEMS_H
#define RENDER_MOTION_PAIR_ITEMS_H

#include "render/display_list.h"

/* For each item of one list, this has the index of its partner in the other, or HCST_NONE. */
typedef struct {
    int32_t *shapes, *strokes;
} item_partners;

/* Pairs the two items that draw the same vertex or edge, even if its role has changed. Any other
 * item is paired with one that has the same source, classes and text. Free both results. */
void pair_items(const display_list *first, const display_list *second, item_partners *of_first,
                item_partners *of_second);
void item_partners_free(item_partners *partners);

#endif
