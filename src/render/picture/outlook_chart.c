/* Draws the outlook as a staircase above a dashed line at the optimum. Each phase has its own
 * staircase. The outlook drops to the optimum when a phase starts afresh, and a joined line would
 * show that as a gain. */
#include "render/picture/outlook_chart.h"

#include "render/narration/blame.h"
#include "render/picture/page.h"
#include "render/picture/text_metrics.h"

#define TYPE 10.0  /* points, as are the rest */
#define ABOVE 19.0 /* room for the amounts */
#define BELOW 18.0 /* room for the titles of the phases */

typedef struct {
    const blame_report *blame;
    const hcst_graph *graph;
    const theme *look;
    display_list *list;
    extent plot;
    hcst_cost optimum, highest;
} outlook_chart;

/* Returns the x at which a step's part of the timeline starts. */
static double x_of(const outlook_chart *c, int32_t step)
{
    return c->plot.low.x + extent_size(c->plot).x * step / c->blame->trace->step_count;
}

static double y_of(const outlook_chart *c, hcst_cost cost)
{
    return c->plot.high.y - extent_size(c->plot).y * (double)(cost - c->optimum) /
                                (double)MAX(c->highest - c->optimum, 1);
}

/* Names the two ends of the scale, and moves the plot to the right of them. */
static void add_scale(outlook_chart *c)
{
    const font f = {c->look->muted, TYPE, false};
    text low = {0}, high = {0};
    text_addf(&low, "%s %s",
              outlook_is_proved(c->blame->outlooks.optimum) ? "optimum" : "best found",
              hcst_graph_cost(c->graph, c->optimum).text);
    text_add(&high, c->blame->proved ? "outlook" : "estimated outlook");
    if (c->highest > c->optimum)
        text_addf(&high, " up to %s", hcst_graph_cost(c->graph, c->highest).text);
    c->plot.low.x += MAX(text_metrics_size(low.bytes, f).x, text_metrics_size(high.bytes, f).x) + 6;
    const double right = c->plot.low.x - 6;
    page_add_aligned(c->list, (vec){right, c->plot.high.y}, ALIGN_RIGHT, f, low.bytes);
    page_add_aligned(c->list, (vec){right, c->plot.low.y}, ALIGN_RIGHT, f, high.bytes);
    display_list_add_line(c->list, (vec){c->plot.low.x, c->plot.high.y}, c->plot.high,
                          (pen){c->look->muted, 0.7, DASH_DASHED}, "decor optimum");
    text_free(&low);
    text_free(&high);
}

static void add_phase(const outlook_chart *c, const blame_phase *phase)
{
    const step_outlook *const outlooks = c->blame->outlooks.steps;
    const pen line = {c->look->edges[EDGE_TREE].line.ink, 2, DASH_SOLID};
    const double left = x_of(c, phase->first_step), right = x_of(c, phase->last_step + 1);
    vec from = {left, y_of(c, outlooks[phase->first_step].cost)};
    for (int32_t step = phase->first_step + 1; step <= phase->last_step; step++) {
        if (outlooks[step].cost == outlooks[step - 1].cost)
            continue;
        const vec corner = {x_of(c, step), from.y}, to = {corner.x, y_of(c, outlooks[step].cost)};
        display_list_add_line(c->list, from, corner, line, "decor outlook");
        display_list_add_line(c->list, corner, to, line, "decor outlook");
        from = to;
    }
    display_list_add_line(c->list, from, (vec){right, from.y}, line, "decor outlook");
    display_list_add_line(c->list, (vec){left, c->plot.low.y}, (vec){left, c->plot.high.y + 14},
                          (pen){c->look->muted, 0.5, DASH_SOLID}, "decor rule");
    page_add_line(c->list, (vec){left + 4, c->plot.high.y + 9},
                  (font){c->look->muted, TYPE - 1, false}, right - left - 6,
                  c->blame->trace->steps[phase->first_step].procedure->title, "decor phase");
}

/* Returns the y of the highest outlook between two values of x. */
static double peak_between(const outlook_chart *c, double left, double right)
{
    double peak = c->plot.high.y;
    for (int32_t step = 0; step < c->blame->trace->step_count; step++)
        if (x_of(c, step + 1) >= left && x_of(c, step) <= right)
            peak = MIN(peak, y_of(c, c->blame->outlooks.steps[step].cost));
    return peak;
}

/* Marks each loss, and writes its amount unless that would touch the previous amount. */
static void add_losses(const outlook_chart *c)
{
    extent last = EMPTY_EXTENT;
    text amount = {0};
    for (size_t i = 0; i < c->blame->loss_count; i++) {
        const blame_loss *const loss = &c->blame->losses[i];
        const hcst_cost after = c->blame->outlooks.steps[loss->step].cost;
        const bool loses = loss->amount > 0;
        const font f = {loses ? c->look->alarm : c->look->edges[EDGE_ADDED].cost, TYPE, true};
        const vec at = {x_of(c, loss->step), y_of(c, after)};
        display_list_add_shape(c->list, (shape){.at = at,
                                                .size = loses ? (vec){9, 9} : (vec){7, 7},
                                                .kind = loses ? SHAPE_DIAMOND : SHAPE_OVAL,
                                                .fill = f.ink,
                                                .classes = display_list_store(
                                                    c->list, loses ? "decor loss" : "decor gain")});
        text_clear(&amount);
        narrate_signed_amount(&amount, c->graph, loss);
        const vec size = text_metrics_size(amount.bytes, f);
        const vec above = {at.x,
                           peak_between(c, at.x - size.x / 2 - 4, at.x + size.x / 2 + 4) - 11};
        const extent box = extent_around(above, size);
        if (box.low.x > last.high.x + 1) {
            page_add_aligned(c->list, above, ALIGN_CENTRE, f, amount.bytes);
            last = box;
        }
    }
    text_free(&amount);
}

static void mark_step(const outlook_chart *c, int32_t step)
{
    const double left = x_of(c, step), width = MAX(x_of(c, step + 1) - left, 3);
    display_list_add_line(c->list, (vec){left + width / 2, c->plot.low.y - 3},
                          (vec){left + width / 2, c->plot.high.y + 3},
                          (pen){(c->look->tag & ~0xFFU) | 0x38, width, DASH_SOLID}, "decor now");
}

void outlook_chart_draw(const blame_report *blame, int32_t step, const theme *look, extent box,
                        display_list *d)
{
    outlook_chart c = {blame,
                       blame->trace->instance->graph,
                       look,
                       d,
                       {{box.low.x, box.low.y + ABOVE}, {box.high.x, box.high.y - BELOW}},
                       blame->outlooks.optimum.cost,
                       blame->outlooks.optimum.cost};
    for (int32_t i = 0; i < blame->trace->step_count; i++)
        c.highest = MAX(c.highest, blame->outlooks.steps[i].cost);
    add_scale(&c);
    if (step != HCST_NONE)
        mark_step(&c, step);
    for (size_t i = 0; i < blame->phase_count; i++)
        add_phase(&c, &blame->phases[i]);
    add_losses(&c);
}
