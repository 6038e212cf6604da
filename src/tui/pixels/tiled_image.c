/* Divides the picture into tiles, and marks each tile that a new, changed or vanished item touches.
 * Every item that touches a marked tile is painted on a scratch image, and the marked tiles are
 * then copied from there. */
#include "tui/pixels/tiled_image.h"

#include <string.h>

#include "render/backends/cairo_paint.h"
#include "render/motion/pair_items.h"
#include "util/alloc.h"
#include "util/mute_stderr.h"

#define TILE 32    /* pixels */
#define FRINGE 2.0 /* pixels beyond an item that smoothing may touch */
/* A piece of a curve strays at most this share of its length from its samples. */
#define BULGE 0.2

typedef struct {
    int columns, rows;
    double scale;
    bool *marked;
    bool marks; /* If set, visiting a tile marks it. Otherwise a visit only tests the mark. */
} tile_grid;

/* Visits the tiles that meet a box, which is in points. Returns whether any of them was marked. */
static bool visit_box(const tile_grid *t, extent box)
{
    const double per_point = t->scale / TILE;
    box = extent_grow(box, FRINGE / t->scale);
    const int left = (int)CLAMP(box.low.x * per_point, 0, t->columns);
    const int top = (int)CLAMP(box.low.y * per_point, 0, t->rows);
    const int right = (int)CLAMP(box.high.x * per_point + 1, 0, t->columns);
    const int bottom = (int)CLAMP(box.high.y * per_point + 1, 0, t->rows);
    for (int y = top; y < bottom; y++) {
        for (int x = left; x < right; x++) {
            if (t->marks)
                t->marked[y * t->columns + x] = true;
            else if (t->marked[y * t->columns + x])
                return true;
        }
    }
    return false;
}

static bool visit_shape(const tile_grid *t, const shape *s)
{
    /* Text may be wider than was estimated, and the corners of an outline stick out. */
    const double margin = s->outline.width + (s->string ? s->font.size + 0.1 * s->size.x : 0);
    return visit_box(t, extent_grow(extent_turned(s->at, s->size, s->turn), margin));
}

/* Visits the tiles along the piece of a stroke from `start` to `end`, by halving the piece until it
 * is small or out of sight. Returns whether any of them was marked. */
static bool visit_piece(const tile_grid *t, const stroke *s, double start, double end)
{
    const double middle = (start + end) / 2;
    const vec samples[] = {curve_at(s->path, start), curve_at(s->path, middle),
                           curve_at(s->path, end)};
    const double length =
        vec_distance(samples[0], samples[1]) + vec_distance(samples[1], samples[2]);
    const extent box = extent_grow(extent_of(samples, 3), s->pen.width / 2 + BULGE * length);
    const extent all = {{0, 0}, vec_scale((vec){t->columns, t->rows}, TILE / t->scale)};
    if (!isfinite(length) || !extents_meet(extent_grow(box, FRINGE), all))
        return false;
    if (length * t->scale <= TILE)
        return visit_box(t, box);
    if (!t->marks && !visit_box(t, box))
        return false;
    return visit_piece(t, s, start, middle) || visit_piece(t, s, middle, end);
}

static bool visit_stroke(const tile_grid *t, const stroke *s)
{
    return visit_piece(t, s, 0, 0.5) || visit_piece(t, s, 0.5, 1);
}

static bool same_point(vec a, vec b)
{
    return a.x == b.x && a.y == b.y;
}

static bool same_pen(pen a, pen b)
{
    return a.ink == b.ink && a.width == b.width && a.dash == b.dash;
}

static bool same_stroke(const stroke *a, const stroke *b)
{
    return same_pen(a->pen, b->pen) && same_point(a->path.from, b->path.from) &&
           same_point(a->path.via, b->path.via) && same_point(a->path.to, b->path.to) &&
           a->path.kind == b->path.kind && a->path.turning == b->path.turning;
}

static bool same_shape(const shape *a, const shape *b)
{
    return same_point(a->at, b->at) && same_point(a->size, b->size) && a->turn == b->turn &&
           a->kind == b->kind && same_pen(a->outline, b->outline) && a->fill == b->fill &&
           a->font.ink == b->font.ink && a->font.size == b->font.size &&
           a->font.bold == b->font.bold && a->align == b->align;
}

/* Marks the tiles under each item of `ours` that is missing or different in `theirs`. */
static void mark_changes(const tile_grid *t, const display_list *ours, const display_list *theirs,
                         const item_partners *partners)
{
    for (size_t i = 0; i < ours->stroke_count; i++) {
        const int32_t partner = partners->strokes[i];
        if (partner == HCST_NONE || !same_stroke(&ours->strokes[i], &theirs->strokes[partner]))
            visit_stroke(t, &ours->strokes[i]);
    }
    for (size_t i = 0; i < ours->shape_count; i++) {
        const shape *const s = &ours->shapes[i];
        const shape *const partner =
            partners->shapes[i] == HCST_NONE ? NULL : &theirs->shapes[partners->shapes[i]];
        if (!partner || !same_shape(s, partner) ||
            strcmp(display_list_string(ours, s->string),
                   display_list_string(theirs, partner->string)) != 0)
            visit_shape(t, s);
    }
}

static void mark_differences(tile_grid *t, const display_list *old, const display_list *new)
{
    item_partners of_old, of_new;
    pair_items(old, new, &of_old, &of_new);
    t->marks = true;
    mark_changes(t, old, new, &of_old);
    mark_changes(t, new, old, &of_new);
    t->marks = false;
    item_partners_free(&of_old);
    item_partners_free(&of_new);
}

/* Returns the box, in pixels, around the marked tiles. */
static extent marked_box(const tile_grid *t)
{
    extent box = EMPTY_EXTENT;
    for (int y = 0; y < t->rows; y++)
        for (int x = 0; x < t->columns; x++)
            if (t->marked[y * t->columns + x])
                box = extent_join(box,
                                  (extent){{x * TILE, y * TILE}, {(x + 1) * TILE, (y + 1) * TILE}});
    return box;
}

static void paint_scratch(const tiled_image *r, const tile_grid *t, const display_list *d,
                          extent box)
{
    display_list part = {.paper = d->paper, .strings = d->strings};
    for (size_t i = 0; i < d->stroke_count; i++)
        if (visit_stroke(t, &d->strokes[i]))
            display_list_add_stroke(&part, d->strokes[i]);
    for (size_t i = 0; i < d->shape_count; i++)
        if (visit_shape(t, &d->shapes[i]))
            display_list_add_shape(&part, d->shapes[i]);
    const int old_stderr = mute_stderr_begin();
    cairo_surface_t *const surface = cairo_image_surface_create_for_data(
        (unsigned char *)r->scratch, CAIRO_FORMAT_RGB24, r->width, r->height,
        r->width * (int)sizeof *r->scratch);
    cairo_t *const cr = cairo_create(surface);
    cairo_rectangle(cr, box.low.x, box.low.y, extent_size(box).x, extent_size(box).y);
    cairo_clip(cr);
    cairo_scale(cr, r->scale, r->scale);
    cairo_paint_list(cr, &part);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    mute_stderr_end(old_stderr);
    free(part.shapes);
    free(part.strokes);
}

static void copy_marked_tiles(const tiled_image *r, const tile_grid *t)
{
    for (int y = 0; y < r->height; y++) {
        for (int x = 0; x < r->width; x += TILE) {
            const size_t at = (size_t)y * (size_t)r->width + (size_t)x;
            if (t->marked[y / TILE * t->columns + x / TILE])
                memcpy(r->pixels + at, r->scratch + at,
                       (size_t)MIN(TILE, r->width - x) * sizeof *r->pixels);
        }
    }
}

pixel_image tiled_image_paint(tiled_image *r, const display_list *d, int width, int height,
                              double scale)
{
    tile_grid t = {(width + TILE - 1) / TILE, (height + TILE - 1) / TILE, .scale = scale};
    t.marked = NEW(bool, t.columns *t.rows);
    if (width == r->width && height == r->height && scale == r->scale &&
        d->paper == r->shown.paper) {
        mark_differences(&t, &r->shown, d);
    } else {
        const size_t size = (size_t)width * (size_t)height;
        tiled_image_free(r);
        *r = (tiled_image){NEW(uint32_t, size), NEW(uint32_t, size), width, height, .scale = scale};
        memset(t.marked, true, (size_t)t.columns * (size_t)t.rows);
    }
    const extent box = marked_box(&t);
    if (vec_is_point(box.low)) {
        paint_scratch(r, &t, d, box);
        copy_marked_tiles(r, &t);
    }
    display_list_copy(&r->shown, d);
    free(t.marked);
    return (pixel_image){r->pixels, width, height, width};
}

void tiled_image_free(tiled_image *r)
{
    free(r->pixels);
    free(r->scratch);
    display_list_free(&r->shown);
    *r = (tiled_image){0};
}
