/* Searches breadth first from the root, along the tree's edges and then along the paths that leave
 * the tree. In a forest, it then searches from the top of each other tree. */
#include "render/motion/orientation.h"

#include "util/alloc.h"

typedef struct {
    const display_list *list;
    orientation result;
    /* Stroke i has the ends 2i and 2i + 1. These two arrays make a linked list of the ends that
     * meet at each shape. */
    int32_t *first_end, *next_end;
    bool *reached;
    int32_t *queue, queued;
} outward_search;

static stroke_part part_of(const display_list *d, const stroke *s)
{
    static const char *const classes[] = {[PART_TREE] = "tree",
                                          [PART_OFFERED] = "offered",
                                          [PART_RIVAL] = "rival",
                                          [PART_FORBIDDEN] = "forbidden"};
    for (stroke_part part = PART_TREE; s->tail != HCST_NONE && part <= PART_FORBIDDEN; part++)
        if (display_list_has_class(d, s->classes, classes[part]))
            return part;
    return PART_NONE;
}

static void reach(outward_search *s, int32_t shape_index, int32_t by)
{
    if (s->reached[shape_index])
        return;
    s->reached[shape_index] = true;
    s->result.leads_to[shape_index] = by;
    s->queue[s->queued++] = shape_index;
}

/* Continues the search from position `start` of the queue. It follows only the strokes whose
 * stroke_part is at most `last`. */
static void spread(outward_search *s, int32_t start, stroke_part last)
{
    orientation *const o = &s->result;
    for (int32_t i = start; i < s->queued; i++) {
        const int32_t from = s->queue[i];
        for (int32_t end = s->first_end[from]; end != HCST_NONE; end = s->next_end[end]) {
            const int32_t index = end / 2;
            if (o->inner[index] != HCST_NONE || o->parts[index] > last)
                continue;
            o->inner[index] = from;
            o->order[o->count++] = index;
            reach(s, stroke_other_end(&s->list->strokes[index], from), index);
        }
    }
}

/* Starts a search from each vertex that has the class `wanted` and has not been reached yet. */
static void start_from(outward_search *s, const char *wanted, stroke_part last)
{
    for (int32_t i = 0; i < (int32_t)s->list->shape_count; i++) {
        if (s->reached[i] || s->first_end[i] == HCST_NONE ||
            !display_list_has_class(s->list, s->list->shapes[i].classes, wanted))
            continue;
        reach(s, i, HCST_NONE);
        spread(s, s->queued - 1, last);
    }
}

orientation orientation_of(const display_list *d)
{
    outward_search s = {d,
                        {NEW(stroke_part, d->stroke_count), new_filled(d->stroke_count, HCST_NONE),
                         new_filled(d->shape_count, HCST_NONE), NEW(int32_t, d->stroke_count), 0},
                        new_filled(d->shape_count, HCST_NONE),
                        new_filled(2 * d->stroke_count, HCST_NONE),
                        NEW(bool, d->shape_count),
                        NEW(int32_t, d->shape_count),
                        0};
    for (int32_t i = 0; i < (int32_t)d->stroke_count; i++) {
        const int32_t ends[] = {d->strokes[i].tail, d->strokes[i].head};
        s.result.parts[i] = part_of(d, &d->strokes[i]);
        for (int side = 0; side < 2 && s.result.parts[i] != PART_NONE; side++) {
            s.next_end[2 * i + side] = s.first_end[ends[side]];
            s.first_end[ends[side]] = 2 * i + side;
        }
    }
    start_from(&s, "root", PART_TREE);
    spread(&s, 0, PART_FORBIDDEN);
    start_from(&s, "open", PART_FORBIDDEN);
    start_from(&s, "joined", PART_FORBIDDEN);
    start_from(&s, "vertex", PART_FORBIDDEN);
    free(s.first_end);
    free(s.next_end);
    free(s.reached);
    free(s.queue);
    return s.result;
}

void orientation_free(orientation *o)
{
    free(o->parts);
    free(o->inner);
    free(o->leads_to);
    free(o->order);
}
