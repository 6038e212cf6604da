/* A flow sets short items side by side, in as many rows as they need. The caller adds all the items
 * twice: first to count the rows, and then to draw the items. */
#ifndef TUI_DRAW_FLOW_H
#define TUI_DRAW_FLOW_H

#include "tui/draw/screen.h"

typedef struct {
    screen *screen;
    rect window; /* its height is 0 while the items are counted */
    int first_row, rows, x;
    int32_t count, hidden; /* `hidden` counts the items after the last one that is drawn */
    bool overflows;
    screen_pen pen;
} flow;

static inline flow flow_counting(int width)
{
    return (flow){.window = {.width = width}};
}

/* Starts the second pass, with the row `first_row` at the top of the window. */
flow flow_drawing(const flow *counted, screen *s, rect window, int first_row);

/* Adds an item. If it is in the window, this places `pen` for it and returns true. */
bool flow_add(flow *f, int width);

/* Writes "+N more" if some items did not fit. */
void flow_finish(const flow *f);

#endif
