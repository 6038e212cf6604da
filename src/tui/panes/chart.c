/* Draws the chart of cost against H in braille, with a marker for each heuristic. */
#include "tui/draw/canvas.h"
#include "tui/panes/scores.h"

#define WIDEST_PLOT 140
#define FEW_ROWS 8    /* In a plot of up to this many rows, every row may have a tick. */
#define ROWS_AROUND 3 /* The title has one row, and the axis of H two. */

const chart_look chart_looks[CHART_SERIES] = {{PLAIN, "□"},  {GREEN, "◆"}, {ORANGE, "○"},
                                              {PURPLE, "◇"}, {BLUE, "●"},  {RED, "■"}};

typedef struct {
    cost_chart chart;
    rect area; /* The area of the curves, without the axes. */
} cost_plot;

/* Returns the height of a cost, rounded to the middle of a row. Markers can only be there, and if
 * lines were not rounded too, a marker could seem to be below the optimum. */
static double row_of(const cost_plot *p, hcst_cost cost)
{
    const double share = (double)(p->chart.high - cost) / (double)(p->chart.high - p->chart.low);
    return round(share * (p->area.height - 1)) + 0.5;
}

static int column_of(const cost_plot *p, int point)
{
    return (2 * point + 1) * p->area.width / (2 * p->chart.count);
}

/* Each heuristic has a column of its own, so that equal costs do not hide one another. */
static dot point_of(const cost_plot *p, int point, int series)
{
    const int shift = series == CHART_OPTIMUM ? 0 : series - HCST_PAPER_HEURISTICS / 2;
    return (dot){(column_of(p, point) + shift + 0.5) * DOTS_ACROSS,
                 row_of(p, p->chart.costs[point][series]) * DOTS_DOWN};
}

/* Draws the optimum's line. It is horizontal under the markers of each H, so that an optimum with
 * no neighbours shows too. */
static void draw_optimum(canvas *c, const cost_plot *p)
{
    const line_style line = {chart_looks[CHART_OPTIMUM].colour, CHART_OPTIMUM, 1, 1, true, '='};
    const dot half = {(HCST_PAPER_HEURISTICS + 1) * DOTS_ACROSS / 2.0, 0};
    for (int i = 0; i < p->chart.count; i++) {
        if (p->chart.costs[i][CHART_OPTIMUM] == HCST_NONE)
            continue;
        const dot at = point_of(p, i, CHART_OPTIMUM);
        canvas_line(c, vec_sub(at, half), vec_add(at, half), line);
        if (i > 0 && p->chart.costs[i - 1][CHART_OPTIMUM] != HCST_NONE)
            canvas_line(c, vec_add(point_of(p, i - 1, CHART_OPTIMUM), half), vec_sub(at, half),
                        line);
    }
}

static void draw_curves(screen *out, const cost_plot *p)
{
    canvas c;
    canvas_init(&c, out, p->area);
    for (int h = 0; h < HCST_PAPER_HEURISTICS; h++)
        for (int i = 1; i < p->chart.count; i++)
            canvas_line(&c, point_of(p, i - 1, h), point_of(p, i, h),
                        (line_style){chart_looks[h].colour, (uint8_t)h, 1, 2, false, '.'});
    draw_optimum(&c, p);
    canvas_finish(&c);
    for (int h = 0; h < HCST_PAPER_HEURISTICS; h++) {
        for (int i = 0; i < p->chart.count; i++) {
            const dot at = point_of(p, i, h);
            screen_pen marker =
                pen_at(out, p->area, (int)at.x / DOTS_ACROSS, (int)at.y / DOTS_DOWN);
            pen_put(&marker, chart_looks[h].colour | BOLD, chart_looks[h].marker);
        }
    }
}

static void draw_cost_axis(screen *out, rect area, const cost_plot *p, const hcst_graph *graph)
{
    const int axis = p->area.x - area.x - 1;
    screen_pen pen = pen_at(out, area, 0, 0);
    pen_field(&pen, PLAIN, "cost", -axis);
    for (int row = 0; row < p->area.height; row++) {
        pen = pen_at(out, area, axis, row + 1);
        pen_put(&pen, FAINT, "│");
    }
    for (hcst_cost cost = p->chart.low; cost <= p->chart.high; cost += p->chart.tick) {
        pen = pen_at(out, area, 0, 1 + (int)row_of(p, cost));
        pen_field(&pen, PLAIN, hcst_graph_cost(graph, cost).text, -axis);
        pen_put(&pen, FAINT, "┤");
    }
}

static void draw_hop_axis(screen *out, rect area, const cost_plot *p)
{
    const rect axis = {p->area.x - 1, p->area.y + p->area.height, p->area.width + 1, 2};
    screen_pen pen = pen_at(out, axis, 0, 0);
    pen_put(&pen, FAINT, "└");
    pen_fill(&pen, FAINT, "─");
    for (int i = 0; i < p->chart.count; i++) {
        const hcst_hops hops = p->chart.first + i;
        pen = pen_at(out, axis, 1 + column_of(p, i), 0);
        pen_put(&pen, FAINT, "┬");
        pen = pen_at(out, axis, column_of(p, i), 1);
        pen_printf(&pen, hops == p->chart.present ? BOLD | REVERSE : PLAIN, " %d ", hops);
    }
    pen = pen_at(out, area, 1, area.height - 1);
    pen_put(&pen, PLAIN, "hop limit H");
}

static void draw_title(screen_pen *pen, const cost_chart *chart)
{
    pen_put(pen, BOLD, "Cost as H varies   ");
    pen_put(pen, chart_looks[CHART_OPTIMUM].colour | BOLD, "⠶⠶");
    pen_printf(pen, PLAIN, " %s  ", chart->names[CHART_OPTIMUM]);
    pen_put(pen, FAINT, chart->remark);
}

void chart_draw(screen *out, rect area, const run_set *runs)
{
    const hcst_graph *const graph = runs->problem->graph;
    const int rows = area.height - ROWS_AROUND;
    cost_plot p = {.chart = chart_of(runs, MAX((rows + 1) / 2, MIN(rows, FEW_ROWS)))};
    const int margin = MAX(screen_measure(out, hcst_graph_cost(graph, p.chart.high).text) + 2,
                           screen_measure(out, " hop limit H"));
    p.area = (rect){area.x + margin, area.y + 1, MIN(area.width - margin - 1, WIDEST_PLOT), rows};
    screen_pen title = pen_at(out, area, margin + 2, 0);
    draw_title(&title, &p.chart);
    draw_cost_axis(out, area, &p, graph);
    draw_hop_axis(out, area, &p);
    draw_curves(out, &p);
}
