/* Counts a list's rows, scrolls it, and clips each row to the window. */
#include "tui/draw/listing.h"

#include "core/array.h"

void scroll_by(scroll_state *position, int64_t rows)
{
    position->first = (int32_t)CLAMP(position->first + rows, 0, HCST_MAX_VERTICES);
}

listing listing_for_drawing(const listing *counted, rect window, scroll_state *position)
{
    const int32_t live = counted->live, margin = window.height > 4;
    if (live != HCST_NONE && (live != position->live || window.height != position->height))
        position->first = CLAMP(position->first, live + margin + 1 - window.height, live - margin);
    position->live = live;
    position->height = window.height;
    position->first = CLAMP(position->first, 0, counted->count - window.height);
    return (listing){
        .screen = counted->screen, .window = window, .first = position->first, .live = HCST_NONE};
}

bool listing_row(listing *l, bool live)
{
    const int32_t row = l->count++ - l->first;
    if (live)
        l->live = l->count - 1;
    l->pen = pen_at(l->screen, l->window, 0, row);
    l->pen.clip.width--; /* for the scroll marks */
    return row >= 0 && row < l->window.height;
}

void listing_paragraph(listing *l, style look, const char *string)
{
    listing_row(l, false);
    l->pen.x += 3;
    const int rows = pen_wrap(&l->pen, look, string);
    l->count += MAX(rows - 1, 0);
}

void listing_finish(const listing *l)
{
    screen_pen top = pen_at(l->screen, l->window, l->window.width - 1, 0);
    screen_pen bottom = pen_at(l->screen, l->window, l->window.width - 1, l->window.height - 1);
    if (l->first > 0)
        pen_put(&top, FAINT, "↑");
    if (l->first + l->window.height < l->count)
        pen_put(&bottom, FAINT, "↓");
}
