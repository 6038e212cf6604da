/* Arranges the heading, the body, the legend and the caption on a page. */
#include "render/picture/page.h"

#include <string.h>

#include "render/narration/blame.h"
#include "render/narration/narrate.h"
#include "render/picture/legend.h"
#include "render/picture/outlook_chart.h"
#include "render/picture/text_metrics.h"

/* Lengths are in points, on a page that is WIDTH wide. A wider page is laid out at this width and
 * then enlarged. */
#define WIDTH 760.0
#define MARGIN 20.0
#define INNER (WIDTH - 2 * MARGIN)
#define TALLEST_BODY 540.0
#define TALLEST_RINGS 680.0
#define TALLEST_TREE 1000.0
#define ROOMY_BODY 360.0 /* the height to which a small body is enlarged */
#define MOST_ENLARGED 1.4
#define WIDEST_PAGE 2000.0
#define CAPTION_FONT 14.0
#define CAPTION_HEIGHT 56.0
#define SMALLEST_CAPTION 9.0
#define LEADING 1.32
#define REMARK_FONT 10.0

void page_texts_free(page_texts *texts)
{
    text_free(&texts->heading);
    text_free(&texts->status);
    text_free(&texts->caption);
}

void page_heading(text *out, const hcst_instance *instance, const char *subject)
{
    if (instance->name)
        text_addf(out, "%s · ", instance->name);
    if (instance->hops == HCST_NO_LIMIT)
        text_addf(out, "%s · no hop limit", subject);
    else
        text_addf(out, "%s · H = %d", subject, instance->hops);
}

/* Whether a step is in a phase of another heuristic than the trace's own, as in one of MM's runs.
 */
static bool is_borrowed(const hcst_trace *trace, const hcst_step *step)
{
    const char *const title = step->procedure->title;
    return strstr(title, ", Phase 2") && strncmp(title, trace->title, strlen(trace->title)) != 0;
}

void page_stage(text *out, const hcst_state *state)
{
    const hcst_step *const step = hcst_state_step(state);
    if (step->wrong)
        text_add(out, "Wrong");
    else if (step->kind == HCST_STEP_RESULT)
        text_add(out, "Result");
    else if (is_borrowed(state->trace, step))
        text_add(out, step->procedure->title);
    else
        text_addf(out, "Phase %d", step->phase);
}

static void add_blame(page_texts *texts, const blame_report *blame, const hcst_state *state)
{
    const hcst_graph *const graph = state->trace->instance->graph;
    const step_outlook outlook = blame->outlooks.steps[state->step];
    const blame_loss *const loss = blame_loss_at(blame, state->step);
    const bool is_result = hcst_state_step(state)->kind == HCST_STEP_RESULT;
    if (!is_result)
        text_addf(&texts->status, " · outlook %s%s", outlook_is_proved(outlook) ? "" : "about ",
                  hcst_graph_cost(graph, outlook.cost).text);
    if (texts->alarming) /* the caption must still say which rule the step breaks */
        return;
    if (is_result) {
        text_clear(&texts->caption);
        narrate_gap(&texts->caption, blame);
    } else if (loss) {
        text_clear(&texts->caption);
        text_add(&texts->caption, "This step ");
        narrate_amount(&texts->caption, graph, loss->amount, loss->proved);
        text_add(&texts->caption, ". ");
        narrate_loss(&texts->caption, blame, loss);
    } else if (state->step == 0) {
        text_add(&texts->caption, " The outlook is what has been spent, plus the least that can "
                                  "complete the tree.");
    }
}

page_texts page_texts_of(const figure *f, const hcst_state *state)
{
    const hcst_trace *const trace = state->trace;
    const hcst_step *const step = hcst_state_step(state);
    page_texts texts = {.step = state->step, .alarming = step->wrong};
    page_heading(&texts.heading, trace->instance, trace->title);
    page_stage(&texts.status, state);
    text_addf(&texts.status, " · step %d/%d · cost %s", state->step, trace->step_count - 1,
              hcst_graph_cost(trace->instance->graph, step->cost).text);
    narrate_step(&texts.caption, state);
    if (f->style.blame)
        add_blame(&texts, f->style.blame, state);
    return texts;
}

void page_add_line(display_list *d, vec left, font f, double width, const char *string,
                   const char *classes)
{
    text line = {0};
    text_metrics_shorten(&line, string, f, width);
    display_list_add_text(d, left, f, text_string(&line), classes);
    text_free(&line);
}

void page_add_aligned(display_list *d, vec at, alignment align, font f, const char *string)
{
    const double width = display_list_add_text(d, at, f, string, "decor");
    shape *const added = &d->shapes[d->shape_count - 1];
    added->align = align;
    added->at.x -= align == ALIGN_RIGHT ? width : align == ALIGN_CENTRE ? width / 2 : 0;
}

static int count_lines(const char *string, font f, double width)
{
    text scratch = {0};
    int count = 0;
    for (; *string; count++)
        string = text_metrics_wrap(&scratch, string, f, width);
    text_free(&scratch);
    return count;
}

double page_add_paragraph(display_list *d, extent box, font f, const char *string)
{
    text visible = {0}, line = {0};
    text_add_visible(&visible, string);
    const char *rest = text_string(&visible);
    const vec room = extent_size(box);
    while (f.size > SMALLEST_CAPTION && count_lines(rest, f, room.x) * f.size * LEADING > room.y)
        f.size--;
    const double height = f.size * LEADING;
    int count = 0;
    for (; *rest && (count + 1) * height <= room.y; count++) {
        text_clear(&line);
        if ((count + 2) * height <= room.y)
            rest = text_metrics_wrap(&line, rest, f, room.x);
        else
            text_metrics_shorten(&line, rest, f, room.x);
        display_list_add_text(d, (vec){box.low.x, box.low.y + (count + 0.5) * height}, f,
                              text_string(&line), "decor caption");
    }
    text_free(&line);
    text_free(&visible);
    return box.low.y + count * height;
}

void page_add_fitted(display_list *d, const display_list *picture, extent box, double most)
{
    const vec room = extent_size(box);
    const double scale = MIN(MIN(room.x / picture->size.x, room.y / picture->size.y), most);
    display_list_add_list(
        d, picture, extent_around(extent_centre(box), vec_scale(picture->size, scale)).low, scale);
}

static double add_rule(display_list *d, const theme *look, double y)
{
    display_list_add_line(d, (vec){MARGIN, y}, (vec){WIDTH - MARGIN, y},
                          (pen){look->rule, 0.8, DASH_SOLID}, "decor rule");
    return y;
}

/* This function and add_footing return the y at which their part ends. */
static double add_heading(display_list *d, const figure *f, const page_texts *texts)
{
    const theme *const look = f->style.theme;
    const font status = {texts->alarming ? look->alarm : look->ink, 13, texts->alarming};
    const double status_width = text_metrics_size(text_string(&texts->status), status).x;
    double y = 25;
    page_add_line(d, (vec){MARGIN, y}, (font){look->ink, 16, true}, INNER - status_width - 12,
                  text_string(&texts->heading), "decor heading");
    display_list_add_text(d, (vec){WIDTH - MARGIN - status_width, y}, status,
                          text_string(&texts->status), "decor status");
    d->shapes[d->shape_count - 1].align = ALIGN_RIGHT;
    if (f->instance->title && *f->instance->title) {
        y += 19;
        page_add_line(d, (vec){MARGIN, y}, (font){look->muted, 11, false}, INNER,
                      f->instance->title, "decor title");
    }
    return add_rule(d, look, y + 15);
}

static double add_footing(display_list *d, const figure *f, const page_texts *texts,
                          const char *remark, double y)
{
    const theme *const look = f->style.theme;
    legend_draw(f, (vec){MARGIN, y}, INNER, d);
    y += LEGEND_ROWS * LEGEND_ROW_HEIGHT;
    if (*remark) {
        page_add_line(d, (vec){MARGIN, y + 9}, (font){look->muted, REMARK_FONT, false}, INNER,
                      remark, "decor caption");
        y += 17;
    }
    if (f->style.blame) {
        const extent box = {{MARGIN, y}, {WIDTH - MARGIN, y + OUTLOOK_CHART_HEIGHT}};
        outlook_chart_draw(f->style.blame, texts->step, look, box, d);
        y = box.high.y;
    }
    y = add_rule(d, look, y + 6) + 9;
    page_add_paragraph(d, (extent){{MARGIN, y}, {WIDTH - MARGIN, y + CAPTION_HEIGHT}},
                       (font){texts->alarming ? look->alarm : look->ink, CAPTION_FONT, false},
                       text_string(&texts->caption));
    return y + CAPTION_HEIGHT + 6;
}

/* Puts the heading above the body, and the legend and the caption below it. The text grows with a
 * large body, so that it stays legible when the page is fitted to a slide. */
static void frame_body(const figure *f, const display_list *body, const page_texts *texts,
                       const char *remark, display_list *page)
{
    const layout_method *const method = f->layout.method;
    const double tallest = f->style.small      ? INFINITY
                           : !method->by_phase ? TALLEST_BODY
                           : method->round     ? TALLEST_RINGS
                                               : TALLEST_TREE;
    const double enlarged = CLAMP(ROOMY_BODY / body->size.y, 1, MOST_ENLARGED);
    const double fit = MIN(MIN(INNER / body->size.x, tallest / body->size.y), enlarged);
    const double zoom = ceil(CLAMP(WIDTH / fit, WIDTH, WIDEST_PAGE)) / WIDTH;
    display_list frame = {0};
    const double top = add_heading(&frame, f, texts) + 8;
    const double bottom = add_footing(&frame, f, texts, remark, top + body->size.y * fit + 8);
    page->size = (vec){round(WIDTH * zoom), ceil(bottom * zoom)};
    display_list_add_list(page, body, vec_scale((vec){(WIDTH - body->size.x * fit) / 2, top}, zoom),
                          fit * zoom);
    display_list_add_list(page, &frame, (vec){0, 0}, zoom);
    display_list_free(&frame);
}

void page_compose(const figure *f, const display_list *body, const page_texts *texts,
                  display_list *page)
{
    text remark = {0}, about = {0};
    figure_remark(f, &remark);
    display_list_clear(page);
    page->paper = f->style.theme->paper;
    if (f->style.bare) {
        const double scale = MIN(WIDEST_PAGE / body->size.x, 1);
        page->size = (vec){ceil(body->size.x * scale), ceil(body->size.y * scale)};
        display_list_add_list(page, body, (vec){0, 0}, scale);
    } else {
        frame_body(f, body, texts, text_string(&remark), page);
    }
    text_addf(&about, "%s · %s", text_string(&texts->heading), text_string(&texts->status));
    page->title = display_list_store(page, text_string(&about));
    text_clear(&about);
    text_add(&about, text_string(&texts->caption));
    const char *const more[] = {text_string(&remark), f->instance->title};
    for (size_t i = 0; i < COUNT_OF(more); i++)
        if (more[i] && *more[i])
            text_addf(&about, " %s", more[i]);
    page->description = display_list_store(page, text_string(&about));
    text_free(&about);
    text_free(&remark);
}

void page_of_step(figure *f, const hcst_state *state, display_list *page)
{
    display_list body = {0};
    page_texts texts = page_texts_of(f, state);
    figure_draw(f, state, NULL, &body);
    page_compose(f, &body, &texts, page);
    page_texts_free(&texts);
    display_list_free(&body);
}
