/* What the user does, and how the session answers it. */
#ifndef TUI_TERMINAL_EVENT_H
#define TUI_TERMINAL_EVENT_H

#include "tui/session.h"

typedef enum {
    EVENT_CHARACTER, /* `key` is the character */
    EVENT_KEY,       /* `key` is a name from the command table, such as "Home" */
    EVENT_PRESS,
    EVENT_DRAG,
    EVENT_RELEASE,
    EVENT_WHEEL_UP,
    EVENT_WHEEL_DOWN,
} event_kind;

typedef struct {
    event_kind kind;
    char key[16];
    int x, y;
} event;

void keyboard_handle(session *s, const event *e);

/* `shown` is the frame that the user was looking at. */
void mouse_handle(session *s, const screen *shown, const event *e);

#endif
