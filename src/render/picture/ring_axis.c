/* Spaces the rings so that no two vertices touch, and draws the guide lines behind the tree. */
#include "render/picture/ring_axis.h"

#include <stdio.h>

#include "render/picture/hop_axis.h"
#include "render/picture/text_metrics.h"

#define OPENING 0.17 /* radians at the top that are kept free for the numbers */
#define TURN (2 * M_PI - OPENING)
#define WIDEST_UPRIGHT 1900.0 /* points; a larger picture gets small names */
/* In a tree larger than this many points, the guides and their text grow with the tree. */
#define WIDEST_AROUND_NAMES 1200.0 /* Larger rings put long names beside the vertices. */
#define BESIDE_SIZE ((vec){720, 600})
#define MOST_BEYOND_GOAL 1.25 /* A snug picture may be this many times the size wanted. */
#define PLAIN_SIDE 620.0
#define SMALL_SIDE 250.0
#define DOT_PITCH 6.5
#define LAYER_GAP 18.0
#define CLEARANCE_SHARE 0.08 /* the share of any spare room that goes to `clearance` */
#define HEADING_FONT 11.0
#define SNUG_SHARE 0.4 /* a snug geometry needs only this share of the usual gaps */

/* Returns the room that one vertex needs. An upright vertex on a ring may meet its neighbours at
 * any angle, so it needs its diagonal both ways. */
static vec largest_vertex(const geometry *g, const layout *l)
{
    vec largest = {g->name_font.size, g->name_font.size};
    double second_widest = largest.x;
    for (hcst_vertex v = 0; v < g->instance->graph->vertex_count; v++) {
        if (!vec_is_point(l->points[v]) || v == g->instance->root)
            continue;
        second_widest = CLAMP(g->sizes[v].x, second_widest, largest.x);
        largest = (vec){MAX(largest.x, g->sizes[v].x), MAX(largest.y, g->sizes[v].y)};
    }
    if (g->snug) /* Two neighbours need at most the mean of the two greatest widths. */
        largest.x = (largest.x + second_widest) / 2;
    const double diagonal = g->snug ? MAX(largest.x, largest.y) : hypot(largest.x, largest.y);
    return g->round && !g->turned ? (vec){diagonal, diagonal} : largest;
}

static hcst_hops last_hop(const ring_axis *axis)
{
    return MAX(axis->scale.count - 1, 1);
}

static double tree_side(const ring_axis *axis)
{
    const double length = last_hop(axis) * axis->spacing;
    return axis->round ? 2 * length : MAX(length, axis->height);
}

/* Returns how many vertices must fit across the tree's last layer. The waiting terminals count too,
 * since their layer is just beyond it. */
static double most_across(const ring_axis *axis, const geometry *g)
{
    return MAX(axis->scale.breadth * (axis->round ? last_hop(axis) : 1),
               axis->scale.has_waiting ? hcst_terminal_count(g->instance) : 0);
}

static void space_named(ring_axis *axis, const geometry *g, const layout *l)
{
    const bool small = g->detail == DETAIL_SMALL_NAMES, tagged = !g->untagged && !g->few_tags;
    axis->vertex = largest_vertex(g, l);
    const double across = small ? 2.5 : !tagged ? 7 : axis->round ? 18 : 32;
    const double along = small ? (g->snug ? 14 : 24) : g->gap + 10;
    const double pitch = axis->vertex.y + across * (g->snug ? SNUG_SHARE : 1);
    const double root = g->sizes[g->instance->root].x;
    const double least =
        MAX(axis->vertex.x, (axis->vertex.x + root) / 2) + along * (g->snug ? SNUG_SHARE : 1);
    axis->height = pitch * most_across(axis, g);
    /* A name that lies along the radius covers the widest angle at its inner end. */
    const double for_breadth =
        axis->round ? axis->height / last_hop(axis) / TURN + (g->turned ? axis->vertex.x / 2 : 0)
        : g->snug   ? 0
                    : MIN(axis->height / last_hop(axis), 2 * least);
    axis->spacing = MAX(least, for_breadth);
}

static void size_dots(ring_axis *axis, geometry *g)
{
    const double pitch = MIN(axis->height / most_across(axis, g), axis->spacing);
    geometry_size_dots(g, 2.6 * pitch);
    g->weight = MAX(g->weight, g->small ? 0.2 : g->snug ? 0.3 : 0.4);
    axis->vertex = (vec){MIN(pitch, 8), MIN(pitch, 8)};
}

static void space_dots(ring_axis *axis, geometry *g, double room)
{
    const double most = g->small ? SMALL_SIDE : 0.85 * room, least = MIN(PLAIN_SIDE, most);
    const double across = most_across(axis, g);
    const double length = CLAMP(last_hop(axis) * 3 * DOT_PITCH, least, most);
    if (axis->round) {
        const double side = CLAMP(2 * DOT_PITCH * across / TURN, length, most);
        axis->spacing = side / 2 / last_hop(axis);
        axis->height = TURN * side / 2;
    } else {
        axis->height = CLAMP(DOT_PITCH * across, 0.7 * least, most);
        axis->spacing = MAX(length, axis->height) / last_hop(axis);
    }
    size_dots(axis, g);
}

static double limit_line(const ring_axis *axis, const geometry *g, hcst_hops hop)
{
    return hop * axis->spacing + MIN(axis->vertex.x / 2 + 4 * g->emphasis, 0.6 * axis->spacing);
}

static double band_width(const ring_axis *axis, const geometry *g)
{
    return MAX(axis->vertex.x + 8 * g->emphasis,
               (axis->round ? 1.6 : 4.4) * HEADING_FONT * g->emphasis);
}

/* The limit's heading needs a gap beyond the rim. Returns whether the layer of vertices outside the
 * tree stands in that gap, as it does in a snug geometry. */
static bool shares_gap(const ring_axis *axis, const geometry *g)
{
    return g->snug && axis->scale.has_outside;
}

/* Places the outer layers, and sizes the page. */
static void frame(ring_axis *axis, geometry *g)
{
    if (!g->snug)
        g->emphasis = g->small ? 0.8 : MAX(tree_side(axis) / PLAIN_SIDE, 1);
    const double gap = LAYER_GAP * g->emphasis;
    double end = last_hop(axis) * axis->spacing + axis->vertex.x / 2 +
                 (shares_gap(axis, g) ? axis->clearance : gap);
    axis->outside = end + 0.4 * gap + axis->vertex.x / 2;
    if (axis->scale.has_outside)
        end = axis->outside + axis->vertex.x / 2 + 0.3 * gap;
    axis->waiting = end + band_width(axis, g) / 2;
    if (axis->scale.has_waiting)
        end += band_width(axis, g);
    end += g->snug                                 ? 0.1 * gap
           : geometry_is_crowded(g) || g->few_tags ? 0.5 * gap
                                                   : GEOMETRY_MARGIN * 0.7;
    if (axis->round) {
        axis->origin = (vec){ceil(end), ceil(end)};
        g->size = vec_scale(axis->origin, 2);
    } else {
        axis->origin = (vec){g->sizes[g->instance->root].x / 2 + 2 * gap, 2.4 * gap};
        g->size =
            (vec){ceil(axis->origin.x + end + gap), ceil(axis->origin.y + axis->height + gap)};
    }
    g->area = (extent){{0, axis->round ? 0 : axis->origin.y}, g->size};
    g->centre = axis->origin;
    /* An edge must finish curving before it reaches the vertices of its child's ring. Upright names
     * leave room to spare, which allows a gentler curve. */
    const double spare = axis->round && !geometry_is_crowded(g) ? 8 : 0;
    g->reach = axis->spacing - axis->vertex.x / 2 + spare;
}

static ring_axis begin(geometry *g, const layout *l)
{
    g->round = l->method->round;
    g->hangs_from = l->hangs_from;
    g->few_tags = hcst_terminal_count(g->instance) > MOST_FULLY_TAGGED;
    return (ring_axis){.scale = l->scale, .round = g->round};
}

static ring_axis tightest(geometry *g, const layout *l)
{
    ring_axis axis = begin(g, l);
    if (g->detail == DETAIL_DOTS)
        axis.vertex = (vec){DOT_PITCH, DOT_PITCH};
    else
        space_named(&axis, g, l);
    frame(&axis, g);
    return axis;
}

vec ring_axis_least_size(geometry *g, const layout *l)
{
    tightest(g, l);
    return g->size;
}

ring_axis ring_axis_fill(geometry *g, const layout *l, vec size)
{
    ring_axis axis = tightest(g, l);
    const vec spare = vec_sub(size, g->size);
    const double along = axis.round ? MIN(spare.x, spare.y) / 2 : spare.x;
    if (shares_gap(&axis, g))
        axis.clearance = CLAMP(CLEARANCE_SHARE * along, 0, LAYER_GAP);
    axis.spacing = MAX(axis.spacing + (along - axis.clearance) / last_hop(&axis), 0.1);
    axis.height = axis.round ? TURN * tree_side(&axis) / 2 : MAX(axis.height + spare.y, 1);
    if (g->detail == DETAIL_DOTS)
        size_dots(&axis, g);
    frame(&axis, g);
    return axis;
}

/* Tries to fit all the text in about the size `goal`, with the names inside the vertices or
 * `beside` them. If it fails, the vertices have their usual sizes again. */
static bool fit_snugly(ring_axis *axis, geometry *g, const layout *l, vec goal, bool beside)
{
    g->snug = true;
    g->emphasis = 1;
    geometry_use_names(g, g->detail);
    if (!beside || geometry_put_names_beside(g, l->points)) {
        const vec least = ring_axis_least_size(g, l);
        const double growth = MAX(MAX(least.x / goal.x, least.y / goal.y), 1);
        if (growth <= MOST_BEYOND_GOAL) {
            *axis = ring_axis_fill(g, l, vec_scale(goal, growth));
            /* The room on each side of the rings is for the outermost names. */
            const double spare = MAX(goal.x * growth - g->size.x, 0);
            g->centre.x = axis->origin.x += spare / 2;
            g->area.high.x = g->size.x += spare;
            return true;
        }
    }
    g->snug = false;
    geometry_use_names(g, g->detail);
    return false;
}

ring_axis ring_axis_fit(geometry *g, const layout *l, double room, bool upright_only)
{
    ring_axis axis = begin(g, l);
    if (!geometry_is_crowded(g)) {
        axis = tightest(g, l);
        const bool misses_goal = g->goal.x > 0 && (g->size.x > g->goal.x || g->size.y > g->goal.y);
        const bool sprawls = axis.round && g->size.x > WIDEST_AROUND_NAMES;
        if (misses_goal
                ? fit_snugly(&axis, g, l, g->goal, false) || fit_snugly(&axis, g, l, g->goal, true)
                : sprawls && fit_snugly(&axis, g, l, BESIDE_SIZE, true))
            return axis;
        axis = tightest(g, l);
        if (MAX(g->size.x, g->size.y) <= MIN(room, WIDEST_UPRIGHT))
            return axis;
    }
    if (!g->small) {
        geometry_use_small_names(g, axis.round && !upright_only);
        space_named(&axis, g, l);
        frame(&axis, g);
        if (MAX(g->size.x, g->size.y) <= room) {
            g->weight = 0.45 * sqrt(g->emphasis);
            return axis;
        }
    }
    g->detail = DETAIL_DOTS;
    g->turned = false;
    space_dots(&axis, g, MIN(room, 2000));
    frame(&axis, g);
    return axis;
}

vec ring_axis_point(const ring_axis *axis, vec point)
{
    const double along = point.x == axis->scale.count  ? axis->outside
                         : point.x > axis->scale.count ? axis->waiting
                                                       : point.x * axis->spacing;
    return vec_add(axis->origin, axis->round
                                     ? vec_polar(along, (OPENING - M_PI) / 2 + point.y * TURN)
                                     : (vec){along, point.y * axis->height});
}

static void draw_guide(const ring_axis *axis, double along, pen p, const char *classes,
                       display_list *d)
{
    const vec top = {axis->origin.x + along, axis->origin.y};
    stroke *const line =
        display_list_add_line(d, top, (vec){top.x, top.y + axis->height}, p, classes);
    if (axis->round)
        line->path = curve_circle(axis->origin, along);
}

/* Writes a heading in the gap at the top of the rings, or above a column. */
static void draw_heading(const ring_axis *axis, double along, const char *string, font f,
                         colour behind, display_list *d)
{
    const vec offset = axis->round ? (vec){0, -along} : (vec){along, -0.8 * f.size};
    display_list_add_shape(d, (shape){.at = vec_add(axis->origin, offset),
                                      .size = text_metrics_size(string, f),
                                      .kind = behind ? SHAPE_BOX : SHAPE_NONE,
                                      .fill = behind,
                                      .font = f,
                                      .string = display_list_store(d, string),
                                      .classes = display_list_store(d, "decor rank")});
}

void ring_axis_draw_limit(const ring_axis *axis, const geometry *g, const theme *look,
                          hcst_hops hop, display_list *d)
{
    if (hop < axis->scale.count && hop < g->instance->hops)
        draw_guide(axis, limit_line(axis, g, hop),
                   (pen){look->alarm, 0.7 * g->emphasis, DASH_DASHED}, "decor budget", d);
}

static void draw_rim(const ring_axis *axis, const geometry *g, const theme *look, font f,
                     display_list *d)
{
    const double along = limit_line(axis, g, axis->scale.limit);
    draw_guide(axis, along, (pen){look->alarm, 1.1 * g->emphasis, DASH_DASHED}, "decor limit", d);
    char string[24];
    snprintf(string, sizeof string, "H = %d", g->instance->hops);
    const font bold = {look->alarm, f.size, true};
    draw_heading(axis, along + (axis->round ? 0.7 * f.size : 0), string, bold, 0, d);
    if (!axis->round) /* it goes above the columns' numbers */
        d->shapes[d->shape_count - 1].at.y -= 1.3 * f.size;
}

void ring_axis_draw(const ring_axis *axis, const geometry *g, const theme *look, const char *unit,
                    display_list *d)
{
    const font f = {look->muted, HEADING_FONT * g->emphasis, false};
    const hcst_hops stride = hop_axis_stride(axis->spacing, (axis->round ? 1.3 : 2.8) * f.size);
    const bool elided = axis->scale.limit != HCST_NONE && axis->scale.limit < g->instance->hops;
    text string = {0};
    for (hcst_hops hop = stride; hop < axis->scale.count - elided; hop += stride) {
        draw_guide(axis, hop * axis->spacing, (pen){look->rule, 0.7 * g->emphasis, DASH_SOLID},
                   "decor ring", d);
        text_addf(&string, "%d", hop);
        if (!g->small)
            draw_heading(axis, hop * axis->spacing, string.bytes, f, look->paper, d);
        text_clear(&string);
    }
    if (axis->scale.limit != HCST_NONE)
        draw_rim(axis, g, look, f, d);
    if (axis->scale.has_waiting) {
        draw_guide(axis, axis->waiting, (pen){look->band, band_width(axis, g), DASH_SOLID},
                   "decor band", d);
        draw_heading(axis, axis->waiting, "waiting", (font){f.ink, 0.9 * f.size, false}, 0, d);
    }
    text_addf(&string, "%s = %s", axis->round ? "ring" : "column", unit);
    if (!g->small)
        display_list_add_text(d, (vec){0.4 * f.size, f.size}, f, string.bytes, "decor unit");
    text_free(&string);
}
