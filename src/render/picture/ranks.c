#include "render/picture/ranks.h"

#include <stdio.h>

#include "render/picture/text_metrics.h"

#define MOST_EMPTY 3 /* ranks that are drawn between the deepest vertex and the limit */
#define SLIDE_SHAPE 1.7
#define HEADING_HEIGHT 2.0 /* ems */
#define HEADING_WIDTH 4.8
#define LIMIT_AFTER_COLUMNS 8.0 /* points */
#define LIMIT_AFTER_ROWS 18.0
#define HEADING_FONT 11.0

static vec oriented(const ranks *r, double along, double across)
{
    return r->columns ? (vec){along, across} : (vec){across, along};
}

static double headings_depth(const ranks *r)
{
    return r->em * (r->columns ? HEADING_HEIGHT : HEADING_WIDTH);
}

static vec size_of(const ranks *r, const layers *l)
{
    const double margin = r->first_lane - headings_depth(r);
    return oriented(
        r, ceil(r->count * r->rank_pitch + (r->columns ? LIMIT_AFTER_COLUMNS : LIMIT_AFTER_ROWS)),
        ceil(r->first_lane + l->widest * r->lane_pitch + margin));
}

static ranks pitch_named(ranks r, bool columns, const board *b, const layers *l)
{
    vec largest = {0, 0};
    for (size_t i = 0; i < l->slot_count; i++) {
        const vec size = b->sizes[l->slots[i].vertex];
        largest.x = MAX(largest.x, size.x);
        largest.y = MAX(largest.y, i > 0 ? size.y : 0);
    }
    const bool full = b->detail == DETAIL_FULL;
    r.columns = columns;
    r.lane_pitch = columns ? largest.y + (full ? 38 : 30) : largest.x + (full ? 40 : 34);
    const double breadth = l->widest * r.lane_pitch;
    r.rank_pitch =
        columns ? largest.x + b->gap + 38 : CLAMP(breadth / SLIDE_SHAPE / r.count, 88, 160);
    r.em = CLAMP(breadth / (columns ? 45 : 80), HEADING_FONT, 2 * HEADING_FONT);
    r.first_lane = headings_depth(&r) + BOARD_MARGIN + (columns ? largest.y : largest.x) / 2;
    return r;
}

static double misshape(const ranks *r, const layers *l)
{
    const vec size = size_of(r, l);
    return fabs(log(size.x / size.y / SLIDE_SHAPE));
}

static ranks pitch_dots(ranks r, board *b, const layers *l)
{
    r.columns = r.count > l->widest;
    const double along = r.columns ? b->size.x : 0.75 * b->size.y;
    const double across = r.columns ? 0.75 * b->size.y : b->size.x;
    r.rank_pitch = along / r.count;
    r.lane_pitch = across / (l->widest + 1);
    r.first_lane = headings_depth(&r) + 10;
    board_size_dots(b, 2.6 * MIN(r.lane_pitch, r.rank_pitch));
    return r;
}

ranks ranks_fit(board *b, const layers *l)
{
    const hcst_hops limit = b->instance->hops;
    ranks r = {.count = l->deepest + 1, .em = HEADING_FONT};
    if (limit != HCST_NO_LIMIT) {
        r.elided = limit - l->deepest > MOST_EMPTY;
        r.count = r.elided ? r.count + 1 : MAX(r.count, limit + 1);
    }
    if (b->detail == DETAIL_DOTS) {
        r = pitch_dots(r, b, l);
    } else {
        const ranks rows = pitch_named(r, false, b, l), columns = pitch_named(r, true, b, l);
        r = misshape(&rows, l) < misshape(&columns, l) ? rows : columns;
    }
    b->size = size_of(&r, l);
    const vec far = oriented(&r, r.count * r.rank_pitch, r.columns ? b->size.y : b->size.x);
    b->area = (extent){oriented(&r, 0, headings_depth(&r)), far};
    return r;
}

vec ranks_point(const ranks *r, const slot *s)
{
    return oriented(r, (s->hop + 0.5) * r->rank_pitch, r->first_lane + s->lane * r->lane_pitch);
}

static void draw_heading(const ranks *r, hcst_hops rank, const char *words, font f, drawing *d)
{
    drawing_stamp(d, (stamp){.at = oriented(r, (rank + 0.5) * r->rank_pitch, headings_depth(r) / 2),
                             .size = words_size(words, f),
                             .font = f,
                             .words = drawing_keep(d, words),
                             .classes = drawing_keep(d, "decor rank")});
}

/* The least of 1, 2, 5, 10, 20 and so on that keeps the headings apart. */
static hcst_hops heading_stride(const ranks *r)
{
    const double needed = r->em * (r->columns ? 4 + 0.7 * log10(r->count) : 1.4);
    hcst_hops stride = 1;
    for (int i = 0; stride * r->rank_pitch < needed; i++)
        stride = i % 3 == 1 ? stride / 2 * 5 : stride * 2;
    return stride;
}

void ranks_draw(const ranks *r, const board *b, const theme *look, drawing *d)
{
    const double breadth = r->columns ? b->size.y : b->size.x;
    const hcst_hops limit = b->instance->hops, limit_rank = r->elided ? r->count - 1 : limit;
    const hcst_hops stride = heading_stride(r);
    char words[24];
    for (hcst_hops rank = 0; rank < r->count; rank += stride) {
        const double middle = (rank + 0.5) * r->rank_pitch;
        const double band = MIN(stride, r->count - rank) * r->rank_pitch;
        const double band_middle = rank * r->rank_pitch + band / 2;
        if (rank % (2 * stride) == 0)
            drawing_line(d, oriented(r, band_middle, 0), oriented(r, band_middle, breadth),
                         (pen){look->band, band, DASH_SOLID}, "decor band");
        const double to_edge = MIN(middle, r->count * r->rank_pitch - middle);
        snprintf(words, sizeof words, "hop %d", rank);
        if (abs(limit_rank - rank) >= stride && to_edge >= r->em * (r->columns ? 2 : 0.6))
            draw_heading(r, rank, words, (font){look->muted, r->em, false}, d);
    }
    if (limit == HCST_NO_LIMIT)
        return;
    const double edge = (limit_rank + 1) * r->rank_pitch;
    drawing_line(d, oriented(r, edge, 0), oriented(r, edge, breadth),
                 (pen){look->alarm, 1.6, DASH_DASHED}, "decor limit");
    snprintf(words, sizeof words, "H = %d", limit);
    font bold = {look->alarm, r->em, true};
    const double space = MAX(r->columns ? r->rank_pitch : 0, r->em * HEADING_WIDTH);
    bold.size *= MIN(1, (space - 4) / words_size(words, bold).x);
    draw_heading(r, limit_rank, words, bold, d);
    if (r->columns) { /* a narrow column's heading must not run past the line, and off the page */
        stamp *const heading = &d->stamps[d->stamp_count - 1];
        heading->at.x = MIN(heading->at.x, edge - heading->size.x / 2 - 2);
    }
}
