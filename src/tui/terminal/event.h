/* A key press, a mouse action or a reply, as read from the terminal. */
#ifndef TUI_TERMINAL_EVENT_H
#define TUI_TERMINAL_EVENT_H

#include <stdint.h>

typedef enum {
    EVENT_CHARACTER, /* `key` holds the character. */
    EVENT_KEY,       /* `key` holds a name from the command table, such as "Home". */
    EVENT_PASTE,     /* `key` holds one character of pasted text. */
    EVENT_PRESS,
    EVENT_DRAG,
    EVENT_RELEASE,
    EVENT_WHEEL_UP,
    EVENT_WHEEL_DOWN,
    EVENT_REPLY,  /* `reply` holds a reply to a query. terminal.c does not pass these on. */
    EVENT_REDRAW, /* Ctrl-L was pressed, or a reply changed what terminal_graphics gives. */
} event_kind;

typedef struct {
    enum {
        REPLY_KITTY,         /* `value` is 1 if the terminal takes kitty's images. */
        REPLY_ATTRIBUTES,    /* `value` is 1 if the terminal takes sixel images. */
        REPLY_REGISTERS,     /* `value` is the number of colours that a sixel image may have. */
        REPLY_BACKGROUND,    /* `value` is the colour, as 0xRRGGBB. */
        REPLY_LARGEST_SIXEL, /* `width` and `height` are in pixels. */
        REPLY_CELL_SIZE,     /* `width` and `height` are in pixels. */
        REPLY_STATUS,        /* It says only that the terminal has read this far. */
    } kind;
    int32_t value, width, height;
} terminal_reply;

typedef struct {
    event_kind kind;
    char key[16];
    int x, y;
    terminal_reply reply;
} event;

#endif
