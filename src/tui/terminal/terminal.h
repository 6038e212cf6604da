/* The real terminal. A process has only one, so this module keeps its state in static variables. */
#ifndef TUI_TERMINAL_TERMINAL_H
#define TUI_TERMINAL_TERMINAL_H

#include <stdio.h>

#include "tui/draw/screen.h"
#include "tui/terminal/event.h"

/* Takes over the screen, and reads keys from `input`. Returns false if ncurses cannot start. */
bool terminal_open(FILE *input);

/* Restores the terminal. It is safe to call this twice. */
void terminal_close(void);

/* Restores the terminal, stops the process as Ctrl-Z would, and takes over again afterwards. */
void terminal_suspend(void);

/* Adopts the window's present size. */
void terminal_resize(void);

/* Sizes `frame` to the terminal, and blanks it. */
void terminal_prepare(screen *frame);
void terminal_show(const screen *frame);

/* Reads the next event. If there is none, returns false without waiting. */
bool terminal_read(event *e);

#endif
