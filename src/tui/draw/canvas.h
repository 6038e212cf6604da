/* Draws lines in braille, which has two by four dots in a cell. An ASCII screen gets one
 * character in a cell. */
#ifndef TUI_DRAW_CANVAS_H
#define TUI_DRAW_CANVAS_H

#include "layout/plane.h"
#include "tui/draw/screen.h"

enum { DOTS_ACROSS = 2, DOTS_DOWN = 4 };

/* A position in dots from the canvas's top left corner. */
typedef vec dot;

typedef struct {
    style style;
    uint8_t rank;       /* in a cell, a line hides those of lower rank */
    uint8_t ink, cycle; /* draws `ink` dots of every `cycle` */
    bool thick;
    char ascii; /* or 0 for a character that follows the slope */
} line_style;

typedef struct {
    uint8_t dots, rank;
    style style;
    char ascii;
    uint8_t lines; /* how many lines cross the cell, up to 2 */
} canvas_cell;

typedef struct {
    screen *screen;
    rect area;
    canvas_cell *cells;
} canvas;

void canvas_init(canvas *c, screen *s, rect area);

/* Copies the drawing to the screen and frees it. */
void canvas_finish(canvas *c);

/* Cuts a line down to what lies on the canvas. Returns false if nothing does, or if an end is
 * NAN. */
bool canvas_clip(const canvas *c, dot *from, dot *to);

void canvas_line(canvas *c, dot from, dot to, line_style line);

/* Whether more than one line passes through a cell of the canvas. */
bool canvas_is_crossing(const canvas *c, int column, int row);

#endif
