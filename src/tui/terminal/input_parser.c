/* Finds where each character and control sequence ends, by the syntax of ECMA-48, so that no part
 * of a sequence is ever taken for a key. It is a state machine after Paul Williams's parser for
 * DEC terminals, with time limits because a terminal's keys and sequences share their bytes. */
#include "tui/terminal/input_parser.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "core/array.h"
#include "tui/terminal/escape_decoder.h"
#include "util/text.h"

/* These are the longest silences, in seconds, that a slow link may put after the ESC of a sequence,
 * further inside a sequence, and inside a paste. */
#define GAP_AFTER_ESCAPE 0.5
#define GAP_IN_SEQUENCE 1.0
#define GAP_IN_PASTE 5.0

enum { BEL = 0x07, CAN = 0x18, SUB = 0x1A, ESC = 0x1B, DEL = 0x7F };

static void emit(input_parser *p, event e)
{
    if (p->ready_count < COUNT_OF(p->ready))
        p->ready[p->ready_count++] = e;
}

static void emit_key(input_parser *p, event_kind kind, const char *key)
{
    event e = {.kind = kind};
    memcpy(e.key, key, MIN(strlen(key), sizeof e.key - 1));
    emit(p, e);
}

static void emit_character(input_parser *p, const char *character)
{
    if (p->pasting && p->owes_space)
        emit_key(p, EVENT_PASTE, " ");
    p->owes_space = false;
    emit_key(p, p->pasting ? EVENT_PASTE : EVENT_CHARACTER, character);
}

static void emit_control_key(input_parser *p, unsigned char byte)
{
    static const char *const names[DEL + 1] = {
        ['\r'] = "Enter",     ['\n'] = "Enter",    ['\t'] = "Tab",
        ['\b'] = "Backspace", [DEL] = "Backspace", [ESC] = "Esc"};
    char name[] = "Ctrl-?";
    name[5] = (char)('@' + byte);
    if (p->pasting)
        p->owes_space |= byte == '\r' || byte == '\n' || byte == '\t';
    else
        emit_key(p, EVENT_KEY, names[byte] ? names[byte] : name);
}

static void append(input_parser *p, unsigned char byte)
{
    p->spoilt |= byte == 0 || p->length + 1 == sizeof p->bytes;
    if (p->length + 1 < sizeof p->bytes)
        p->bytes[p->length++] = (char)byte;
    p->bytes[p->length] = '\0';
}

static void begin(input_parser *p, input_state state, unsigned char byte)
{
    p->state = state;
    p->length = 0;
    p->spoilt = false;
    append(p, byte);
}

static void finish_sequence(input_parser *p)
{
    event e;
    p->state = INPUT_GROUND;
    if (p->spoilt)
        return;
    if (strcmp(p->bytes, "[200~") == 0 || strcmp(p->bytes, "[201~") == 0) {
        p->pasting = p->bytes[3] == '0';
        p->owes_space = false;
    } else if (escape_decode(p->bytes, &e) && (!p->pasting || e.kind == EVENT_REPLY)) {
        emit(p, e);
    }
}

static void feed_ground(input_parser *p, unsigned char byte)
{
    p->state = byte == ESC ? INPUT_ESCAPE : INPUT_GROUND;
    if (byte >= 0xC0)
        begin(p, INPUT_UTF8, byte);
    else if (byte >= ' ' && byte < DEL)
        emit_character(p, (char[]){(char)byte, '\0'});
    else if (byte <= DEL && byte != ESC)
        emit_control_key(p, byte);
}

static void feed_utf8(input_parser *p, unsigned char byte)
{
    if ((byte & 0xC0) != 0x80) {
        feed_ground(p, byte);
        return;
    }
    append(p, byte);
    const unsigned char first = (unsigned char)p->bytes[0];
    if (p->length < (first < 0xE0 ? 2U : first < 0xF0 ? 3U : 4U))
        return;
    const char *at = p->bytes;
    p->state = INPUT_GROUND;
    if (utf8_next(&at) != UTF8_BROKEN)
        emit_character(p, p->bytes);
}

static bool is_one_of(const char *set, unsigned char byte)
{
    return byte != 0 && strchr(set, byte);
}

/* Handles the byte after an ESC. If that is an ordinary key, the result is Esc and then that key,
 * whether the user held Alt or just typed quickly. */
static void feed_escape(input_parser *p, unsigned char byte)
{
    if (is_one_of("[O", byte)) {
        begin(p, INPUT_CONTROL, byte);
    } else if (is_one_of("]P_^X", byte)) {
        begin(p, INPUT_STRING, byte);
    } else if (is_one_of("\t\\", byte)) {
        begin(p, INPUT_CONTROL, byte);
        finish_sequence(p);
    } else {
        emit_control_key(p, ESC);
        feed_ground(p, byte);
    }
}

/* Three forms break ECMA-48: the old mouse report has three bytes after its "[M", the
 * Linux console's function keys start with "[[", and rxvt ends a shifted key with "$". */
static void feed_control(input_parser *p, unsigned char byte)
{
    append(p, byte);
    const bool is_final = byte >= '@' && byte < DEL;
    const bool ends_rxvt_key =
        byte == '$' && p->length > 2 && strspn(p->bytes + 1, "0123456789") == p->length - 2;
    if (strcmp(p->bytes, "[M") == 0)
        p->state = INPUT_OLD_MOUSE;
    else if ((is_final && strcmp(p->bytes, "[[") != 0) || ends_rxvt_key)
        finish_sequence(p);
}

static void feed_sequence(input_parser *p, unsigned char byte)
{
    if (byte == ESC) {
        p->state = p->state == INPUT_STRING ? INPUT_STRING_ESCAPE : INPUT_ESCAPE;
    } else if (byte == CAN || byte == SUB) {
        p->state = INPUT_GROUND;
    } else if (p->state == INPUT_CONTROL) {
        feed_control(p, byte);
    } else if (p->state == INPUT_STRING && byte == BEL && p->bytes[0] == ']') {
        finish_sequence(p);
    } else {
        append(p, byte);
        if (p->state == INPUT_OLD_MOUSE && p->length == sizeof "[Mbxy" - 1)
            finish_sequence(p);
    }
}

/* On a slow link, the rest of a sequence may come so late that its ESC was already reported as the
 * Esc key. Returns the bytes that, straight after `introducer`, show that this has happened.
 * Returns NULL if `introducer` starts no sequence. */
static const char *late_second_bytes(unsigned char introducer)
{
    static const char *const second_bytes[256] = {['['] = "0123456789<>?ABCDFHMZ",
                                                  ['O'] = "ABCDFHMPQRSXjklmnopqrstuvwxy",
                                                  [']'] = "0123456789",
                                                  ['P'] = "01>!",
                                                  ['_'] = "G"};
    return second_bytes[introducer];
}

static void feed_late_introducer(input_parser *p, unsigned char byte)
{
    const unsigned char introducer = (unsigned char)p->bytes[0];
    if (is_one_of(late_second_bytes(introducer), byte)) {
        feed_escape(p, introducer);
        feed_sequence(p, byte);
    } else {
        feed_ground(p, introducer);
        feed_ground(p, byte);
    }
}

void input_parser_feed(input_parser *p, unsigned char byte, double now)
{
    const bool is_soon = now - p->last_byte_at < GAP_IN_SEQUENCE;
    p->last_byte_at = now;
    if (p->state == INPUT_AFTER_ESC_KEY && is_soon && late_second_bytes(byte))
        begin(p, INPUT_LATE_INTRODUCER, byte);
    else if (p->state == INPUT_GROUND || p->state == INPUT_AFTER_ESC_KEY)
        feed_ground(p, byte);
    else if (p->state == INPUT_LATE_INTRODUCER)
        feed_late_introducer(p, byte);
    else if (p->state == INPUT_UTF8)
        feed_utf8(p, byte);
    else if (p->state == INPUT_STRING_ESCAPE && byte == '\\')
        finish_sequence(p);
    else if (p->state == INPUT_ESCAPE || p->state == INPUT_STRING_ESCAPE)
        feed_escape(p, byte);
    else
        feed_sequence(p, byte);
}

bool input_parser_take(input_parser *p, event *e)
{
    if (p->ready_count == 0)
        return false;
    *e = p->ready[0];
    p->ready[0] = p->ready[1];
    p->ready_count--;
    return true;
}

static double longest_gap(const input_parser *p)
{
    if (p->pasting)
        return GAP_IN_PASTE;
    if (p->state == INPUT_GROUND || p->state == INPUT_AFTER_ESC_KEY)
        return INFINITY;
    if (p->state == INPUT_ESCAPE || p->state == INPUT_LATE_INTRODUCER)
        return MAX(p->escape_delay, p->expects_reply ? GAP_AFTER_ESCAPE : 0);
    return MAX(p->escape_delay, GAP_IN_SEQUENCE);
}

double input_parser_deadline(const input_parser *p)
{
    return p->last_byte_at + longest_gap(p);
}

void input_parser_idle(input_parser *p, double now)
{
    if (now < input_parser_deadline(p))
        return;
    if (p->state == INPUT_ESCAPE)
        emit_control_key(p, ESC);
    else if (p->state == INPUT_LATE_INTRODUCER)
        emit_character(p, p->bytes);
    p->state = p->state == INPUT_ESCAPE ? INPUT_AFTER_ESC_KEY : INPUT_GROUND;
    p->pasting = false;
}
