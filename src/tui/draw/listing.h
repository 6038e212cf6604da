/* A listing is a list of rows, seen through a window that scrolls. A pane lists all its rows
 * twice: once so that they are counted, and once so that they are drawn. */
#ifndef TUI_DRAW_LISTING_H
#define TUI_DRAW_LISTING_H

#include "tui/draw/screen.h"

typedef struct {
    screen *screen;
    rect window; /* its height is 0 while the rows are counted */
    int32_t first, count;
    int32_t live; /* the row to keep in sight, or HCST_NONE */
    screen_pen pen;
} listing;

/* How far a list is scrolled. The list scrolls to its live row only when that row or the window's
 * height changes. */
typedef struct {
    int32_t first, live;
    int height;
} scroll_state;

/* Scrolls by some rows. listing_for_drawing later clamps the position to the list's length. */
void scroll_by(scroll_state *position, int64_t rows);

static inline listing listing_for_counting(screen *s, int width)
{
    return (listing){.screen = s, .window = {.width = width}, .live = HCST_NONE};
}

/* Starts the second pass, over a list that has been counted. */
listing listing_for_drawing(const listing *counted, rect window, scroll_state *position);

/* Begins the next row. If it is in the window, this places `pen` at its start and returns true. */
bool listing_row(listing *l, bool live);

/* Adds a paragraph, over as many rows as it needs. */
void listing_paragraph(listing *l, style look, const char *string);

/* Marks the window's edge where there are rows beyond it. */
void listing_finish(const listing *l);

#endif
