/* Lays a worksheet out from the top down: the heading, the pictures, and a table for each part. The
 * pictures get whatever height is left over. Each function that adds a block returns the y at which
 * the block ends. */
#include "render/lesson/worksheet_page.h"

#include "render/picture/page.h"
#include "render/picture/text_metrics.h"

#define A4 ((vec){595, 842})
#define LEFT 48.0 /* points, as are the rest */
#define RIGHT 547.0
#define WIDTH (RIGHT - LEFT)
#define TOP 54.0
#define BOTTOM 800.0
#define MOST_ENLARGED 1.2
#define BLANK_ROW 22.0 /* high enough for handwriting */
#define FILLED_ROW 15.0
#define NUMBER_WIDTH 14.0

static font type(double size, bool bold)
{
    return (font){print_theme.ink, size, bold};
}

static void add_rule(display_list *d, vec from, vec to, double width)
{
    display_list_add_line(d, from, to, (pen){print_theme.ink, width, DASH_SOLID}, "decor rule");
}

static double add_prose(display_list *d, double left, double y, double size, const text *prose)
{
    return page_add_paragraph(d, (extent){{left, y}, {RIGHT, INFINITY}}, type(size, false),
                              text_string(prose));
}

/* Adds a label that ends at `end`, and after it a line to write on. */
static void add_blank(display_list *d, vec end, const char *label)
{
    page_add_aligned(d, end, ALIGN_RIGHT, type(9.5, false), label);
    add_rule(d, (vec){end.x + 5, end.y + 5}, (vec){RIGHT, end.y + 5}, 0.5);
}

static double add_heading(display_list *d, const worksheet *w)
{
    page_add_aligned(d, (vec){LEFT, TOP}, ALIGN_LEFT, type(18, true), text_string(&w->title));
    if (!w->is_key)
        add_blank(d, (vec){RIGHT - 180, TOP + 2}, "Name");
    add_rule(d, (vec){LEFT, TOP + 17}, (vec){RIGHT, TOP + 17}, 1.2);
    page_add_aligned(d, (vec){LEFT, TOP + 32}, ALIGN_LEFT, type(11, true),
                     text_string(&w->problem));
    page_add_aligned(d, (vec){RIGHT, TOP + 32}, ALIGN_RIGHT, type(8.5, false),
                     text_string(&w->origin));
    return add_prose(d, LEFT, TOP + 43, 9.5, &w->task);
}

static double add_table(display_list *d, const worksheet_part *part, double top, double row_height)
{
    const double body = top + FILLED_ROW, bottom = body + part->row_count * row_height;
    double left = LEFT;
    for (int i = 0; part->columns[i].heading; i++) {
        const double width = part->columns[i].share * WIDTH, middle = left + width / 2;
        page_add_aligned(d, (vec){middle, top + FILLED_ROW / 2}, ALIGN_CENTRE, type(8.5, true),
                         part->columns[i].heading);
        for (int row = 0; row < part->row_count; row++) {
            const char *const cell = text_string(&part->cells[row][i]);
            font f = type(9.5, false);
            f.size *= MIN(width / (text_metrics_size(cell, f).x + 4), 1);
            page_add_aligned(d, (vec){middle, body + (row + 0.5) * row_height}, ALIGN_CENTRE, f,
                             cell);
        }
        add_rule(d, (vec){left, top}, (vec){left, bottom}, 0.4);
        left += width;
    }
    add_rule(d, (vec){RIGHT, top}, (vec){RIGHT, bottom}, 0.4);
    add_rule(d, (vec){LEFT, top}, (vec){RIGHT, top}, 0.4);
    for (int row = 0; row <= part->row_count; row++)
        add_rule(d, (vec){LEFT, body + row * row_height}, (vec){RIGHT, body + row * row_height},
                 row == 0 ? 0.9 : 0.4);
    return bottom;
}

static double add_part(display_list *d, const worksheet *w, const worksheet_part *part, double y)
{
    page_add_aligned(d, (vec){LEFT, y + 8}, ALIGN_LEFT, type(11.5, true), part->title);
    if (w->is_key)
        page_add_aligned(d, (vec){RIGHT, y + 8}, ALIGN_RIGHT, type(9.5, true),
                         text_string(&part->total));
    else
        add_blank(d, (vec){RIGHT - 50, y + 8}, text_string(&part->total));
    y = add_prose(d, LEFT, y + 18, 9, &part->rules) + (w->is_key ? 0 : 4);
    y = add_table(d, part, y, w->is_key ? FILLED_ROW : BLANK_ROW) + 4;
    for (int row = 0; row < part->row_count && w->is_key; row++) {
        page_add_aligned(d, (vec){LEFT, y + 6.6}, ALIGN_LEFT, type(8.5, true),
                         text_string(&part->cells[row][0]));
        y = add_prose(d, LEFT + NUMBER_WIDTH, y + 1, 8.5, &part->reasons[row]);
    }
    return y + 9;
}

static double add_parts(display_list *d, const worksheet *w)
{
    double y = 0;
    for (int i = 0; i < w->part_count; i++)
        y = add_part(d, w, &w->parts[i], y);
    if (w->is_key || w->result.length == 0)
        return page_add_paragraph(d, (extent){{LEFT, y}, {RIGHT, INFINITY}}, type(9.5, true),
                                  text_string(&w->result));
    add_blank(d, (vec){RIGHT - 90, y + 6}, text_string(&w->result));
    return y + 12;
}

/* Adds the trees of all the parts side by side, each with its title below it. */
static double add_trees(display_list *d, const worksheet *w, extent room)
{
    const double width = WIDTH / w->part_count;
    const vec size = w->parts[0].tree.size;
    const double bottom = MIN(room.high.y - 20, room.low.y + size.y * MIN(width / size.x, 1));
    for (int i = 0; i < w->part_count; i++) {
        const extent box = {{LEFT + i * width, room.low.y}, {LEFT + (i + 1) * width, bottom}};
        page_add_fitted(d, &w->parts[i].tree, box, 1);
        page_add_aligned(d, (vec){extent_centre(box).x, bottom + 3}, ALIGN_CENTRE, type(9, false),
                         w->parts[i].title);
    }
    return bottom + 20;
}

void worksheet_page(const worksheet *w, display_list *page)
{
    display_list_clear(page);
    page->size = A4;
    page->paper = print_theme.paper;
    page->title = display_list_store(page, text_string(&w->title));
    display_list parts = {0};
    extent room = {{LEFT, add_heading(page, w)}, {RIGHT, BOTTOM - add_parts(&parts, w)}};
    if (w->is_key) {
        room.high.y = add_trees(page, w, room);
    } else {
        room.high.y = MIN(room.high.y, room.low.y + w->graph.size.y * MOST_ENLARGED);
        page_add_fitted(page, &w->graph, room, MOST_ENLARGED);
    }
    display_list_add_list(page, &parts, (vec){0, room.high.y}, 1);
    display_list_free(&parts);
}
