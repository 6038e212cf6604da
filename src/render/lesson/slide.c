/* Divides a slide into boxes, and fills them. Lengths are in points. */
#include "render/lesson/slide.h"

#include <string.h>

#include "render/picture/legend.h"
#include "render/picture/outlook_chart.h"
#include "render/picture/text_metrics.h"
#include "util/alloc.h"

#define LEFT 28.0
#define RIGHT 932.0
#define TOP 64.0 /* where the part below the heading starts */
#define BOTTOM 528.0
#define SIDE_WIDTH 262.0
#define SENTENCE_HEIGHT 76.0
#define MOST_ENLARGED 1.7
#define CODE_ROW 20.0
#define TABLE_ROW 19.0
#define LEAST_TABLE_ROW 16.0
#define TABLE_GUTTER 8.0
#define NAME_SHARE 0.6 /* of the table's width */
#define SIDE_FONT 13.0

typedef struct {
    extent picture, legend, chart, side, sentence;
} slide_boxes;

/* Takes a strip off the bottom of a box, and returns it. */
static extent cut_bottom(extent *box, double height)
{
    const extent strip = {{box->low.x, box->high.y - height}, box->high};
    box->high.y = strip.low.y;
    return strip;
}

/* The sentence runs along the foot of the slide, unless a large picture needs that height. Then the
 * sentence joins the side column, which is made wider. */
static slide_boxes divide(const figure *f)
{
    const double chart = f->style.blame ? OUTLOOK_CHART_HEIGHT : 0;
    const double legend = LEGEND_ROWS * LEGEND_ROW_HEIGHT + 6;
    const vec body = f->geometry.size;
    slide_boxes b = {.picture = {{LEFT, TOP}, {RIGHT, BOTTOM}}};
    const bool tall = body.y > BOTTOM - TOP && body.x < 1.35 * body.y;
    const double side = tall ? 1.4 * SIDE_WIDTH : SIDE_WIDTH;
    if (!tall)
        b.sentence = cut_bottom(&b.picture, SENTENCE_HEIGHT);
    b.side = (extent){{RIGHT - side, TOP}, b.picture.high};
    b.picture.high.x = b.side.low.x - 20;
    if (tall)
        b.sentence = cut_bottom(&b.side, 1.7 * SENTENCE_HEIGHT);
    b.chart = cut_bottom(&b.picture, chart);
    b.legend = cut_bottom(&b.picture, legend);
    return b;
}

static void add_rule(display_list *d, const theme *look, extent box, double y)
{
    display_list_add_line(d, (vec){box.low.x, y}, (vec){box.high.x, y},
                          (pen){look->rule, 1, DASH_SOLID}, "decor rule");
}

static void add_heading(display_list *d, const theme *look, const page_texts *texts)
{
    const font status = {texts->alarming ? look->alarm : look->muted, 15, texts->alarming};
    const double room = RIGHT - LEFT - text_metrics_size(text_string(&texts->status), status).x;
    page_add_line(d, (vec){LEFT, 33}, (font){look->ink, 22, true}, room - 16,
                  text_string(&texts->heading), "decor heading");
    page_add_aligned(d, (vec){RIGHT, 35}, ALIGN_RIGHT, status, text_string(&texts->status));
    add_rule(d, look, (extent){{LEFT, 0}, {RIGHT, 0}}, TOP - 8);
}

/* Shades the step's row of the pseudocode or the table, and puts a bar at its left for readers who
 * cannot see the shade. */
static void mark_live_row(display_list *d, const theme *look, extent box, double y, double height)
{
    const shape band = {.at = {extent_centre(box).x, y},
                        .size = {extent_size(box).x, height},
                        .kind = SHAPE_BOX,
                        .fill = (look->tag & ~0xFFU) | 0x24};
    display_list_add_shape(d, band);
    display_list_add_shape(d, (shape){.at = {box.low.x + 2, y},
                                      .size = {4, height},
                                      .kind = SHAPE_BOX,
                                      .fill = look->tag});
}

/* Returns the y at which the pseudocode ends. */
static double add_pseudocode(display_list *d, const theme *look, const hcst_step *step, extent box)
{
    const double width = extent_size(box).x;
    double y = box.low.y + CODE_ROW / 2;
    page_add_line(d, (vec){box.low.x, y}, (font){look->ink, SIDE_FONT + 1, true}, width,
                  step->procedure->title, "decor procedure");
    for (int i = 0; step->procedure->lines[i]; i++) {
        const char *const line = step->procedure->lines[i];
        const size_t spaces = strspn(line, " ");
        const double indent = 10 + 7 * (double)spaces;
        y += CODE_ROW;
        if (i == step->line)
            mark_live_row(d, look, box, y, CODE_ROW);
        page_add_line(d, (vec){box.low.x + indent, y},
                      (font){i == step->line ? look->ink : look->muted, SIDE_FONT, i == step->line},
                      width - indent, line + spaces, "decor code");
    }
    return y + CODE_ROW / 2;
}

static void add_table_row(display_list *d, font f, extent box, double y, const char *const cells[3])
{
    const double width = extent_size(box).x;
    page_add_line(d, (vec){box.low.x + 10, y}, f, NAME_SHARE * width, cells[0], "decor table");
    page_add_aligned(d, (vec){box.low.x + 0.77 * width, y}, ALIGN_RIGHT, f, cells[1]);
    page_add_aligned(d, (vec){box.high.x - 4, y}, ALIGN_RIGHT, f, cells[2]);
}

static hcst_cost_text mark_text(int32_t value)
{
    return value == HCST_NONE ? (hcst_cost_text){"–"} : hcst_cost_format(value, 0);
}

/* One block of the table: a heading, and a row for each of some terminals. */
typedef struct {
    extent box;
    double row_height;
    const char *heading;
    const hcst_vertex *terminals;
    int32_t count;
} table_block;

static void add_block(display_list *d, const theme *look, const hcst_state *state, table_block b)
{
    const hcst_vertex focus = hcst_state_step(state)->vertex;
    double y = b.box.low.y + b.row_height / 2;
    add_table_row(d, (font){look->ink, SIDE_FONT, true}, b.box, y,
                  (const char *[]){b.heading, "U", "itr"});
    add_rule(d, look, b.box, y + b.row_height / 2);
    for (int32_t i = 0; i < b.count; i++) {
        const hcst_vertex v = b.terminals[i];
        y += b.row_height;
        if (v == focus)
            mark_live_row(d, look, b.box, y, b.row_height);
        add_table_row(d, (font){look->ink, SIDE_FONT, v == focus}, b.box, y,
                      (const char *[]){hcst_display_name(state->trace->instance->graph, v),
                                       mark_text(state->marks[v].u).text,
                                       mark_text(state->marks[v].itr).text});
    }
}

/* To hold all the terminals, the rows close up, and the table continues in a second block if the
 * names are short enough. If that is not enough, it shows the group that holds the step's own. */
static void add_table(display_list *d, const theme *look, const hcst_state *state, extent box)
{
    const hcst_instance *const instance = state->trace->instance;
    const vec room = extent_size(box);
    hcst_vertex *const terminals = NEW(hcst_vertex, instance->graph->vertex_count);
    int32_t count = 0, focus_row = 0;
    double widest = 0;
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        if (!hcst_is_terminal(instance, v))
            continue;
        focus_row = v == hcst_state_step(state)->vertex ? count : focus_row;
        terminals[count++] = v;
        const char *const name = hcst_display_name(instance->graph, v);
        widest = MAX(widest, text_metrics_size(name, (font){.size = SIDE_FONT}).x);
    }
    const int32_t most_rows = MAX((int32_t)(room.y / LEAST_TABLE_ROW) - 1, 1);
    const double half = (room.x - TABLE_GUTTER) / 2;
    const int32_t blocks = count > most_rows && widest <= NAME_SHARE * half ? 2 : 1;
    const int32_t shown = MIN(count, blocks * most_rows), rows = (shown + blocks - 1) / blocks;
    const int32_t first = shown < count ? MIN(focus_row - focus_row % shown, count - shown) : 0;
    text heading = {0};
    text_addf(&heading,
              shown == count ? "Terminal"
              : blocks == 1  ? "Terminal (%d of %d)"
                             : "%d of %d",
              shown, count);
    table_block b = {box, MIN(room.y / (rows + 1), TABLE_ROW), heading.bytes, terminals + first,
                     rows};
    if (blocks == 2) {
        table_block left = b;
        left.box.high.x = box.low.x + half;
        left.heading = "Terminal";
        add_block(d, look, state, left);
        b.box.low.x = box.high.x - half;
        b.terminals += rows;
        b.count = shown - rows;
    }
    add_block(d, look, state, b);
    text_free(&heading);
    free(terminals);
}

static void add_side(display_list *d, const theme *look, const hcst_state *state, extent box)
{
    box.low.y = add_pseudocode(d, look, hcst_state_step(state), box) + 10;
    add_table(d, look, state, box);
}

static void add_sentence(display_list *d, const theme *look, const page_texts *texts, extent box)
{
    add_rule(d, look, box, box.low.y + 2);
    box.low.y += 8;
    page_add_paragraph(d, box, (font){texts->alarming ? look->alarm : look->ink, 17, false},
                       text_string(&texts->caption));
}

void slide_compose(const figure *f, const hcst_state *state, const display_list *body,
                   const page_texts *texts, display_list *page)
{
    if (f->style.bare) {
        page_compose(f, body, texts, page);
        return;
    }
    const theme *const look = f->style.theme;
    const slide_boxes b = divide(f);
    display_list_clear(page);
    page->size = SLIDE_SIZE;
    page->paper = look->paper;
    page->title = display_list_store(page, text_string(&texts->heading));
    add_heading(page, look, texts);
    page_add_fitted(page, body, b.picture, MOST_ENLARGED);
    legend_draw(f, b.legend.low, extent_size(b.legend).x, page);
    if (f->style.blame)
        outlook_chart_draw(f->style.blame, state->step, look, b.chart, page);
    add_side(page, look, state, b.side);
    add_sentence(page, look, texts, b.sentence);
    text remark = {0};
    figure_remark(f, &remark);
    page_add_line(page, (vec){LEFT, BOTTOM + 4}, (font){look->muted, 9, false}, RIGHT - LEFT,
                  text_string(&remark), "decor caption");
    text_free(&remark);
}
