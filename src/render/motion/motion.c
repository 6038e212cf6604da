/* Works out each item of a picture between two others. The shapes are placed first, and the ends of
 * the strokes then follow them. */
#include "render/motion/motion.h"

#include "render/motion/orientation.h"
#include "render/motion/pair_items.h"
#include "util/alloc.h"

/* An item takes this share of the motion to fade out at its start, or to fade in at its end. */
#define FADE_SHARE 0.4

/* One of the two pictures. */
typedef struct {
    const display_list *list;
    item_partners partners;
    orientation outward;
} motion_end;

typedef struct {
    motion_end from, to;
    double share; /* how far the motion has got, from 0 to 1, after easing */
    /* The new edges of a path grow one after another. For each stroke of `to`, this is its place in
     * that order, from 1. It is 0 if the stroke is not new. */
    int32_t *turns;
    int32_t last_turn;
    display_list *out;
} motion;

static double blend(double a, double b, double share)
{
    return a + (b - a) * share;
}

static colour faded(colour c, double strength)
{
    const colour alpha = (colour)lrint((c & 0xFF) * CLAMP(strength, 0, 1));
    return alpha == 0 ? 0 : (c & ~0xFFU) | alpha;
}

static colour blend_colours(colour a, colour b, double share)
{
    return !a ? faded(b, share) : !b ? faded(a, 1 - share) : colour_between(a, b, share);
}

static pen blend_pens(pen a, pen b, double share)
{
    return (pen){blend_colours(a.ink, b.ink, share), blend(a.width, b.width, share),
                 share < 0.5 ? a.dash : b.dash};
}

static double leaving(const motion *m)
{
    return 1 - m->share / FADE_SHARE;
}

static double arriving(const motion *m)
{
    return 1 - (1 - m->share) / FADE_SHARE;
}

/* Returns how far shape `index` of one of the two pictures now is from its place in that
 * picture. */
static vec shift_of(const motion *m, const motion_end *end, int32_t index)
{
    const int32_t partner = end->partners.shapes[index];
    if (partner == HCST_NONE)
        return (vec){0, 0};
    const bool is_from = end == &m->from;
    const vec there = (is_from ? m->to : m->from).list->shapes[partner].at;
    return vec_scale(vec_sub(there, end->list->shapes[index].at),
                     is_from ? m->share : 1 - m->share);
}

static void add_faded_shape(motion *m, shape s, double strength)
{
    s.fill = faded(s.fill, strength);
    s.outline.ink = faded(s.outline.ink, strength);
    s.font.ink = faded(s.font.ink, strength);
    if (strength > 0)
        display_list_add_shape(m->out, s);
}

static shape blend_shapes(const shape *a, shape b, double share)
{
    b.at = vec_between(a->at, b.at, share);
    b.size = vec_between(a->size, b.size, share);
    b.turn = blend(a->turn, b.turn, share);
    b.outline = blend_pens(a->outline, b.outline, share);
    b.font.size = blend(a->font.size, b.font.size, share);
    /* The text and the fill may swap light for dark. If they were blended, both would be grey half
     * way, so they switch at once. */
    b.fill = share < 0.5 ? a->fill : b.fill;
    b.font.ink = share < 0.5 ? a->font.ink : b.font.ink;
    return b;
}

/* Copies one of the strings of `from` into `out`, and returns its offset there. `out` has the
 * strings of `to` already. */
static size_t store_old(motion *m, size_t offset)
{
    return display_list_store(m->out, display_list_string(m->from.list, offset));
}

static void add_shapes(motion *m)
{
    const display_list *const from = m->from.list, *const to = m->to.list;
    for (size_t i = 0; i < from->shape_count; i++) {
        if (m->from.partners.shapes[i] != HCST_NONE)
            continue;
        shape s = from->shapes[i];
        s.string = store_old(m, s.string);
        s.name = store_old(m, s.name);
        s.classes = store_old(m, s.classes);
        add_faded_shape(m, s, leaving(m));
    }
    for (size_t i = 0; i < to->shape_count; i++) {
        const int32_t partner = m->to.partners.shapes[i];
        const shape s = to->shapes[i];
        if (partner != HCST_NONE)
            display_list_add_shape(m->out, blend_shapes(&from->shapes[partner], s, m->share));
        else
            add_faded_shape(m, s, s.name ? m->share : arriving(m));
    }
}

/* Whether a stroke runs between copies of its vertices, and not between the shapes that it joins.
 */
static bool is_apart(const display_list *d, const stroke *s)
{
    return display_list_has_class(d, s->classes, "apart");
}

/* Returns the shape at which a stroke's curve starts. The stroke must join two shapes. */
static int32_t first_end(const display_list *d, const stroke *s)
{
    if (is_apart(d, s))
        return s->tail;
    const vec along = vec_sub(s->path.to, s->path.from);
    return vec_dot(along, vec_sub(d->shapes[s->head].at, d->shapes[s->tail].at)) >= 0 ? s->tail
                                                                                      : s->head;
}

static curve with_ends_shifted(curve c, vec at_start, vec at_end)
{
    c.from = vec_add(c.from, at_start);
    c.to = vec_add(c.to, at_end);
    if (c.kind == CURVE_QUADRATIC)
        c.via = vec_add(c.via, vec_between(at_start, at_end, 0.5));
    return c;
}

/* Returns a stroke's curve, shifted so that its ends stay on its moving vertices. */
static curve following(const motion *m, const motion_end *end, const stroke *s)
{
    if (s->tail == HCST_NONE || is_apart(end->list, s))
        return s->path;
    const int32_t first = first_end(end->list, s);
    return with_ends_shifted(s->path, shift_of(m, end, first),
                             shift_of(m, end, stroke_other_end(s, first)));
}

/* Returns the quadratic curve that has the same ends and the same middle. */
static curve as_quadratic(curve c, bool reversed)
{
    const vec via = vec_between(vec_between(c.from, c.to, 0.5), curve_at(c, 0.5), 2);
    return (curve){reversed ? c.to : c.from, via, reversed ? c.from : c.to, CURVE_QUADRATIC, 0};
}

static curve blend_curves(curve a, curve b, bool opposed, double share)
{
    if (opposed || a.kind != b.kind) {
        a = as_quadratic(a, opposed);
        b = as_quadratic(b, false);
    }
    return (curve){vec_between(a.from, b.from, share), vec_between(a.via, b.via, share),
                   vec_between(a.to, b.to, share), b.kind, blend(a.turning, b.turning, share)};
}

/* Returns the present curve of a stroke that is in both pictures, as `old` and as `new`. */
static curve gliding(const motion *m, const stroke *old, const stroke *new)
{
    const bool opposed =
        old->tail != HCST_NONE && new->tail != HCST_NONE &&
        m->from.partners.shapes[first_end(m->from.list, old)] != first_end(m->to.list, new);
    return blend_curves(old->path, new->path, opposed, m->share);
}

/* Returns the first `share` of a curve. This is exact for a quadratic curve. Any other curve keeps
 * its kind, and only nearly keeps its course. */
static curve start_of(curve c, double share)
{
    const vec via = c.kind == CURVE_QUADRATIC ? vec_between(c.from, c.via, share) : c.via;
    return (curve){c.from, via, curve_at(c, share), c.kind, MIN(c.turning / share, 1)};
}

/* Stroke `index` is a new edge of `to`. If it re-hangs its child, returns the stroke of `from` that
 * joined the child to its old parent. Otherwise returns HCST_NONE. */
static int32_t replaced_edge(const motion *m, int32_t index)
{
    const int32_t child = stroke_other_end(&m->to.list->strokes[index], m->to.outward.inner[index]);
    const int32_t old_child = m->to.partners.shapes[child];
    const int32_t old = old_child == HCST_NONE ? HCST_NONE : m->from.outward.leads_to[old_child];
    if (m->to.outward.parts[index] != PART_TREE || old == HCST_NONE ||
        m->from.outward.parts[old] != PART_TREE)
        return HCST_NONE;
    const int32_t still = m->from.partners.strokes[old];
    return still != HCST_NONE && m->to.outward.parts[still] == PART_TREE ? HCST_NONE : old;
}

static void add_stroke(motion *m, stroke s, double strength)
{
    s.pen.ink = faded(s.pen.ink, strength);
    s.tail = s.head = HCST_NONE;
    if (strength > 0)
        display_list_add_stroke(m->out, s);
}

/* Adds an edge that is new to the tree or to a path. If it replaces another edge, it swings over
 * from there. Otherwise it grows, once the edges before it on its path have grown. */
static void add_new_edge(motion *m, int32_t index)
{
    stroke s = m->to.list->strokes[index];
    const int32_t partner = m->to.partners.strokes[index], replaced = replaced_edge(m, index);
    const bool inward = first_end(m->to.list, &s) != m->to.outward.inner[index];
    s.path = following(m, &m->to, &s);
    if (partner != HCST_NONE) {
        stroke old = m->from.list->strokes[partner];
        old.path = s.path = gliding(m, &old, &m->to.list->strokes[index]);
        old.classes = store_old(m, old.classes);
        add_stroke(m, old, 1 - arriving(m));
    }
    if (inward)
        s.path = as_quadratic(s.path, true);
    if (replaced != HCST_NONE) {
        const stroke *const old = &m->from.list->strokes[replaced];
        const bool opposed = first_end(m->from.list, old) != m->from.outward.inner[replaced];
        s.path = blend_curves(following(m, &m->from, old), s.path, opposed, m->share);
        add_stroke(m, s, 1);
        return;
    }
    const double grown = m->share * m->last_turn - (m->turns[index] - 1);
    if (grown > 0 && grown < 1)
        s.path = start_of(s.path, grown);
    add_stroke(m, s, grown > 0);
}

static void add_strokes(motion *m)
{
    const display_list *const from = m->from.list, *const to = m->to.list;
    for (size_t i = 0; i < from->stroke_count; i++) {
        if (m->from.partners.strokes[i] != HCST_NONE)
            continue;
        stroke s = from->strokes[i];
        s.path = following(m, &m->from, &s);
        s.classes = store_old(m, s.classes);
        add_stroke(m, s, leaving(m));
    }
    for (int32_t i = 0; i < (int32_t)to->stroke_count; i++) {
        const int32_t partner = m->to.partners.strokes[i];
        stroke s = to->strokes[i];
        if (m->turns[i] > 0) {
            add_new_edge(m, i);
        } else if (partner == HCST_NONE) {
            s.path = following(m, &m->to, &s);
            add_stroke(m, s, arriving(m));
        } else {
            s.path = gliding(m, &from->strokes[partner], &s);
            s.pen = blend_pens(from->strokes[partner].pen, s.pen, m->share);
            add_stroke(m, s, 1);
        }
    }
}

static void number_new_edges(motion *m)
{
    const orientation *const o = &m->to.outward;
    for (int32_t i = 0; i < o->count; i++) {
        const int32_t index = o->order[i], partner = m->to.partners.strokes[index];
        if (partner != HCST_NONE && m->from.outward.parts[partner] == o->parts[index])
            continue;
        const int32_t before = o->leads_to[o->inner[index]];
        m->turns[index] = 1 + (before == HCST_NONE ? 0 : m->turns[before]);
        m->last_turn = MAX(m->last_turn, m->turns[index]);
    }
}

void motion_between(const display_list *from, const display_list *to, double time,
                    display_list *out)
{
    const display_list *const base = time <= 0 ? from : to;
    display_list_copy(out, base);
    if (time <= 0 || time >= 1)
        return;
    out->shape_count = out->stroke_count = 0;
    motion m = {{from, .outward = orientation_of(from)},
                {to, .outward = orientation_of(to)},
                time * time * (3 - 2 * time),
                NEW(int32_t, to->stroke_count),
                .out = out};
    pair_items(from, to, &m.from.partners, &m.to.partners);
    number_new_edges(&m);
    add_shapes(&m);
    add_strokes(&m);
    free(m.turns);
    item_partners_free(&m.from.partners);
    item_partners_free(&m.to.partners);
    orientation_free(&m.from.outward);
    orientation_free(&m.to.outward);
}
