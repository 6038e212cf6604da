/* Sizes the vertices for their names, and scales a layout so that they do not touch. */
#include "render/picture/geometry.h"

#include <stdio.h>

#include "layout/network/stages.h"
#include "render/picture/text_metrics.h"
#include "util/alloc.h"

#define MOST_IN_FULL 60 /* vertices */
#define MOST_NAMED 160
#define MOST_NAMED_SMALL 20
#define WIDEST_NAME 340.0 /* points, as are the rest */
#define WIDEST_SMALL_NAME 110.0
#define NAME_FONT 13.0
#define SMALL_NAME_FONT 8.0
#define DOTS_SIZE ((vec){720, 500})
#define SMALL_DOTS_SIZE ((vec){280, 230})
#define MOST_BESIDE 30           /* vertices with their names beside them */
#define MOST_BESIDE_WIDTH 2600.0 /* of all those names together */
#define LONG_NAME 40.0           /* A narrower name is better off inside its outline. */
#define BESIDE_SIDE 12.0         /* of an outline that holds no name */
#define NUDGE_STAGES 40
#define SQUEEZE_ROUNDS 300
#define DOTS_MARGIN 14.0
#define ROOMY_SIDE 700.0 /* a picture may grow to this before any vertex is nudged */

static void shorten_name(const geometry *g, hcst_vertex v, text *out)
{
    text_metrics_shorten(out, hcst_display_name(g->instance->graph, v), g->name_font,
                         g->detail == DETAIL_SMALL_NAMES ? WIDEST_SMALL_NAME : WIDEST_NAME);
}

void geometry_name(const geometry *g, hcst_vertex v, text *out)
{
    if (g->detail == DETAIL_DOTS)
        shorten_name(g, v, out);
    else
        text_add(out, text_string(&g->names) + g->name_starts[v]);
}

shape_type geometry_shape(const geometry *g, hcst_vertex v)
{
    return v == g->instance->root             ? SHAPE_DIAMOND
           : hcst_is_terminal(g->instance, v) ? SHAPE_BOX
                                              : SHAPE_OVAL;
}

static vec named_size(const geometry *g, hcst_vertex v)
{
    const char *const name = text_string(&g->names) + g->name_starts[v];
    const double width = text_metrics_size(name, g->name_font).x, em = g->name_font.size;
    if (g->detail == DETAIL_SMALL_NAMES && v != g->instance->root)
        return (vec){MAX(1.4 * em, width + (geometry_shape(g, v) == SHAPE_BOX ? 0.3 : 0.6) * em),
                     1.3 * em};
    if (g->snug && v == g->instance->root)
        return (vec){MAX(2.1 * em, 1.5 * width + 0.6 * em), 2.1 * em};
    if (g->snug)
        return (vec){MAX(1.6 * em, width + (geometry_shape(g, v) == SHAPE_BOX ? 0.3 : 0.5) * em),
                     1.6 * em};
    switch (geometry_shape(g, v)) {
    case SHAPE_DIAMOND:
        return (vec){MAX(2.7 * em, 1.5 * width + 0.8 * em), 2.7 * em};
    case SHAPE_BOX:
        return (vec){MAX(1.85 * em, width + 0.5 * em), 1.85 * em};
    default:
        return (vec){MAX(1.95 * em, 1.15 * width + 0.45 * em), 1.95 * em};
    }
}

vec geometry_cost_size(const geometry *g, hcst_edge_id e)
{
    const hcst_graph *const graph = g->instance->graph;
    const vec size =
        text_metrics_size(hcst_graph_cost(graph, graph->edges[e].cost).text, g->cost_font);
    return (vec){size.x + 4, size.y};
}

static void size_named(geometry *g)
{
    const hcst_graph *const graph = g->instance->graph;
    hcst_edge_id dearest = 0;
    for (hcst_edge_id e = 0; e < graph->edge_count; e++)
        if (graph->edges[e].cost > graph->edges[dearest].cost)
            dearest = e;
    const double widest_cost = graph->edge_count > 0 ? geometry_cost_size(g, dearest).x : 0;
    g->gap = MAX(widest_cost + 4 * graph->decimals, 19) + 7;
    text_clear(&g->names);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        text_add_bytes(&g->names, "", 1);
        g->name_starts[v] = g->names.length;
        shorten_name(g, v, &g->names);
        g->sizes[v] = named_size(g, v);
    }
}

static void init_dots(geometry *g, const hcst_instance *instance)
{
    const hcst_graph *const graph = instance->graph;
    *g = (geometry){.instance = instance,
                    .detail = DETAIL_DOTS,
                    .weight = 1,
                    .emphasis = 1,
                    .name_font = {.size = NAME_FONT},
                    .cost_font = {.size = 11, .bold = true},
                    .tag_font = {.size = 9.5},
                    .at = NEW(vec, graph->vertex_count),
                    .sizes = NEW(vec, graph->vertex_count),
                    .name_starts = NEW(size_t, graph->vertex_count),
                    .tags = NEW(text_place, graph->vertex_count),
                    .bends = NEW(vec, graph->edge_count),
                    .costs = NEW(text_place, graph->edge_count)};
}

void geometry_init(geometry *g, const hcst_instance *instance, const vec *points, bool small)
{
    hcst_vertex shown = 0;
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++)
        shown += vec_is_point(points[v]);
    init_dots(g, instance);
    g->small = small;
    if (shown > (small ? MOST_NAMED_SMALL : MOST_NAMED))
        g->size = small ? SMALL_DOTS_SIZE : DOTS_SIZE;
    else
        geometry_use_names(g, shown > MOST_IN_FULL ? DETAIL_NAMES : DETAIL_FULL);
}

void geometry_init_snug(geometry *g, const hcst_instance *instance)
{
    init_dots(g, instance);
    g->snug = true;
}

void geometry_use_names(geometry *g, detail_level detail)
{
    g->detail = detail;
    g->turned = g->names_beside = false;
    g->name_font.size = NAME_FONT;
    size_named(g);
}

static vec name_size(const geometry *g, hcst_vertex v)
{
    return text_metrics_size(text_string(&g->names) + g->name_starts[v], g->name_font);
}

bool geometry_put_names_beside(geometry *g, const vec *points)
{
    const hcst_vertex n = g->instance->graph->vertex_count;
    int32_t count = 0;
    double widest = 0, widths = 0;
    for (hcst_vertex v = 0; v < n && count <= MOST_BESIDE; v++) {
        if (vec_is_point(points[v])) {
            count++;
            widest = MAX(widest, name_size(g, v).x);
            widths += name_size(g, v).x;
        }
    }
    g->names_beside = count <= MOST_BESIDE && widest > LONG_NAME && widths <= MOST_BESIDE_WIDTH;
    for (hcst_vertex v = 0; g->names_beside && v < n; v++)
        g->sizes[v] = vec_scale((vec){BESIDE_SIDE, BESIDE_SIDE}, v == g->instance->root ? 1.5 : 1);
    return g->names_beside;
}

void geometry_free(geometry *g)
{
    free(g->at);
    free(g->sizes);
    text_free(&g->names);
    free(g->name_starts);
    free(g->tags);
    free(g->bends);
    free(g->costs);
}

void geometry_size_dots(geometry *g, double spacing)
{
    const double dot = CLAMP(0.24 * spacing, 1.2, 7.5);
    g->weight = CLAMP(spacing / 50, 0.15, 0.65);
    for (hcst_vertex v = 0; v < g->instance->graph->vertex_count; v++) {
        const shape_type kind = geometry_shape(g, v);
        const double side = kind == SHAPE_DIAMOND ? 14 : kind == SHAPE_BOX ? dot : 0.75 * dot;
        g->sizes[v] = (vec){side, side};
    }
}

void geometry_use_small_names(geometry *g, bool turned)
{
    const hcst_vertex root = g->instance->root;
    g->detail = DETAIL_SMALL_NAMES;
    g->turned = turned;
    g->names_beside = false;
    g->name_font.size = SMALL_NAME_FONT;
    size_named(g);
    if (!g->snug)
        g->sizes[root] = vec_scale(g->sizes[root], ROOT_ENLARGED);
}

/* Moves the points into the unit square, with y downward. */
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

static void scale_dots(geometry *g, vec *points, int32_t count)
{
    const vec size = extent_size(extent_of(points, count));
    scale_all(points, count, 1 / MAX(MAX(size.x / g->size.x, size.y / g->size.y), 1e-3));
    geometry_size_dots(g, mean_spacing(points, count));
}

/* Returns the scale at which the outlines of vertices `i` and `j` are `gap` apart. It is infinite
 * if their points coincide. */
static double scale_for_pair(const vec *points, const vec *sizes, int32_t i, int32_t j, double gap)
{
    const vec apart = vec_sub(points[i], points[j]);
    const vec touching = vec_scale(vec_add(sizes[i], sizes[j]), 0.5);
    return MIN(touching.x / fabs(apart.x), touching.y / fabs(apart.y)) +
           gap / vec_distance(points[i], points[j]);
}

/* Returns the least scale at which any two outlines are `gap` apart. */
static double scale_for_gap(const vec *points, const vec *sizes, int32_t count, double gap)
{
    double scale = 0;
    for (int32_t i = 0; i < count; i++)
        for (int32_t j = 0; j < i; j++)
            scale = MAX(scale, scale_for_pair(points, sizes, i, j, gap));
    return scale;
}

static extent extent_of_outlines(const vec *points, const vec *sizes, int32_t count)
{
    extent all = EMPTY_EXTENT;
    for (int32_t i = 0; i < count; i++)
        all = extent_join(all, extent_around(points[i], sizes[i]));
    return all;
}

/* Brings a picture that is larger than its goal as near to it as the names allow. Each round
 * shrinks it a little, and then pushes apart the pairs that leave no room for a cost. */
static void squeeze(geometry *g, vec *points, const vec *sizes, int32_t count)
{
    const vec room = vec_sub(g->goal, (vec){2 * GEOMETRY_MARGIN, 2 * GEOMETRY_MARGIN});
    for (int round = 0; round < SQUEEZE_ROUNDS; round++) {
        const vec size = extent_size(extent_of_outlines(points, sizes, count));
        const double fitting = MIN(room.x / size.x, room.y / size.y);
        if (fitting >= 1)
            break;
        scale_all(points, count, MAX(fitting, 0.99));
        for (int32_t i = 0; i < count; i++) {
            for (int32_t j = 0; j < i; j++) {
                const double lack = CLAMP(scale_for_pair(points, sizes, i, j, g->gap) - 1, 0, 1);
                const vec push = vec_scale(vec_sub(points[i], points[j]), lack / 2);
                points[i] = vec_add(points[i], push);
                points[j] = vec_sub(points[j], push);
                g->nudged |= lack > 0;
            }
        }
    }
}

/* Scaling alone keeps the layout's shape, but one close pair would make the whole picture huge.
 * Beyond a certain size, the crowded vertices are therefore nudged apart. */
static void scale_named(geometry *g, vec *points, const vec *sizes, int32_t count)
{
    double widths = 0;
    for (int32_t i = 0; i < count; i++)
        widths += sizes[i].x;
    const double pitch = widths / count + g->gap;
    const double largest = MAX(ROOMY_SIDE, 1.7 * pitch / mean_spacing(points, count));
    const double spare = count <= MOST_NAMED_SMALL && !g->small ? 30 : 14;
    const double generous = scale_for_gap(points, sizes, count, g->gap + spare);
    g->nudged = scale_for_gap(points, sizes, count, g->gap) > largest;
    scale_all(points, count, MIN(generous, largest));
    if (!g->nudged)
        return;
    /* The gap grows little by little, so that no vertex jumps over another. */
    for (int stage = 1; stage <= NUDGE_STAGES; stage++)
        remove_overlap(points, count, NULL, 1.08 * pitch * stage / NUDGE_STAGES, 200);
    const double still_needed = scale_for_gap(points, sizes, count, 0.6 * g->gap);
    scale_all(points, count, MAX(still_needed, 1));
}

void geometry_fit(geometry *g, const vec *points)
{
    const hcst_vertex n = g->instance->graph->vertex_count;
    vec *const at = NEW(vec, n), *const sizes = NEW(vec, n);
    int32_t count = 0;
    for (hcst_vertex v = 0; v < n; v++) {
        if (vec_is_point(points[v])) {
            at[count] = points[v];
            sizes[count++] = g->sizes[v];
        }
    }
    normalise(at, count);
    if (g->detail == DETAIL_DOTS)
        scale_dots(g, at, count);
    else
        scale_named(g, at, sizes, count);
    if (g->goal.x > 0 && count <= MOST_NAMED_SMALL)
        squeeze(g, at, sizes, count);

    const extent all = extent_grow(extent_of_outlines(at, sizes, count),
                                   g->detail == DETAIL_DOTS ? DOTS_MARGIN : GEOMETRY_MARGIN);
    for (hcst_vertex v = 0, i = 0; v < n; v++)
        if (vec_is_point(points[v]))
            g->at[v] = vec_sub(at[i++], all.low);
    g->size = (vec){ceil(extent_size(all).x), ceil(extent_size(all).y)};
    g->area = (extent){{0, 0}, g->size};
    free(at);
    free(sizes);
}

double geometry_turn(const geometry *g, hcst_vertex v, vec at)
{
    /* A rotation of at most 90 degrees either way keeps the name from being upside down. */
    return g->turned && v != g->instance->root ? atan((at.y - g->centre.y) / (at.x - g->centre.x))
                                               : 0;
}

curve geometry_branch(const geometry *g, hcst_vertex parent, vec from, vec to)
{
    /* Edges leave a small name near its outer end, to keep clear of the names beside it. */
    const bool lengthwise =
        g->detail == DETAIL_SMALL_NAMES && (g->turned || !g->round) && parent != g->instance->root;
    const double head_start = lengthwise ? g->sizes[parent].x / 2 - 1 : 0;
    if (lengthwise)
        from = g->round
                   ? vec_between(g->centre, from, 1 + head_start / vec_distance(g->centre, from))
                   : vec_add(from, (vec){head_start, 0});
    return g->round ? curve_outward(g->centre, from, to, g->reach - head_start)
                    : curve_rightward(from, to, g->reach - head_start);
}

bool geometry_is_branch(const geometry *g, hcst_edge_id e)
{
    const hcst_edge edge = g->instance->graph->edges[e];
    return g->hangs_from && (g->hangs_from[edge.v] == edge.u || g->hangs_from[edge.u] == edge.v);
}

curve geometry_curve(const geometry *g, hcst_edge_id e)
{
    const hcst_edge edge = g->instance->graph->edges[e];
    if (geometry_is_branch(g, e)) {
        const hcst_vertex child = g->hangs_from[edge.v] == edge.u ? edge.v : edge.u;
        return geometry_branch(g, g->hangs_from[child], g->at[g->hangs_from[child]], g->at[child]);
    }
    curve c = curve_straight(g->at[edge.u], g->at[edge.v]);
    c.via = vec_add(c.via, vec_scale(g->bends[e], 2));
    return c;
}

/* The parts of a tag stand one above another, or in a row if they are below a name. */
static void add_tag_part(const geometry *g, vertex_tag *t, const char *prefix, int32_t value)
{
    char *const part = t->parts[t->count];
    snprintf(part, sizeof t->parts[0], "%s%d", prefix, value);
    const vec size = text_metrics_size(part, g->tag_font);
    const vec corner =
        g->names_beside ? (vec){t->size.x + t->count * size.y / 3, 0} : (vec){0, t->size.y};
    t->centres[t->count++] = vec_add(corner, vec_scale(size, 0.5));
    t->size = (vec){MAX(t->size.x, corner.x + size.x), corner.y + size.y};
}

vec geometry_text_size(const geometry *g, hcst_vertex v, const vertex_tag *tag)
{
    const vec name = g->names_beside ? name_size(g, v) : (vec){0, 0};
    return (vec){MAX(name.x, tag->size.x), name.y + tag->size.y};
}

vertex_tag geometry_tag(const geometry *g, hcst_vertex v, hcst_mark mark)
{
    const bool terminal = hcst_is_terminal(g->instance, v);
    vertex_tag t = {0};
    if (v == g->instance->root || (!terminal && g->detail == DETAIL_NAMES && !g->few_tags) ||
        g->untagged)
        return t;
    if (terminal && hcst_limit(g->instance, v) < g->instance->hops)
        add_tag_part(g, &t, "limit ", hcst_limit(g->instance, v));
    if (mark.u != HCST_NONE)
        add_tag_part(g, &t, "U=", mark.u);
    if (mark.itr != HCST_NONE)
        add_tag_part(g, &t, "itr=", mark.itr);
    return t;
}
