/* Splits the bytes from a terminal into events. It does no I/O and reads no clock. */
#ifndef TUI_TERMINAL_INPUT_PARSER_H
#define TUI_TERMINAL_INPUT_PARSER_H

#include <stdbool.h>
#include <stddef.h>

#include "tui/terminal/event.h"

typedef enum {
    INPUT_GROUND,
    INPUT_UTF8,
    INPUT_ESCAPE,
    INPUT_AFTER_ESC_KEY, /* ESC was reported as the Esc key, but a sequence may yet follow. */
    /* Then came a byte such as "[", which may be a key or start a sequence. */
    INPUT_LATE_INTRODUCER,
    INPUT_CONTROL, /* CSI or SS3 */
    INPUT_OLD_MOUSE,
    INPUT_STRING, /* OSC, DCS, APC, PM or SOS */
    INPUT_STRING_ESCAPE,
} input_state;

/* Start with zeros, and set `escape_delay`. All times are in seconds. */
typedef struct {
    double escape_delay; /* ESC is the Esc key if nothing follows it for this long. */
    bool expects_reply;  /* While this is set, the parser waits longer after an ESC. */

    input_state state;
    char bytes[128]; /* The character so far, or the sequence so far without its ESC. */
    size_t length;
    bool spoilt; /* The sequence is too long or has a stray byte, so it will be dropped. */
    bool pasting;
    bool owes_space; /* The paste has had a line break or a tab since its last character. */
    double last_byte_at;
    event ready[2];
    size_t ready_count;
} input_parser;

/* input_parser_feed accepts one byte, which completes at most two events. Collect them with
 * input_parser_take before feeding another byte. */
void input_parser_feed(input_parser *p, unsigned char byte, double now);
bool input_parser_take(input_parser *p, event *e);

/* Returns the time at which the parser will stop waiting for the rest of a character, a sequence or
 * a paste, or INFINITY. */
double input_parser_deadline(const input_parser *p);

/* Tells the parser that no byte is waiting. If its deadline has passed, a lone ESC becomes the Esc
 * key and an unfinished sequence is dropped. */
void input_parser_idle(input_parser *p, double now);

#endif
