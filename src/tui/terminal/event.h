/* A key press or a mouse action, as read from the terminal. */
#ifndef TUI_TERMINAL_EVENT_H
#define TUI_TERMINAL_EVENT_H

typedef enum {
    EVENT_CHARACTER, /* `key` holds the character. */
    EVENT_KEY,       /* `key` holds a name from the command table, such as "Home". */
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

#endif
