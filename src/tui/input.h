/* Applies the user's keys and mouse actions to the session. */
#ifndef TUI_INPUT_H
#define TUI_INPUT_H

#include "tui/session.h"
#include "tui/terminal/event.h"

void keyboard_handle(session *s, const event *e);

/* `frame` is the one that the user was looking at. */
void mouse_handle(session *s, const screen *frame, const event *e);

#endif
