/* Shows each style with the colours and attributes that the terminal has. */
#ifndef TUI_TERMINAL_COLOURS_H
#define TUI_TERMINAL_COLOURS_H

#include "render/picture/theme.h"
#include "tui/draw/screen.h"

/* Defines ncurses's colour pairs, and may be called again. `background` is 0xRRGGBB, or negative if
 * the terminal has not said what it is. */
void colours_choose(int32_t background);

/* Returns the theme for pictures in pixels, on this background or on a guess at it. */
theme colours_theme(int32_t background);

/* Writes one cell to ncurses's screen. */
void colours_put_cell(const screen_cell *cell, int x, int y);

#endif
