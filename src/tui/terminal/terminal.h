/* The real terminal. A process has only one, so this module keeps its state in static variables. */
#ifndef TUI_TERMINAL_TERMINAL_H
#define TUI_TERMINAL_TERMINAL_H

#include <stdio.h>

#include "tui/terminal/event.h"
#include "tui/terminal/graphics.h"

/* Takes over the screen, and reads keys from `input`. Returns false if ncurses cannot start. */
bool terminal_open(FILE *input);

/* Removes any images and restores the terminal. It first reads the replies that are still on their
 * way, so that the shell does not get them. It is safe to call this twice. */
void terminal_close(void);

/* Restores the terminal as terminal_close does, stops the process as Ctrl-Z would, and takes the
 * screen over again afterwards. */
void terminal_suspend(void);

/* Adopts the window's present size. */
void terminal_resize(void);

/* Chooses how images are sent; at first the mode is GRAPHICS_TEXT. Any other mode asks the terminal
 * what it can do, but does not wait: an EVENT_REDRAW comes whenever a reply changes what
 * terminal_graphics gives. Inside tmux or screen, GRAPHICS_AUTO asks nothing and means text. */
void terminal_use_graphics(graphics_mode mode);
graphics_support terminal_graphics(void);

/* Sizes `frame` to the terminal, and blanks it. */
void terminal_prepare(screen *frame);

/* Returns whether the terminal has accepted the last frame. Do not show another frame until it
 * has. */
bool terminal_is_ready(void);

/* Shows a frame with up to MOST_IMAGES images, which must not overlap. An image hides its cells.
 * Only what differs from the last frame is sent, and images that are not given again are removed.
 * An image is left out if it does not match terminal_graphics, or if it reaches the last row, where
 * sixel would scroll the screen. The pixels are not needed after the call. */
void terminal_show(const screen *frame, const placed_image *images, size_t count);

/* Reads the next event. If there is none, returns false without waiting. */
bool terminal_read(event *e);

/* Goes on sending the last frame, and sleeps until there is an event to read, a signal comes, one
 * of the descriptors `others` can be read, or clock_seconds reaches `deadline`. If
 * `frame_is_waiting` is set, it also wakes when the terminal is ready for a new frame. Negative
 * descriptors are ignored. Returns false if the terminal has hung up. */
bool terminal_wait(const int *others, size_t count, double deadline, bool frame_is_waiting);

#endif
