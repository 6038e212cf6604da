/* Asks the terminal what it can do and how far it has read, and keeps count of the replies that it
 * still owes. It does no I/O and reads no clock. */
#ifndef TUI_TERMINAL_QUERIES_H
#define TUI_TERMINAL_QUERIES_H

#include "tui/terminal/event.h"
#include "tui/terminal/graphics.h"

enum {
    QUERY_FEATURES = 1, /* kitty's protocol, sixel's colours, and the background */
    QUERY_SIZES = 2,    /* the cell, and the largest sixel image */
    QUERY_RECEIPT = 4,  /* whether it has read the frame that was just sent */
};

/* Start with zeros and a `patience`. A number in `known` is 0 until the terminal has given it. */
typedef struct {
    unsigned wanted;  /* Set a query's bit to have it sent. */
    int owed;         /* This many batches of queries have had no last reply. */
    bool owes_status; /* The replies are overdue, so the terminal was asked for its status. */
    bool owes_receipt;
    bool responsive; /* It has replied to a batch, and has not fallen silent since. */
    double asked_at;
    double patience; /* A terminal that has sent no reply is waited for at least this long. */
    bool leaving;    /* The user is waiting to leave, so it is waited for no longer than that. */
    bool has_begun;  /* A reply has come, though perhaps not the last of a batch. */
    bool has_replied, has_kitty, has_sixel, has_background;
    graphics_support known;
} terminal_queries;

/* Adds to `out` the queries that are due, and gives up on replies that are long overdue. Call it
 * whenever all earlier output has been sent, and at the deadline, which may be INFINITY. */
void queries_advance(terminal_queries *q, double now, text *out);
double queries_deadline(const terminal_queries *q);

void queries_note_reply(terminal_queries *q, const terminal_reply *reply);

static inline bool queries_expect_reply(const terminal_queries *q)
{
    return q->owed > 0 || q->owes_status;
}

/* Returns whether the terminal has yet to confirm that it has read the last frame. */
bool queries_await_receipt(const terminal_queries *q);

/* Returns what is known so far, with guesses for the rest. */
graphics_support queries_support(const terminal_queries *q, graphics_mode mode);

#endif
