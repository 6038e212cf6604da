#include "render/picture/label_placer.h"

#include "util/alloc.h"

#define CURVE_PIECES 6
#define CLEARANCE 1.5     /* points between any two boxes */
#define ELBOW_ROOM 9.0    /* a label nearer than this to a stranger may seem to be the stranger's */
#define PRICE_OF_GAP 0.22 /* for each point */
#define DIRECTIONS 16
#define PLACES_ALONG 17

typedef struct {
    const room *room;
    vec size;
    int32_t owner;
    extent home; /* the box that the label belongs to, if any */
    double least;
    spot best;
} search;

void room_free(room *r)
{
    free(r->boxes);
    free(r->lines);
    *r = (room){0};
}

void room_add_box(room *r, extent box)
{
    RESERVE(r->boxes, r->box_capacity, r->box_count + 1);
    r->boxes[r->box_count++] = box;
}

void room_add_curve(room *r, curve c, int32_t owner, double weight)
{
    const int pieces = curve_is_straight(c) ? 1 : CURVE_PIECES;
    RESERVE(r->lines, r->line_capacity, r->line_count + CURVE_PIECES);
    for (int i = 0; i < pieces; i++) {
        const vec ends[] = {curve_at(c, (double)i / pieces), curve_at(c, (i + 1.0) / pieces)};
        r->lines[r->line_count++] =
            (room_line){ends[0], ends[1], extent_of(ends, 2), owner, weight};
    }
}

static bool line_meets(const room_line *line, extent box)
{
    if (!extents_meet(line->bounds, box))
        return false;
    const vec along = vec_sub(line->to, line->from), size = extent_size(box);
    const vec to_centre = vec_sub(extent_centre(box), line->from);
    return 2 * fabs(vec_cross(along, to_centre)) < fabs(along.x) * size.y + fabs(along.y) * size.x;
}

static void consider(search *s, vec at, double price)
{
    const room *const r = s->room;
    const extent box = extent_grow(extent_around(at, s->size), CLEARANCE);
    const extent elbows = extent_grow(box, ELBOW_ROOM);
    if (price >= s->least || !extent_holds(r->area, box))
        return;
    for (size_t i = 0; i < r->box_count; i++) {
        if (!extents_meet(elbows, r->boxes[i]))
            continue;
        if (extents_meet(box, r->boxes[i]))
            return;
        price += extents_meet(s->home, r->boxes[i]) ? 0 : 0.9;
    }
    bool crossed = false;
    for (size_t i = 0; i < r->line_count && price < s->least; i++) {
        if (r->lines[i].owner != s->owner && line_meets(&r->lines[i], box)) {
            price += r->lines[i].weight;
            crossed = true;
        }
    }
    if (price < s->least) {
        s->least = price;
        s->best = (spot){at, true, crossed};
    }
}

static spot take(room *r, const search *s)
{
    if (s->best.found)
        room_add_box(r, extent_around(s->best.at, s->size));
    return s->best;
}

spot room_take_along(room *r, curve c, int32_t owner, vec size)
{
    static const double sideways[] = {0, 0.6, -0.6, 1.1, -1.1, 1.6, -1.6}; /* label sizes */
    search s = {r, size, owner, EMPTY_EXTENT, INFINITY, {{0, 0}, false, false}};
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
    return take(r, &s);
}

spot room_take_beside(room *r, extent box, vec size, double reach)
{
    search s = {r, size, HCST_NONE, box, INFINITY, {{0, 0}, false, false}};
    for (int gap = 2; gap <= reach && PRICE_OF_GAP * (gap - 2) < s.least; gap += 4) {
        const vec half = vec_add(vec_scale(vec_add(extent_size(box), size), 0.5), (vec){gap, gap});
        for (int i = 0; i < DIRECTIONS; i++) {
            /* Above is best and a corner worst, which looks farther away than it is. */
            const vec way = vec_polar(1, i * 2 * M_PI / DIRECTIONS);
            const double stretch = 1 / MAX(fabs(way.x), fabs(way.y));
            const vec offset = {way.x * stretch * half.x, way.y * stretch * half.y};
            consider(&s, vec_add(extent_centre(box), offset),
                     PRICE_OF_GAP * (gap - 2) + (stretch - 1) + 0.05 * (1 + way.y) +
                         0.01 * (1 - way.x));
        }
    }
    return take(r, &s);
}
