/* Spaces the layers of a layout by hops, and draws their bands and headings. "Along" is the
 * direction in which the hops grow, and "across" is the direction within a layer. */
#include "render/picture/hop_axis.h"

#include <stdio.h>

#include "render/picture/text_metrics.h"

#define SLIDE_ASPECT 1.7
#define HEADING_HEIGHT 2.0 /* ems */
#define HEADING_WIDTH 4.8
#define LIMIT_AFTER_COLUMNS 8.0 /* points */
#define LIMIT_AFTER_ROWS 18.0
#define HEADING_FONT 11.0

static vec oriented(const hop_axis *axis, double along, double across)
{
    return axis->columns ? (vec){along, across} : (vec){across, along};
}

static double headings_depth(const hop_axis *axis)
{
    return axis->em * (axis->columns ? HEADING_HEIGHT : HEADING_WIDTH);
}

/* Returns the width of the layer of waiting terminals, which is always enough for its heading. */
static double waiting_pitch(const hop_axis *axis)
{
    return axis->scale.has_waiting
               ? MAX(axis->layer_pitch, axis->em * (axis->columns ? HEADING_WIDTH : HEADING_HEIGHT))
               : 0;
}

static double length_of(const hop_axis *axis)
{
    return axis->scale.count * axis->layer_pitch + waiting_pitch(axis);
}

static vec size_of(const hop_axis *axis)
{
    const double margin = axis->first_slot - headings_depth(axis);
    const double after = axis->columns ? LIMIT_AFTER_COLUMNS : LIMIT_AFTER_ROWS;
    return oriented(axis, ceil(length_of(axis) + after),
                    ceil(axis->first_slot + (axis->scale.breadth - 1) * axis->slot_pitch + margin));
}

static vec largest_vertex(const geometry *g, const layout *l)
{
    vec largest = {0, 0};
    for (hcst_vertex v = 0; v < g->instance->graph->vertex_count; v++) {
        if (vec_is_point(l->points[v])) {
            largest.x = MAX(largest.x, g->sizes[v].x);
            largest.y = MAX(largest.y, v != g->instance->root ? g->sizes[v].y : 0);
        }
    }
    return largest;
}

static hop_axis pitch_named(hop_axis axis, bool columns, const geometry *g, const layout *l)
{
    const vec largest = largest_vertex(g, l);
    const bool full = g->detail == DETAIL_FULL;
    axis.columns = columns;
    axis.slot_pitch = columns ? largest.y + (full ? 38 : 30) : largest.x + (full ? 40 : 34);
    const double breadth = (axis.scale.breadth - 1) * axis.slot_pitch;
    axis.layer_pitch =
        columns ? largest.x + g->gap + 38
                : CLAMP(breadth / SLIDE_ASPECT / axis.scale.count, g->goal.y > 0 ? 68 : 88, 160);
    axis.em = CLAMP(breadth / (columns ? 45 : 80), HEADING_FONT, 2 * HEADING_FONT);
    axis.first_slot =
        headings_depth(&axis) + GEOMETRY_MARGIN + (columns ? largest.y : largest.x) / 2;
    return axis;
}

static double aspect_error(const hop_axis *axis)
{
    const vec size = size_of(axis);
    return fabs(log(size.x / size.y / SLIDE_ASPECT));
}

static hop_axis pitch_dots(hop_axis axis, geometry *g)
{
    axis.columns = axis.scale.count > axis.scale.breadth - 1;
    const double along = axis.columns ? g->size.x : 0.75 * g->size.y;
    const double across = axis.columns ? 0.75 * g->size.y : g->size.x;
    axis.layer_pitch = along / (axis.scale.count + axis.scale.has_waiting);
    axis.slot_pitch = across / axis.scale.breadth;
    axis.first_slot = headings_depth(&axis) + 10;
    geometry_size_dots(g, 2.6 * MIN(axis.slot_pitch, axis.layer_pitch));
    return axis;
}

hop_axis hop_axis_fit(geometry *g, const layout *l)
{
    hop_axis axis = {.scale = l->scale, .em = HEADING_FONT};
    if (g->detail == DETAIL_DOTS) {
        axis = pitch_dots(axis, g);
    } else {
        const hop_axis rows = pitch_named(axis, false, g, l),
                       columns = pitch_named(axis, true, g, l);
        axis = aspect_error(&rows) < aspect_error(&columns) ? rows : columns;
    }
    g->size = size_of(&axis);
    const vec far = oriented(&axis, length_of(&axis), axis.columns ? g->size.y : g->size.x);
    g->area = (extent){oriented(&axis, 0, headings_depth(&axis)), far};
    return axis;
}

vec hop_axis_least_size(const geometry *g, const layout *l)
{
    const vec largest = largest_vertex(g, l);
    const double layers = l->scale.count + l->scale.has_waiting;
    return (vec){layers * (largest.x + (geometry_is_crowded(g) ? 0 : g->gap)),
                 HEADING_FONT * HEADING_HEIGHT + (l->scale.breadth + 1) * 1.1 * largest.y};
}

hop_axis hop_axis_fill(geometry *g, const layout *l, vec size)
{
    hop_axis axis = {.scale = l->scale, .columns = true, .em = HEADING_FONT};
    const double length = size.x - LIMIT_AFTER_COLUMNS;
    axis.layer_pitch = length / (axis.scale.count + axis.scale.has_waiting);
    axis.layer_pitch = MAX((length - waiting_pitch(&axis)) / axis.scale.count, 0.1);
    axis.slot_pitch = MAX(size.y - headings_depth(&axis), 1) / (axis.scale.breadth + 1);
    axis.first_slot = headings_depth(&axis) + axis.slot_pitch;
    if (g->detail == DETAIL_DOTS)
        geometry_size_dots(g, 2.6 * MIN(axis.slot_pitch, axis.layer_pitch));
    g->size = size;
    g->area = (extent){{0, headings_depth(&axis)}, size};
    return axis;
}

static double layer_middle(const hop_axis *axis, double layer)
{
    return layer * axis->layer_pitch +
           (layer == axis->scale.count ? waiting_pitch(axis) : axis->layer_pitch) / 2;
}

vec hop_axis_point(const hop_axis *axis, vec point)
{
    return oriented(axis, layer_middle(axis, point.x),
                    axis->first_slot + (point.y * axis->scale.breadth - 0.5) * axis->slot_pitch);
}

static void draw_heading(const hop_axis *axis, hcst_hops layer, const char *string, font f,
                         display_list *d)
{
    display_list_add_shape(
        d, (shape){.at = oriented(axis, layer_middle(axis, layer), headings_depth(axis) / 2),
                   .size = text_metrics_size(string, f),
                   .font = f,
                   .string = display_list_store(d, string),
                   .classes = display_list_store(d, "decor rank")});
}

hcst_hops hop_axis_stride(double layer_pitch, double needed)
{
    hcst_hops stride = 1;
    for (int i = 0; stride * layer_pitch < needed; i++)
        stride = i % 3 == 1 ? stride / 2 * 5 : stride * 2;
    return stride;
}

void hop_axis_draw(const hop_axis *axis, const geometry *g, const theme *look, const char *unit,
                   display_list *d)
{
    const double breadth = axis->columns ? g->size.y : g->size.x;
    const hcst_hops count = axis->scale.count, limit_layer = axis->scale.limit;
    const font plain = {look->muted, axis->em, false};
    const hcst_hops stride = hop_axis_stride(
        axis->layer_pitch, axis->em * (axis->columns ? 4 + 0.7 * log10(count) : 1.4));
    char string[24];
    for (hcst_hops layer = 0; layer < count; layer += stride) {
        const double middle = layer_middle(axis, layer);
        const double band = MIN(stride, count - layer) * axis->layer_pitch;
        const double band_middle = layer * axis->layer_pitch + band / 2;
        if (layer % (2 * stride) == 0)
            display_list_add_line(d, oriented(axis, band_middle, 0),
                                  oriented(axis, band_middle, breadth),
                                  (pen){look->band, band, DASH_SOLID}, "decor band");
        const double to_edge = MIN(middle, count * axis->layer_pitch - middle);
        snprintf(string, sizeof string, "%s %d", unit, layer);
        const bool clear_of_limit = limit_layer == HCST_NONE || abs(limit_layer - layer) >= stride;
        if (clear_of_limit && to_edge >= axis->em * (axis->columns ? 2 : 0.6))
            draw_heading(axis, layer, string, plain, d);
    }
    if (axis->scale.has_waiting)
        draw_heading(axis, count, "waiting", plain, d);
    if (limit_layer == HCST_NONE)
        return;
    const double edge = (limit_layer + 1) * axis->layer_pitch;
    display_list_add_line(d, oriented(axis, edge, 0), oriented(axis, edge, breadth),
                          (pen){look->alarm, 1.6, DASH_DASHED}, "decor limit");
    snprintf(string, sizeof string, "H = %d", g->instance->hops);
    font bold = {look->alarm, axis->em, true};
    const double space = MAX(axis->columns ? axis->layer_pitch : 0, axis->em * HEADING_WIDTH);
    bold.size *= MIN(1, (space - 4) / text_metrics_size(string, bold).x);
    draw_heading(axis, limit_layer, string, bold, d);
    if (axis->columns) { /* keep a narrow column's heading left of the line */
        shape *const heading = &d->shapes[d->shape_count - 1];
        heading->at.x = MIN(heading->at.x, edge - heading->size.x / 2 - 2);
    }
}
