/* Breaks a flow's items into rows, and keeps the end of the last row for the number left out. */
#include "tui/draw/flow.h"

#define ROOM_FOR_REST ((int)sizeof "+1000 more")

flow flow_drawing(const flow *counted, screen *s, rect window, int first_row)
{
    return (flow){.screen = s,
                  .window = window,
                  .first_row = first_row,
                  .overflows = counted->rows > first_row + window.height};
}

bool flow_add(flow *f, int width)
{
    if (f->count++ == 0 || f->x + width > f->window.width) {
        f->rows++;
        f->x = 0;
    }
    const int x = f->x, row = f->rows - 1 - f->first_row, last = f->window.height - 1;
    f->x += width + 1;
    if (row > last ||
        (row == last && f->overflows && x > 0 && x + width > f->window.width - ROOM_FOR_REST)) {
        f->hidden++;
        return false;
    }
    f->pen = pen_at(f->screen, f->window, x, row);
    return row >= 0;
}

void flow_finish(const flow *f)
{
    screen_pen p = f->pen;
    if (f->hidden > 0 && p.screen) {
        p.target = (target){0};
        pen_printf(&p, FAINT, " +%d more", f->hidden);
    }
}
