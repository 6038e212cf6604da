#include "render/experiment_plot.h"

#include "analysis/experiment/statistics.h"
#include "render/backends/svg.h"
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

/* Okabe and Ito's colours. Shapes and dashes repeat the difference. */
typedef struct {
    colour ink;
    form_kind form;
    dash_kind dash;
    bool hollow;
} series_look;

static const series_look looks[] = {
    {0x1F2933FF, FORM_BOX, DASH_SOLID, false},     {0xE69F00FF, FORM_OVAL, DASH_DASHED, true},
    {0xCC79A7FF, FORM_BOX, DASH_DASHED, true},     {0x009E73FF, FORM_DIAMOND, DASH_DOTTED, false},
    {0x0072B2FF, FORM_OVAL, DASH_SOLID, false},    {0xD55E00FF, FORM_DIAMOND, DASH_SOLID, true},
    {0x56B4E9FF, FORM_DIAMOND, DASH_DASHED, false}};

/* All the cells that share an H. */
typedef struct {
    hcst_hops hops;
    double at;           /* from 0 to 1, along the axis */
    standing *standings; /* by place */
} column;

typedef struct {
    const experiment *experiment;
    column *columns;
    size_t column_count;
    drawing page;
    text words;
} plot;

typedef struct {
    bool shows_gain;
    double left;
    double low, high, step; /* of the upright axis */
} panel;

static font type_of(double size, bool strong)
{
    return (font){strong ? light_theme.ink : light_theme.muted, size, strong};
}

/* No limit stands a quarter of the axis beyond the highest H. */
static void gather_columns(plot *p)
{
    const experiment *const e = p->experiment;
    p->columns = NEW(column, e->cell_count);
    double span = 0;
    for (hcst_hops hops = 0; (hops = statistics_next_hops(e, hops)) != HCST_NONE;) {
        column *const c = &p->columns[p->column_count++];
        *c = (column){.hops = hops, .standings = NEW(standing, e->algorithm_count)};
        c->at = span = hops == HCST_NO_LIMIT ? span + MAX(span / 3, 1) : hops - p->columns[0].hops;
        for (size_t place = 0; place < e->algorithm_count; place++)
            c->standings[place] = statistics_standing(e, (pool){.hops = hops}, place);
    }
    for (size_t i = 0; i < p->column_count; i++)
        p->columns[i].at = p->column_count > 1 ? p->columns[i].at / span : 0.5;
}

static estimate point_of(const panel *frame, const column *c, size_t place)
{
    const estimate found = frame->shows_gain ? c->standings[place].gain : c->standings[place].cost;
    return (estimate){isnan(found.value) ? 0 : found.value, isnan(found.margin) ? 0 : found.margin};
}

/* Steps of 1, 2 or 5 times a power of ten that cover every interval. */
static void choose_scale(const plot *p, panel *frame)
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

static vec place_at(const panel *frame, double at, double value)
{
    return (vec){frame->left + INSET + at * (PANEL_WIDTH - 2 * INSET),
                 PANEL_TOP + PANEL_HEIGHT * (frame->high - value) / (frame->high - frame->low)};
}

/* Writes the plot's words, and empties them. `side` is -1 to end at `at`, 0 to centre there and 1
 * to start there. Returns their width. */
static double write_words(plot *p, vec at, int side, font f)
{
    at.x += (side - 1) * words_size(text_string(&p->words), f).x / 2;
    const double width = drawing_words(&p->page, at, f, text_string(&p->words), "decor words");
    text_clear(&p->words);
    return width;
}

/* Draws the upright axis with its labels from `frame->left`, which then moves past them. */
static void draw_scale(plot *p, panel *frame)
{
    const font small = type_of(10, false);
    const int decimals = (int)MAX(0, -floor(log10(frame->step) + 1e-9));
    const long ticks = lrint((frame->high - frame->low) / frame->step);
    text_addf(&p->words, "-%.*f", decimals, MAX(frame->high, -frame->low));
    frame->left += words_size(text_string(&p->words), small).x + 4;
    text_clear(&p->words);
    for (long tick = 0; tick <= ticks; tick++) {
        const double value = (round(frame->low / frame->step) + (double)tick) * frame->step;
        const double y = place_at(frame, 0, value).y;
        drawing_line(&p->page, (vec){frame->left, y}, (vec){frame->left + PANEL_WIDTH, y},
                     (pen){light_theme.rule, 0.8, DASH_SOLID}, "decor grid");
        text_addf(&p->words, "%.*f", decimals, value);
        write_words(p, (vec){frame->left - 6, y}, -1, small);
    }
}

static void draw_hops(plot *p, const panel *frame)
{
    const double bottom = PANEL_TOP + PANEL_HEIGHT;
    double free_from = -INFINITY;
    for (const column *c = p->columns; c < p->columns + p->column_count; c++) {
        const double x = place_at(frame, c->at, 0).x;
        drawing_line(&p->page, (vec){x, bottom}, (vec){x, bottom + 4},
                     (pen){light_theme.muted, 0.8, DASH_SOLID}, "decor tick");
        if (x < free_from)
            continue;
        text_addf(&p->words, c->hops == HCST_NO_LIMIT ? "none" : "%d", c->hops);
        free_from = x + write_words(p, (vec){x, bottom + 14}, 0, type_of(10, false)) + 8;
    }
    text_add(&p->words, "Hop limit H");
    write_words(p, (vec){frame->left + PANEL_WIDTH / 2, bottom + 32}, 0, type_of(11, false));
}

static const series_look *look_of(const plot *p, size_t place)
{
    return &looks[p->experiment->algorithms[place] % COUNT_OF(looks)];
}

static void draw_marker(plot *p, const series_look *look, vec at)
{
    const double size = look->form == FORM_DIAMOND ? 1.3 * MARKER : MARKER;
    drawing_stamp(&p->page, (stamp){.at = at,
                                    .size = {size, size},
                                    .form = look->form,
                                    .outline = {look->ink, 1.3, DASH_SOLID},
                                    .fill = look->hollow ? light_theme.paper : look->ink,
                                    .font = type_of(10, false),
                                    .classes = drawing_keep(&p->page, "decor point")});
}

static void draw_series(plot *p, const panel *frame, size_t place)
{
    const series_look *const look = look_of(p, place);
    vec before = {0};
    for (const column *c = p->columns; c < p->columns + p->column_count; c++) {
        const estimate point = point_of(frame, c, place);
        const vec at = place_at(frame, c->at, point.value);
        const vec top = place_at(frame, c->at, point.value + point.margin);
        if (c > p->columns)
            drawing_line(&p->page, before, at, (pen){look->ink, 1.6, look->dash}, "decor series");
        if (at.y - top.y > MARKER / 2)
            drawing_line(&p->page, top, (vec){at.x, 2 * at.y - top.y},
                         (pen){look->ink, 1, DASH_SOLID}, "decor interval");
        draw_marker(p, look, at);
        before = at;
    }
}

/* Returns its right edge. */
static double draw_panel(plot *p, panel frame)
{
    if (frame.shows_gain)
        text_addf(&p->words, "Improvement over %s, %%",
                  algorithm_title(p->experiment->algorithms[0]));
    else
        text_add(&p->words, "Mean cost");
    write_words(p, (vec){frame.left, PANEL_TOP - 20}, 1, type_of(12, true));
    choose_scale(p, &frame);
    draw_scale(p, &frame);
    draw_hops(p, &frame);
    for (size_t place = 0; place < p->experiment->algorithm_count; place++)
        draw_series(p, &frame, place);
    return frame.left + PANEL_WIDTH;
}

static void draw_legend(plot *p, double y)
{
    double x = MARGIN;
    for (size_t place = 0; place < p->experiment->algorithm_count; place++) {
        const series_look *const look = look_of(p, place);
        drawing_line(&p->page, (vec){x, y}, (vec){x + 30, y}, (pen){look->ink, 1.6, look->dash},
                     "decor legend");
        draw_marker(p, look, (vec){x + 15, y});
        text_add(&p->words, algorithm_title(p->experiment->algorithms[place]));
        x += 48 + write_words(p, (vec){x + 36, y}, 1, (font){light_theme.ink, 11, false});
    }
}

static void draw_heading(plot *p)
{
    const experiment *const e = p->experiment;
    size_t graphs = 0;
    int64_t vectors = 0;
    for (const cell *c = e->cells; c < e->cells + e->cell_count; c++) {
        graphs += c == e->cells || c->subject != c[-1].subject;
        vectors += c->vector_count;
    }
    text_add(&p->words, "Mean cost against H on ");
    if (graphs == 1)
        words_shorten(&p->words, e->cells[0].subject->name, type_of(15, true), PANEL_WIDTH / 2.5);
    else
        text_addf(&p->words, "%zu graphs", graphs);
    p->page.title = drawing_keep(&p->page, text_string(&p->words));
    write_words(p, (vec){MARGIN, 26}, 1, type_of(15, true));
    text_addf(&p->words, "%lld vector%s, %s reading; bars are 95 %% intervals", (long long)vectors,
              plural(vectors), hcst_reading_name(e->options.reading));
    p->page.description = drawing_keep(&p->page, text_string(&p->words));
    write_words(p, (vec){MARGIN, 46}, 1, type_of(11, false));
}

hcst_status plot_experiment(const experiment *e, text *svg, hcst_error *error)
{
    plot p = {.experiment = e, .page.paper = light_theme.paper};
    gather_columns(&p);
    draw_heading(&p);
    draw_legend(&p, 72);
    double right = draw_panel(&p, (panel){.left = MARGIN});
    if (e->algorithm_count > 1)
        right = draw_panel(&p, (panel){.shows_gain = true, .left = right + 1.5 * MARGIN});
    p.page.size = (vec){right + MARGIN, PANEL_TOP + PANEL_HEIGHT + 32 + MARGIN};

    svg_memory memory = {0};
    text_add(svg, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    const hcst_status status = svg_render(&p.page, &memory, svg, error);
    svg_memory_free(&memory);
    for (size_t i = 0; i < p.column_count; i++)
        free(p.columns[i].standings);
    free(p.columns);
    drawing_free(&p.page);
    text_free(&p.words);
    return status;
}
