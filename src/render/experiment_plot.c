/* Draws the axes, the lines and the confidence intervals of an experiment's plot as a display
 * list. */
#include "render/experiment_plot.h"

#include "analysis/experiment/statistics.h"
#include "render/backends/backend.h"
#include "render/picture/text_metrics.h"
#include "render/picture/theme.h"
#include "util/alloc.h"

#define PANEL_WIDTH 320.0
#define PANEL_HEIGHT 250.0
#define MARGIN 20.0
#define PANEL_TOP 122.0
#define INSET 16.0 /* between a panel's side and its outermost points */
#define TICKS 5
#define MARKER 7.0

/* How one algorithm's series looks. The colours are Okabe and Ito's, and each series also has
 * its own shape and dashes. */
typedef struct {
    colour ink;
    shape_type kind;
    dash_kind dash;
    bool hollow;
} series_look;

static const series_look looks[] = {
    {0x1F2933FF, SHAPE_BOX, DASH_SOLID, false},     {0xE69F00FF, SHAPE_OVAL, DASH_DASHED, true},
    {0xCC79A7FF, SHAPE_BOX, DASH_DASHED, true},     {0x009E73FF, SHAPE_DIAMOND, DASH_DOTTED, false},
    {0x0072B2FF, SHAPE_OVAL, DASH_SOLID, false},    {0xD55E00FF, SHAPE_DIAMOND, DASH_SOLID, true},
    {0x56B4E9FF, SHAPE_DIAMOND, DASH_DASHED, false}};

/* The results for one value of H, pooled over all the graphs and values of K. */
typedef struct {
    hcst_hops hops;
    double at;              /* from 0 to 1, along the axis */
    algorithm_means *means; /* one for each algorithm */
} plot_column;

typedef struct {
    const experiment *experiment;
    plot_column *columns;
    size_t column_count;
    display_list page;
    text string;
} plotter;

typedef struct {
    bool shows_gain;
    double left;
    double low, high, step; /* of the vertical axis */
} plot_panel;

static font font_of(double size, bool strong)
{
    return (font){strong ? light_theme.ink : light_theme.muted, size, strong};
}

/* Makes a column for each H. The column for no limit is at the right end, a quarter of the axis
 * beyond the highest H. */
static void gather_columns(plotter *p)
{
    const experiment *const e = p->experiment;
    p->columns = NEW(plot_column, e->cell_count);
    double span = 0;
    for (hcst_hops hops = 0; (hops = statistics_next_hops(e, hops)) != HCST_NONE;) {
        plot_column *const c = &p->columns[p->column_count++];
        *c = (plot_column){.hops = hops, .means = NEW(algorithm_means, e->algorithm_count)};
        c->at = span = hops == HCST_NO_LIMIT ? span + MAX(span / 3, 1) : hops - p->columns[0].hops;
        for (size_t place = 0; place < e->algorithm_count; place++)
            c->means[place] = statistics_means(e, (pool){.hops = hops}, place);
    }
    for (size_t i = 0; i < p->column_count; i++)
        p->columns[i].at = p->column_count > 1 ? p->columns[i].at / span : 0.5;
}

static estimate point_of(const plot_panel *frame, const plot_column *c, size_t place)
{
    const estimate found = frame->shows_gain ? c->means[place].gain : c->means[place].cost;
    return (estimate){isnan(found.value) ? 0 : found.value, isnan(found.margin) ? 0 : found.margin};
}

/* Chooses a vertical axis that covers every confidence interval, in steps of 1, 2 or 5 times a
 * power of ten. */
static void choose_scale(const plotter *p, plot_panel *frame)
{
    double low = INFINITY, high = -INFINITY;
    for (size_t i = 0; i < p->column_count; i++) {
        for (size_t place = 0; place < p->experiment->algorithm_count; place++) {
            const estimate point = point_of(frame, &p->columns[i], place);
            low = MIN(low, point.value - point.margin);
            high = MAX(high, point.value + point.margin);
        }
    }
    const double span = MAX(high - low, fabs(high) / 1e4), rough = (span > 0 ? span : 1) / TICKS;
    const double power = pow(10, floor(log10(rough))), times = rough / power;
    frame->step = power * (times <= 1 ? 1 : times <= 2 ? 2 : times <= 5 ? 5 : 10);
    frame->low = floor(low / frame->step) * frame->step;
    frame->high = MAX(ceil(high / frame->step) * frame->step, frame->low + frame->step);
}

static vec place_at(const plot_panel *frame, double at, double value)
{
    return (vec){frame->left + INSET + at * (PANEL_WIDTH - 2 * INSET),
                 PANEL_TOP + PANEL_HEIGHT * (frame->high - value) / (frame->high - frame->low)};
}

/* Draws `p->string`, empties it and returns its width. `side` is -1 for text that ends at `at`, 0
 * for text centred there and 1 for text that starts there. */
static double write_string(plotter *p, vec at, int side, font f)
{
    at.x += (side - 1) * text_metrics_size(text_string(&p->string), f).x / 2;
    const double width =
        display_list_add_text(&p->page, at, f, text_string(&p->string), "decor words");
    text_clear(&p->string);
    return width;
}

/* Draws the numbers and the grid lines of the vertical axis. The numbers start at `frame->left`,
 * which is then moved to the right of them. */
static void draw_scale(plotter *p, plot_panel *frame)
{
    const font small = font_of(10, false);
    const int decimals = (int)MAX(0, -floor(log10(frame->step) + 1e-9));
    const long ticks = lrint((frame->high - frame->low) / frame->step);
    text_addf(&p->string, "-%.*f", decimals, MAX(frame->high, -frame->low));
    frame->left += text_metrics_size(text_string(&p->string), small).x + 4;
    text_clear(&p->string);
    for (long tick = 0; tick <= ticks; tick++) {
        const double value = (round(frame->low / frame->step) + (double)tick) * frame->step;
        const double y = place_at(frame, 0, value).y;
        display_list_add_line(&p->page, (vec){frame->left, y}, (vec){frame->left + PANEL_WIDTH, y},
                              (pen){light_theme.rule, 0.8, DASH_SOLID}, "decor grid");
        text_addf(&p->string, "%.*f", decimals, value);
        write_string(p, (vec){frame->left - 6, y}, -1, small);
    }
}

static void draw_hops(plotter *p, const plot_panel *frame)
{
    const double bottom = PANEL_TOP + PANEL_HEIGHT;
    double free_from = -INFINITY;
    for (const plot_column *c = p->columns; c < p->columns + p->column_count; c++) {
        const double x = place_at(frame, c->at, 0).x;
        display_list_add_line(&p->page, (vec){x, bottom}, (vec){x, bottom + 4},
                              (pen){light_theme.muted, 0.8, DASH_SOLID}, "decor tick");
        if (x < free_from)
            continue;
        text_addf(&p->string, c->hops == HCST_NO_LIMIT ? "none" : "%d", c->hops);
        free_from = x + write_string(p, (vec){x, bottom + 14}, 0, font_of(10, false)) + 8;
    }
    text_add(&p->string, "Hop limit H");
    write_string(p, (vec){frame->left + PANEL_WIDTH / 2, bottom + 32}, 0, font_of(11, false));
}

static const series_look *look_of(const plotter *p, size_t place)
{
    return &looks[p->experiment->algorithms[place] % COUNT_OF(looks)];
}

static void draw_marker(plotter *p, const series_look *look, vec at)
{
    const double size = look->kind == SHAPE_DIAMOND ? 1.3 * MARKER : MARKER;
    display_list_add_shape(&p->page,
                           (shape){.at = at,
                                   .size = {size, size},
                                   .kind = look->kind,
                                   .outline = {look->ink, 1.3, DASH_SOLID},
                                   .fill = look->hollow ? light_theme.paper : look->ink,
                                   .font = font_of(10, false),
                                   .classes = display_list_store(&p->page, "decor point")});
}

static void draw_series(plotter *p, const plot_panel *frame, size_t place)
{
    const series_look *const look = look_of(p, place);
    vec before = {0};
    for (const plot_column *c = p->columns; c < p->columns + p->column_count; c++) {
        const estimate point = point_of(frame, c, place);
        const vec at = place_at(frame, c->at, point.value);
        const vec top = place_at(frame, c->at, point.value + point.margin);
        if (c > p->columns)
            display_list_add_line(&p->page, before, at, (pen){look->ink, 1.6, look->dash},
                                  "decor series");
        if (at.y - top.y > MARKER / 2)
            display_list_add_line(&p->page, top, (vec){at.x, 2 * at.y - top.y},
                                  (pen){look->ink, 1, DASH_SOLID}, "decor interval");
        draw_marker(p, look, at);
        before = at;
    }
}

/* Returns the panel's right edge. */
static double draw_panel(plotter *p, plot_panel frame)
{
    if (frame.shows_gain)
        text_addf(&p->string, "Improvement over %s, %%",
                  algorithm_title(p->experiment->algorithms[0]));
    else
        text_add(&p->string, "Mean cost");
    write_string(p, (vec){frame.left, PANEL_TOP - 20}, 1, font_of(12, true));
    choose_scale(p, &frame);
    draw_scale(p, &frame);
    draw_hops(p, &frame);
    for (size_t place = 0; place < p->experiment->algorithm_count; place++)
        draw_series(p, &frame, place);
    return frame.left + PANEL_WIDTH;
}

static void draw_legend(plotter *p, double y)
{
    double x = MARGIN;
    for (size_t place = 0; place < p->experiment->algorithm_count; place++) {
        const series_look *const look = look_of(p, place);
        display_list_add_line(&p->page, (vec){x, y}, (vec){x + 30, y},
                              (pen){look->ink, 1.6, look->dash}, "decor legend");
        draw_marker(p, look, (vec){x + 15, y});
        text_add(&p->string, algorithm_title(p->experiment->algorithms[place]));
        x += 48 + write_string(p, (vec){x + 36, y}, 1, (font){light_theme.ink, 11, false});
    }
}

static void draw_heading(plotter *p)
{
    const experiment *const e = p->experiment;
    size_t graphs = 0;
    int64_t vectors = 0;
    for (const experiment_cell *c = e->cells; c < e->cells + e->cell_count; c++) {
        graphs += c == e->cells || c->source != c[-1].source;
        vectors += c->vector_count;
    }
    text_add(&p->string, "Mean cost against H on ");
    if (graphs == 1)
        text_metrics_shorten(&p->string, e->cells[0].source->name, font_of(15, true),
                             PANEL_WIDTH / 2.5);
    else
        text_addf(&p->string, "%zu graphs", graphs);
    p->page.title = display_list_store(&p->page, text_string(&p->string));
    write_string(p, (vec){MARGIN, 26}, 1, font_of(15, true));
    text_addf(&p->string, "%lld vector%s, %s reading; bars are 95 %% intervals", (long long)vectors,
              plural(vectors), hcst_reading_name(e->options.reading));
    p->page.description = display_list_store(&p->page, text_string(&p->string));
    write_string(p, (vec){MARGIN, 46}, 1, font_of(11, false));
}

hcst_status experiment_plot(const experiment *e, text *svg, hcst_error *error)
{
    plotter p = {.experiment = e, .page.paper = light_theme.paper};
    gather_columns(&p);
    draw_heading(&p);
    draw_legend(&p, 72);
    double right = draw_panel(&p, (plot_panel){.left = MARGIN});
    if (e->algorithm_count > 1)
        right = draw_panel(&p, (plot_panel){.shows_gain = true, .left = right + 1.5 * MARGIN});
    p.page.size = (vec){right + MARGIN, PANEL_TOP + PANEL_HEIGHT + 32 + MARGIN};

    backend_context context = {0};
    const hcst_status status = svg_backend.write(&p.page, &context, svg, error);
    svg_cache_free(&context.cache);
    for (size_t i = 0; i < p.column_count; i++)
        free(p.columns[i].means);
    free(p.columns);
    display_list_free(&p.page);
    text_free(&p.string);
    return status;
}
