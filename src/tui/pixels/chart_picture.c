/* Draws the axes, and a line with markers for each series, in the colours that the scoreboard's
 * table gives them. */
#include "tui/pixels/chart_picture.h"

#include <stdio.h>

#include "render/picture/text_metrics.h"
#include "tui/state/chart.h"

#define TEXT_SIZE 11.5 /* points, as are the rest */
#define MARKER 8.0
#define TICK_ROOM 34.0
#define TOP_MARGIN 28.0
#define BOTTOM_MARGIN 36.0
#define WIDEST_PLOT 1100.0

typedef struct {
    edge_role like; /* The series has this edge role's colour. EDGE_UNUSED means the text colour. */
    shape_type kind;
    bool hollow;
    dash_kind dash;
} series_style;

static const series_style styles[CHART_SERIES] = {
    {EDGE_UNUSED, SHAPE_BOX, true, DASH_SOLID},   {EDGE_ADDED, SHAPE_DIAMOND, false, DASH_SOLID},
    {EDGE_OFFERED, SHAPE_OVAL, true, DASH_SOLID}, {EDGE_RIVAL, SHAPE_DIAMOND, true, DASH_SOLID},
    {EDGE_TREE, SHAPE_OVAL, false, DASH_SOLID},   {EDGE_UNUSED, SHAPE_BOX, false, DASH_DASHED}};

typedef struct {
    cost_chart chart;
    const hcst_graph *graph;
    const theme *look;
    extent plot;
} chart_painter;

static pen series_pen(const chart_painter *p, int series)
{
    const series_style own = styles[series];
    const colour ink = series == CHART_OPTIMUM   ? p->look->muted
                       : own.like == EDGE_UNUSED ? p->look->ink
                                                 : p->look->edges[own.like].line.ink;
    return (pen){ink, 1.8, own.dash};
}

static void add_marker(const chart_painter *p, int series, vec at, display_list *d)
{
    const series_style own = styles[series];
    const colour ink = series_pen(p, series).ink;
    const double side = own.kind == SHAPE_DIAMOND ? 1.25 * MARKER
                        : own.kind == SHAPE_BOX   ? 0.9 * MARKER
                                                  : MARKER;
    display_list_add_shape(d, (shape){.at = at,
                                      .size = {side, side},
                                      .kind = own.kind,
                                      .outline = {ink, 1.4, DASH_SOLID},
                                      .fill = own.hollow ? p->look->paper : ink});
}

/* `side` is -1 for text that ends at `at`, 0 for text centred there and 1 for text that starts
 * there. Returns its width. */
static double add_words(display_list *d, vec at, int side, font f, const char *string)
{
    at.x += (side - 1) * text_metrics_size(string, f).x / 2;
    return display_list_add_text(d, at, f, string, "");
}

static double column_width(const chart_painter *p)
{
    return extent_size(p->plot).x / p->chart.count;
}

static vec place_of(const chart_painter *p, int point, hcst_cost cost)
{
    const double share = (double)(cost - p->chart.low) / (double)(p->chart.high - p->chart.low);
    return (vec){p->plot.low.x + (point + 0.5) * column_width(p),
                 p->plot.high.y - share * extent_size(p->plot).y};
}

static void draw_axes(const chart_painter *p, display_list *d)
{
    const font plain = {p->look->muted, TEXT_SIZE, false}, bold = {p->look->ink, TEXT_SIZE, true};
    const extent plot = p->plot;
    add_words(d, (vec){8, TOP_MARGIN / 3}, 1, bold, "Cost of the tree");
    add_words(d, (vec){plot.high.x, TOP_MARGIN / 3}, -1, plain, p->chart.remark);
    add_words(d, (vec){extent_centre(plot).x, plot.high.y + 28}, 0, bold, "Hop limit H");
    for (hcst_cost cost = p->chart.low; cost <= p->chart.high; cost += p->chart.tick) {
        const double y = place_of(p, 0, cost).y;
        display_list_add_line(d, (vec){plot.low.x, y}, (vec){plot.high.x, y},
                              (pen){p->look->rule, 1, DASH_SOLID}, "");
        add_words(d, (vec){plot.low.x - 6, y}, -1, plain, hcst_graph_cost(p->graph, cost).text);
    }
    for (int i = 0; i < p->chart.count; i++) {
        const bool present = p->chart.first + i == p->chart.present;
        const vec foot = place_of(p, i, p->chart.low);
        char number[16];
        snprintf(number, sizeof number, "%d", p->chart.first + i);
        add_words(d, (vec){foot.x, foot.y + 13}, 0, present ? bold : plain, number);
        if (present)
            display_list_add_line(d, foot, (vec){foot.x, plot.low.y},
                                  (pen){p->look->band, column_width(p), DASH_SOLID}, "");
    }
}

/* Each series stands a little to one side, so that equal costs do not hide one another. */
static void draw_series(const chart_painter *p, int series, display_list *d)
{
    const double pitch = MIN(MARKER + 2, column_width(p) / (CHART_SERIES + 1));
    const vec aside = {(series - (CHART_SERIES - 1) / 2.0) * pitch, 0};
    vec before = NO_POINT;
    for (int i = 0; i < p->chart.count; i++) {
        const hcst_cost cost = p->chart.costs[i][series];
        const vec at = cost == HCST_NONE ? NO_POINT : vec_add(place_of(p, i, cost), aside);
        if (vec_is_point(at) && vec_is_point(before))
            display_list_add_line(d, before, at, series_pen(p, series), "");
        if (vec_is_point(at))
            add_marker(p, series, at, d);
        before = at;
    }
}

static void draw_legend(const chart_painter *p, display_list *d)
{
    vec at = {p->plot.low.x, d->size.y / 2};
    for (int series = 0; series < CHART_SERIES; series++) {
        display_list_add_line(d, at, (vec){at.x + 28, at.y}, series_pen(p, series), "");
        add_marker(p, series, (vec){at.x + 14, at.y}, d);
        at.x += 46 + add_words(d, (vec){at.x + 33, at.y}, 1, (font){p->look->ink, 10.5, false},
                               p->chart.names[series]);
    }
}

void chart_picture_draw(const run_set *runs, const theme *look, vec size, double legend_height,
                        window_picture *picture)
{
    const double height = MAX(size.y - TOP_MARGIN - BOTTOM_MARGIN, 1);
    chart_painter p = {chart_of(runs, 1 + (int)(height / TICK_ROOM)), runs->problem->graph,
                       .look = look};
    const hcst_cost_text widest = hcst_graph_cost(p.graph, p.chart.high);
    const double left = 22 + text_metrics_size(widest.text, (font){.size = TEXT_SIZE}).x;
    p.plot =
        (extent){{left, TOP_MARGIN}, {MIN(size.x - 12, left + WIDEST_PLOT), TOP_MARGIN + height}};
    window_picture_start(picture, size, legend_height, look->paper);
    draw_axes(&p, &picture->body);
    for (int series = 0; series < CHART_SERIES; series++)
        draw_series(&p, series, &picture->body);
    draw_legend(&p, &picture->legend);
}
