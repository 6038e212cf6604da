/* A list of rows, seen through a window that scrolls. A pane lists all its rows twice: once to be
 * counted, and once to be drawn. */
#ifndef TUI_DRAW_LISTING_H
#define TUI_DRAW_LISTING_H

#include "tui/draw/screen.h"

typedef struct {
    screen *screen;
    rect window; /* no rows high while counting */
    int32_t first, count;
    int32_t live; /* the row to keep in sight, or HCST_NONE */
    screen_pen pen;
} listing;

/* Where a list stands. It follows the live row only when that or its height changes. */
typedef struct {
    int32_t first, live;
    int height;
} scroll_state;

/* listing_for_drawing keeps it within the list. */
void scroll_by(scroll_state *position, int64_t rows);

static inline listing listing_for_counting(screen *s, int width)
{
    return (listing){.screen = s, .window = {.width = width}, .live = HCST_NONE};
}

/* The second pass over a list that has been counted. */
listing listing_for_drawing(const listing *counted, rect window, scroll_state *position);

/* Begins the next row. If it is in the window, readies the pen and returns true. */
bool listing_row(listing *l, bool live);

/* A paragraph, over as many rows as it needs. */
void listing_paragraph(listing *l, style look, const char *string);

/* Marks the window's edge where there are rows beyond it. */
void listing_finish(const listing *l);

#endif
