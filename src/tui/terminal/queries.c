/* Sends queries to the terminal in batches. A terminal replies in order, and ignores the queries
 * that it does not know. So each batch ends with a query that all terminals know, the request for
 * primary device attributes, and its reply shows that nothing more will come. This is the method
 * that kitty's documentation advises. */
#include "tui/terminal/queries.h"

#include <math.h>

#include "core/array.h"

#define ASK_FOR_KITTY "\033_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\033\\"
#define ASK_FOR_REGISTERS "\033[?1;1;0S"
#define ASK_FOR_BACKGROUND "\033]11;?\033\\"
#define ASK_FOR_LARGEST_SIXEL "\033[?2;1;0S"
#define ASK_FOR_CELL_SIZE "\033[16t"
#define ASK_FOR_ATTRIBUTES "\033[c"
#define ASK_FOR_STATUS "\033[5n"

/* A reply that is this many seconds late may have been lost. The reply to a request for status
 * then tells a lost reply from a slow link. */
#define OVERDUE_SECONDS 1.0
/* A terminal is taken to be mute after MUTE_SECONDS if it has never replied, and after
 * FALLEN_SILENT_SECONDS if it has. */
#define MUTE_SECONDS 2.0
#define FALLEN_SILENT_SECONDS 10.0

#define GUESSED_CELL_WIDTH 10
#define GUESSED_CELL_HEIGHT 20
#define GUESSED_LARGEST_SIXEL 1000 /* This is xterm's usual limit. */
#define LARGEST_CELL 256
#define FEWEST_COLOURS 16
#define MOST_COLOURS 256

double queries_deadline(const terminal_queries *q)
{
    if (!queries_expect_reply(q))
        return INFINITY;
    if (!q->responsive)
        return q->asked_at + MAX(q->patience, q->leaving && !q->has_begun ? 0 : MUTE_SECONDS);
    return q->asked_at + (q->owes_status ? FALLEN_SILENT_SECONDS : OVERDUE_SECONDS);
}

void queries_advance(terminal_queries *q, double now, text *out)
{
    if (now >= queries_deadline(q)) {
        q->owes_status = q->responsive && !q->owes_status;
        if (q->owes_status) {
            text_add(out, ASK_FOR_STATUS);
        } else {
            q->owed = 0;
            q->responsive = false;
        }
    }
    q->owes_receipt &= queries_expect_reply(q);
    if (!q->responsive)
        q->wanted &= ~(unsigned)QUERY_RECEIPT;
    if (!q->wanted || q->owes_status)
        return;
    if (q->wanted & QUERY_FEATURES)
        text_add(out, ASK_FOR_KITTY ASK_FOR_REGISTERS ASK_FOR_BACKGROUND);
    if (q->wanted & QUERY_SIZES)
        text_add(out, ASK_FOR_LARGEST_SIXEL ASK_FOR_CELL_SIZE);
    text_add(out, ASK_FOR_ATTRIBUTES);
    q->owes_receipt |= (q->wanted & QUERY_RECEIPT) != 0;
    q->wanted = 0;
    q->owed++;
    q->asked_at = now;
}

bool queries_await_receipt(const terminal_queries *q)
{
    return (q->wanted & QUERY_RECEIPT) || (q->owes_receipt && queries_expect_reply(q));
}

void queries_note_reply(terminal_queries *q, const terminal_reply *reply)
{
    const int shorter = MIN(reply->width, reply->height), longer = MAX(reply->width, reply->height);
    switch (reply->kind) {
    case REPLY_KITTY:
        q->has_kitty = reply->value;
        break;
    case REPLY_ATTRIBUTES:
        q->has_sixel |= reply->value != 0;
        q->has_replied = q->responsive = true;
        q->owed = MAX(q->owed - 1, 0);
        break;
    case REPLY_REGISTERS:
        q->known.sixel_colours = reply->value;
        break;
    case REPLY_BACKGROUND:
        q->has_background = true;
        q->known.background = reply->value;
        break;
    case REPLY_LARGEST_SIXEL:
        if (shorter >= LARGEST_CELL) {
            q->known.sixel_width = reply->width;
            q->known.sixel_height = reply->height;
        }
        break;
    case REPLY_CELL_SIZE:
        if (shorter >= 2 && longer <= LARGEST_CELL) {
            q->known.cell_width = reply->width;
            q->known.cell_height = reply->height;
        }
        break;
    case REPLY_STATUS:
        q->owed = q->owes_status ? 0 : q->owed;
        q->owes_status = false;
        break;
    }
}

/* The terminal scales a kitty image to its cells, but a sixel image must have the right size. */
static graphics_mode best_protocol(const terminal_queries *q)
{
    const int colours = q->known.sixel_colours;
    if (q->has_replied && q->has_kitty)
        return GRAPHICS_KITTY;
    if (q->has_sixel && q->known.cell_width > 0 && (colours == 0 || colours >= FEWEST_COLOURS))
        return GRAPHICS_SIXEL;
    return GRAPHICS_TEXT;
}

static int known_or(int known, int guess)
{
    return known > 0 ? known : guess;
}

graphics_support queries_support(const terminal_queries *q, graphics_mode mode)
{
    return (graphics_support){
        .protocol = mode == GRAPHICS_AUTO ? best_protocol(q) : mode,
        .cell_width = known_or(q->known.cell_width, GUESSED_CELL_WIDTH),
        .cell_height = known_or(q->known.cell_height, GUESSED_CELL_HEIGHT),
        .background = q->has_background ? q->known.background : -1,
        .sixel_colours = MIN(known_or(q->known.sixel_colours, MOST_COLOURS), MOST_COLOURS),
        .sixel_width = known_or(q->known.sixel_width, GUESSED_LARGEST_SIXEL),
        .sixel_height = known_or(q->known.sixel_height, GUESSED_LARGEST_SIXEL),
    };
}
