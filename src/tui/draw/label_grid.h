/* Hands out a pane's cells to labels, so that none is written over another. */
#ifndef TUI_DRAW_LABEL_GRID_H
#define TUI_DRAW_LABEL_GRID_H

#include "tui/draw/screen.h"

/* A run of cells in one row, counted from the pane's corner. */
typedef struct {
    int column, row, width;
} spot;

typedef struct {
    int width, height;
    bool *taken;
} lettering;

void lettering_init(lettering *l, rect area);
void lettering_free(lettering *l);
void lettering_clear(lettering *l);

/* Takes the spot if it lies in the pane and is free, with `gap` free cells on each side. */
bool lettering_take(lettering *l, spot wanted, int gap);

/* Takes the spot, or a free one up to `reach` rows away, which it writes back. */
bool lettering_take_near(lettering *l, spot *wanted, int reach);

void lettering_release(lettering *l, spot held);

#endif
