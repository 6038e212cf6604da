/* Asks the terminal what it can do and how far it has read, and keeps count of the replies that it
 * still owes. It does no I/O and reads no clock. */
#ifndef TUI_TERMINAL_QUERIES_H
#define TUI_TERMINAL_QUERIES_H

#include "tui/terminal/event.h"
#include "tui/terminal/graphics.h"

enum {
    QUERY_FEATURES = 1, /* asks about kitty's protocol, sixel's colours and the background */
    QUERY_SIZES = 2,    /* asks for the sizes of a cell and of the largest sixel image */
    QUERY_RECEIPT = 4,  /* asks whether it has read the frame that was just sent */
};

/* Start with zeros and a `patience`. A number in `known` is 0 until the terminal has given it. */
typedef struct {
    unsigned wanted;  /* Set a query's bit to have it sent. */
    int owed;         /* How many batches of queries still lack their last reply. */
    bool owes_status; /* The replies are overdue, so the terminal was asked for its status. */
    bool owes_receipt;
    bool responsive; /* It has replied to a batch, and has not fallen silent since. */
    double asked_at;
    double patience; /* The least wait, in seconds, for a terminal that has not replied. */
    /* The user is waiting to quit, so a terminal that has sent nothing gets only `patience`. */
    bool leaving;
    bool has_begun; /* A reply has come, though perhaps not the last of a batch. */
    bool has_replied, has_kitty, has_sixel, has_background;
    graphics_support known;
} terminal_queries;

/* queries_advance appends to `out` the queries that are due, and gives up on replies that are long
 * overdue. Call it whenever all earlier output has been sent, and at the time that queries_deadline
 * returns, which may be INFINITY. */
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
