/* Hands out a pane's cells to names, costs and tags, so that none is written over another. */
#ifndef TUI_DRAW_TEXT_GRID_H
#define TUI_DRAW_TEXT_GRID_H

#include "tui/draw/screen.h"

/* A run of cells in one row, counted from the pane's corner. */
typedef struct {
    int column, row, width;
} cell_span;

typedef struct {
    int width, height;
    bool *taken;
} text_grid;

void text_grid_init(text_grid *l, rect area);
void text_grid_free(text_grid *l);

/* Takes the span if it lies in the pane and is free, with `gap` free cells on each side. */
bool text_grid_take(text_grid *l, cell_span wanted, int gap);

/* Takes the span, or a free one up to `reach` rows away, and stores the one that it took in
 * `wanted`. */
bool text_grid_take_near(text_grid *l, cell_span *wanted, int reach);

void text_grid_release(text_grid *l, cell_span held);

#endif
