/* Greedy map labelling: each piece of text takes the cheapest of a fixed set of candidate
 * places, and then becomes an obstacle for the rest. */
#include "render/picture/text_placer.h"

#include "util/alloc.h"

#define CURVE_PIECES 6
#define CLEARANCE 1.5     /* points between any two boxes */
#define NEARBY 9.0        /* text this near to another box may seem to belong to that box */
#define PRICE_OF_GAP 0.22 /* for each point between the text and its box */
#define DIRECTIONS 16
#define PLACES_ALONG 17

typedef struct {
    const text_placer *placer;
    vec size;
    int32_t owner;
    extent own_box; /* the box that the text belongs to, if any */
    double least;
    text_place best;
} place_search;

void text_placer_free(text_placer *p)
{
    free(p->boxes);
    free(p->lines);
}

void text_placer_add_box(text_placer *p, extent box)
{
    RESERVE(p->boxes, p->box_capacity, p->box_count + 1);
    p->boxes[p->box_count++] = box;
}

void text_placer_add_curve(text_placer *p, curve c, int32_t owner, double weight)
{
    const int pieces = curve_is_straight(c) ? 1 : CURVE_PIECES;
    RESERVE(p->lines, p->line_capacity, p->line_count + CURVE_PIECES);
    for (int i = 0; i < pieces; i++) {
        const vec ends[] = {curve_at(c, (double)i / pieces), curve_at(c, (i + 1.0) / pieces)};
        p->lines[p->line_count++] =
            (placer_line){ends[0], ends[1], extent_of(ends, 2), owner, weight};
    }
}

static bool line_meets(const placer_line *line, extent box)
{
    if (!extents_meet(line->bounds, box))
        return false;
    const vec along = vec_sub(line->to, line->from), size = extent_size(box);
    const vec to_centre = vec_sub(extent_centre(box), line->from);
    return 2 * fabs(vec_cross(along, to_centre)) < fabs(along.x) * size.y + fabs(along.y) * size.x;
}

static void consider(place_search *s, vec at, double price)
{
    const text_placer *const p = s->placer;
    const extent box = extent_grow(extent_around(at, s->size), CLEARANCE);
    const extent nearby = extent_grow(box, NEARBY);
    if (price >= s->least || !extent_holds(p->area, box))
        return;
    for (size_t i = 0; i < p->box_count; i++) {
        if (!extents_meet(nearby, p->boxes[i]))
            continue;
        if (extents_meet(box, p->boxes[i]))
            return;
        price += extents_meet(s->own_box, p->boxes[i]) ? 0 : 0.9;
    }
    bool crossed = false;
    for (size_t i = 0; i < p->line_count && price < s->least; i++) {
        if (p->lines[i].owner != s->owner && line_meets(&p->lines[i], box)) {
            price += p->lines[i].weight;
            crossed = true;
        }
    }
    if (price < s->least) {
        s->least = price;
        s->best = (text_place){at, true, crossed};
    }
}

static text_place take(text_placer *p, const place_search *s)
{
    if (s->best.found)
        text_placer_add_box(p, extent_around(s->best.at, s->size));
    return s->best;
}

text_place text_placer_take_along(text_placer *p, curve c, int32_t owner, vec size)
{
    static const double sideways[] = {0, 0.6, -0.6, 1.1, -1.1, 1.6, -1.6}; /* in text sizes */
    place_search s = {p, size, owner, EMPTY_EXTENT, INFINITY, {{0, 0}, false, false}};
    const vec normal = curve_normal(c);
    const double depth = fabs(normal.x) * size.x + fabs(normal.y) * size.y;
    for (size_t side = 0; side < COUNT_OF(sideways); side++) {
        for (int i = 0; i < PLACES_ALONG; i++) {
            const double off_centre = (i % 2 ? i + 1 : -i) * 0.4 / PLACES_ALONG;
            const vec on_curve = curve_at(c, 0.5 + off_centre);
            consider(&s, vec_add(on_curve, vec_scale(normal, sideways[side] * depth)),
                     4 * fabs(off_centre) + 6 * fabs(sideways[side]));
        }
    }
    return take(p, &s);
}

text_place text_placer_take_beside(text_placer *p, extent box, vec size, double reach)
{
    place_search s = {p, size, HCST_NONE, box, INFINITY, {{0, 0}, false, false}};
    const double scale = MAX(p->scale, 1);
    for (int gap = 2; gap * scale <= reach && PRICE_OF_GAP * (gap - 2) < s.least; gap += 4) {
        const vec half = vec_add(vec_scale(vec_add(extent_size(box), size), 0.5),
                                 (vec){gap * scale, gap * scale});
        for (int i = 0; i < DIRECTIONS; i++) {
            /* A place above is best. A corner is worst, because it looks farther away than it
             * is. */
            const vec direction = vec_polar(1, i * 2 * M_PI / DIRECTIONS);
            const double stretch = 1 / MAX(fabs(direction.x), fabs(direction.y));
            const vec offset = {direction.x * stretch * half.x, direction.y * stretch * half.y};
            consider(&s, vec_add(extent_centre(box), offset),
                     PRICE_OF_GAP * (gap - 2) + (stretch - 1) + 0.05 * (1 + direction.y) +
                         0.01 * (1 - direction.x));
        }
    }
    return take(p, &s);
}
