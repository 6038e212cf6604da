/* Reads and writes the terminal's bytes without blocking, and sleeps until it can go on. */
#ifndef TUI_TERMINAL_TTY_H
#define TUI_TERMINAL_TTY_H

#include "util/text.h"

/* Start with zeros, and set the two descriptors. */
typedef struct {
    int input, output;
    text queue;  /* Append the bytes to send. It is empty once they have all gone. */
    size_t sent; /* This much of the queue has gone. */
    bool hung_up;
} tty;

/* Returns false if no byte is waiting. */
bool tty_read(tty *t, unsigned char *byte);

/* Sends as much of the queue as the system takes at once. */
void tty_send(tty *t);

/* Sends all of the queue, however long that takes. */
void tty_send_all(tty *t);

/* Drops the end of a long queue, at a place where a string terminator may follow. Returns whether
 * it dropped anything. */
bool tty_cut_queue(tty *t);

/* Sleeps until a byte can be read, more of the queue can be sent, or `deadline` comes on the clock
 * of clock_seconds. Returns true if it woke instead for a signal or because one of `others` can be
 * read. Negative descriptors are ignored. */
bool tty_sleep(const tty *t, const int *others, size_t count, double deadline);

#endif
