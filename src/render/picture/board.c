#include "render/picture/board.h"

#include <stdio.h>

#include "layout/network/remove_overlap.h"
#include "render/picture/text_metrics.h"
#include "util/alloc.h"

#define MOST_IN_FULL 60 /* vertices */
#define MOST_NAMED 160
#define MOST_NAMED_SMALL 20
#define WIDEST_NAME 340.0 /* points, as are the rest */
#define DOTS_SIZE ((vec){720, 500})
#define SMALL_DOTS_SIZE ((vec){280, 230})
#define NUDGE_STAGES 40
#define DOTS_MARGIN 14.0
#define ROOMY_SIDE 700.0 /* a picture may grow to this before any vertex is nudged */

void board_name(const board *b, hcst_vertex v, text *out)
{
    text visible = {0};
    text_add_visible(&visible, b->instance->graph->names[v]);
    words_shorten(out, text_string(&visible), b->name_font, WIDEST_NAME);
    text_free(&visible);
}

form_kind board_form(const board *b, hcst_vertex v)
{
    return v == b->instance->root             ? FORM_DIAMOND
           : hcst_is_terminal(b->instance, v) ? FORM_BOX
                                              : FORM_OVAL;
}

static vec named_size(const board *b, hcst_vertex v)
{
    text name = {0};
    board_name(b, v, &name);
    const double width = words_size(text_string(&name), b->name_font).x, em = b->name_font.size;
    text_free(&name);
    switch (board_form(b, v)) {
    case FORM_DIAMOND:
        return (vec){MAX(2.7 * em, 1.5 * width + 0.8 * em), 2.7 * em};
    case FORM_BOX:
        return (vec){MAX(1.85 * em, width + 0.5 * em), 1.85 * em};
    default:
        return (vec){MAX(1.95 * em, 1.15 * width + 0.45 * em), 1.95 * em};
    }
}

vec board_cost_size(const board *b, hcst_edge_id e)
{
    const hcst_graph *const graph = b->instance->graph;
    const vec size = words_size(hcst_graph_cost(graph, graph->edges[e].cost).text, b->cost_font);
    return (vec){size.x + 4, size.y};
}

static void size_named(board *b)
{
    const hcst_graph *const graph = b->instance->graph;
    hcst_edge_id dearest = 0;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        if (graph->edges[e].cost > graph->edges[dearest].cost)
            dearest = e;
    const double widest_cost = graph->edge_count > 0 ? board_cost_size(b, dearest).x : 0;
    b->gap = MAX(widest_cost + 4 * graph->decimals, 19) + 7;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        b->sizes[v] = named_size(b, v);
}

void board_init(board *b, const hcst_instance *instance, hcst_vertex shown, bool small)
{
    const hcst_graph *const graph = instance->graph;
    const hcst_vertex most_named = small ? MOST_NAMED_SMALL : MOST_NAMED;
    *b = (board){.instance = instance,
                 .detail = shown > most_named     ? DETAIL_DOTS
                           : shown > MOST_IN_FULL ? DETAIL_NAMES
                                                  : DETAIL_FULL,
                 .small = small,
                 .weight = 1,
                 .name_font = {.size = 13},
                 .cost_font = {.size = 11, .bold = true},
                 .tag_font = {.size = 9.5},
                 .at = NEW(vec, graph->vertex_count),
                 .sizes = NEW(vec, graph->vertex_count),
                 .tags = NEW(spot, graph->vertex_count),
                 .bends = NEW(vec, graph->edge_count),
                 .costs = NEW(spot, graph->edge_count)};
    if (b->detail == DETAIL_DOTS)
        b->size = small ? SMALL_DOTS_SIZE : DOTS_SIZE;
    else
        size_named(b);
}

void board_free(board *b)
{
    free(b->at);
    free(b->sizes);
    free(b->tags);
    free(b->bends);
    free(b->costs);
    *b = (board){0};
}

void board_size_dots(board *b, double spacing)
{
    const double dot = CLAMP(0.24 * spacing, 1.2, 7.5);
    b->weight = CLAMP(spacing / 50, 0.15, 0.65);
    for (hcst_vertex v = 0; v < b->instance->graph->vertex_count; v++) {
        const form_kind form = board_form(b, v);
        const double side = form == FORM_DIAMOND ? 14 : form == FORM_BOX ? dot : 0.75 * dot;
        b->sizes[v] = (vec){side, side};
    }
}

/* Into the unit square, with y downward. */
static void normalise(vec *points, int32_t count)
{
    const extent all = extent_of(points, count);
    const vec size = extent_size(all);
    const double side = MAX(size.x, size.y) > 0 ? MAX(size.x, size.y) : 1;
    for (int32_t i = 0; i < count; i++)
        points[i] = (vec){(points[i].x - all.low.x) / side, (all.high.y - points[i].y) / side};
}

static void scale_all(vec *points, int32_t count, double scale)
{
    for (int32_t i = 0; i < count; i++)
        points[i] = vec_scale(points[i], scale);
}

static void scale_dots(board *b, vec *points, int32_t count)
{
    const vec size = extent_size(extent_of(points, count));
    scale_all(points, count, 1 / MAX(MAX(size.x / b->size.x, size.y / b->size.y), 1e-3));
    board_size_dots(b, spread_spacing(points, count));
}

/* The scale at which any two outlines are `gap` apart. It is infinite if two points coincide. */
static double scale_for_gap(const vec *points, const vec *sizes, int32_t count, double gap)
{
    double scale = 0;
    for (int32_t i = 0; i < count; i++) {
        for (int32_t j = 0; j < i; j++) {
            const vec apart = vec_sub(points[i], points[j]);
            const vec touching = vec_scale(vec_add(sizes[i], sizes[j]), 0.5);
            const double to_touch = MIN(touching.x / fabs(apart.x), touching.y / fabs(apart.y));
            scale = MAX(scale, to_touch + gap / vec_distance(points[i], points[j]));
        }
    }
    return scale;
}

/* Scaling alone keeps the shape true, but one close pair would make the whole picture huge. */
static void scale_named(board *b, vec *points, const vec *sizes, int32_t count)
{
    double widths = 0;
    for (int32_t i = 0; i < count; i++)
        widths += sizes[i].x;
    const double pitch = widths / count + b->gap;
    const double largest = MAX(ROOMY_SIDE, 1.7 * pitch / spread_spacing(points, count));
    const double spare = count <= MOST_NAMED_SMALL && !b->small ? 30 : 14;
    const double generous = scale_for_gap(points, sizes, count, b->gap + spare);
    b->nudged = scale_for_gap(points, sizes, count, b->gap) > largest;
    scale_all(points, count, MIN(generous, largest));
    if (!b->nudged)
        return;
    /* Little by little, so that no vertex jumps over another. */
    for (int stage = 1; stage <= NUDGE_STAGES; stage++)
        spread_apart(points, count, NULL, 1.08 * pitch * stage / NUDGE_STAGES, 200);
    const double still_needed = scale_for_gap(points, sizes, count, 0.6 * b->gap);
    scale_all(points, count, MAX(still_needed, 1));
}

void board_fit(board *b, const vec *points, const bool *shown)
{
    const hcst_vertex n = b->instance->graph->vertex_count;
    vec *const at = NEW(vec, n), *const sizes = NEW(vec, n);
    int32_t count = 0;
    for (hcst_vertex v = 0; v < n; v++) {
        if (!shown || shown[v]) {
            at[count] = points[v];
            sizes[count++] = b->sizes[v];
        }
    }
    normalise(at, count);
    if (b->detail == DETAIL_DOTS)
        scale_dots(b, at, count);
    else
        scale_named(b, at, sizes, count);

    extent all = EMPTY_EXTENT;
    for (int32_t i = 0; i < count; i++)
        all = extent_join(all, extent_around(at[i], sizes[i]));
    all = extent_grow(all, b->detail == DETAIL_DOTS ? DOTS_MARGIN : BOARD_MARGIN);
    for (hcst_vertex v = 0, i = 0; v < n; v++)
        if (!shown || shown[v])
            b->at[v] = vec_sub(at[i++], all.low);
    b->size = (vec){ceil(extent_size(all).x), ceil(extent_size(all).y)};
    b->area = (extent){{0, 0}, b->size};
    free(at);
    free(sizes);
}

curve board_curve(const board *b, hcst_edge_id e)
{
    const hcst_edge edge = b->instance->graph->edges[e];
    curve c = curve_straight(b->at[edge.u], b->at[edge.v]);
    c.via = vec_add(c.via, vec_scale(b->bends[e], 2));
    return c;
}

static void add_tag_line(const board *b, tag *t, const char *prefix, int32_t value)
{
    char *const line = t->lines[t->count++];
    snprintf(line, sizeof t->lines[0], "%s%d", prefix, value);
    const vec size = words_size(line, b->tag_font);
    t->size = (vec){MAX(t->size.x, size.x), t->size.y + size.y};
}

tag board_tag(const board *b, hcst_vertex v, hcst_mark mark)
{
    const bool terminal = hcst_is_terminal(b->instance, v);
    tag t = {0};
    if (v == b->instance->root || (!terminal && b->detail == DETAIL_NAMES) || b->untagged)
        return t;
    if (terminal && hcst_limit(b->instance, v) < b->instance->hops)
        add_tag_line(b, &t, "limit ", hcst_limit(b->instance, v));
    if (mark.u != HCST_NONE)
        add_tag_line(b, &t, "U=", mark.u);
    if (mark.itr != HCST_NONE)
        add_tag_line(b, &t, "itr=", mark.itr);
    return t;
}
