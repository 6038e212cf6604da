/* The real terminal, through ncurses. There is only one, so this keeps its own state. */
#ifndef TUI_TERMINAL_TERMINAL_H
#define TUI_TERMINAL_TERMINAL_H

#include <stdio.h>

#include "tui/draw/screen.h"
#include "tui/terminal/event.h"

/* Takes over the screen, reading keys from `input`. False if the terminal is not up to it. */
bool terminal_open(FILE *input);

/* Gives it back as it was. Safe to call twice. */
void terminal_close(void);

/* Gives it back, stops the process as Ctrl-Z would, and takes it again when continued. */
void terminal_suspend(void);

/* Takes up the window's present size. */
void terminal_resize(void);

/* Sizes `frame` to the terminal, and blanks it. */
void terminal_prepare(screen *frame);
void terminal_show(const screen *frame);

/* The next event. False, at once, if there is none. */
bool terminal_read(event *e);

#endif
