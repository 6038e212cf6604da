/* Gives each item a key for what it stands for, sorts both lists by it, and merges them. Items
 * with equal keys are paired in the order in which they are painted. */
#include "render/motion/pair_items.h"

#include <string.h>

#include "util/alloc.h"

typedef struct {
    item_source source;
    const char *classes, *string;
    int32_t index; /* The item's place in its list. It is not part of the key. */
} keyed_item;

static int compare_keys(const keyed_item *a, const keyed_item *b)
{
    if (a->source.kind != b->source.kind)
        return COMPARE(a->source.kind, b->source.kind);
    if (a->source.index != b->source.index)
        return COMPARE(a->source.index, b->source.index);
    const int by_classes = strcmp(a->classes, b->classes);
    return by_classes ? by_classes : strcmp(a->string, b->string);
}

static int compare_keyed(const void *first, const void *second)
{
    const keyed_item *const a = first, *const b = second;
    const int by_key = compare_keys(a, b);
    return by_key ? by_key : COMPARE(a->index, b->index);
}

static keyed_item *sorted_shapes(const display_list *d)
{
    keyed_item *const items = NEW(keyed_item, d->shape_count);
    for (int32_t i = 0; i < (int32_t)d->shape_count; i++) {
        const shape *const s = &d->shapes[i];
        const bool is_vertex = display_list_has_class(d, s->classes, "vertex");
        items[i] = (keyed_item){s->source, is_vertex ? "" : display_list_string(d, s->classes),
                                is_vertex ? "" : display_list_string(d, s->string), i};
    }
    qsort(items, d->shape_count, sizeof *items, compare_keyed);
    return items;
}

static keyed_item *sorted_strokes(const display_list *d)
{
    keyed_item *const items = NEW(keyed_item, d->stroke_count);
    for (int32_t i = 0; i < (int32_t)d->stroke_count; i++) {
        const stroke *const s = &d->strokes[i];
        /* A forbidden path or an offer may be drawn apart from the edges that it runs along. */
        const bool is_edge = s->tail != HCST_NONE &&
                             !display_list_has_class(d, s->classes, "forbidden") &&
                             !display_list_has_class(d, s->classes, "apart");
        const char *const classes = is_edge ? "" : display_list_string(d, s->classes);
        items[i] = (keyed_item){s->source, classes, "", i};
    }
    qsort(items, d->stroke_count, sizeof *items, compare_keyed);
    return items;
}

/* Returns the partners of the items in `ours`. */
static int32_t *merge(const keyed_item *ours, size_t our_count, const keyed_item *theirs,
                      size_t their_count)
{
    int32_t *const partners = NEW(int32_t, our_count);
    for (size_t i = 0, j = 0; i < our_count; i++) {
        while (j < their_count && compare_keys(&theirs[j], &ours[i]) < 0)
            j++;
        const bool found = j < their_count && compare_keys(&theirs[j], &ours[i]) == 0;
        partners[ours[i].index] = found ? theirs[j++].index : HCST_NONE;
    }
    return partners;
}

void pair_items(const display_list *first, const display_list *second, item_partners *of_first,
                item_partners *of_second)
{
    keyed_item *const shapes[] = {sorted_shapes(first), sorted_shapes(second)};
    keyed_item *const strokes[] = {sorted_strokes(first), sorted_strokes(second)};
    *of_first =
        (item_partners){merge(shapes[0], first->shape_count, shapes[1], second->shape_count),
                        merge(strokes[0], first->stroke_count, strokes[1], second->stroke_count)};
    *of_second =
        (item_partners){merge(shapes[1], second->shape_count, shapes[0], first->shape_count),
                        merge(strokes[1], second->stroke_count, strokes[0], first->stroke_count)};
    for (int i = 0; i < 2; i++) {
        free(shapes[i]);
        free(strokes[i]);
    }
}

void item_partners_free(item_partners *partners)
{
    free(partners->shapes);
    free(partners->strokes);
}
