/* Turns control sequences into keys, mouse actions and replies. It knows the keys of xterm, rxvt,
 * tmux, screen, the Linux console and the VT100 all at once, because TERM is often wrong and
 * terminfo entries leave keys out. The forms are those of Dickey's "XTerm Control Sequences". */
#include "tui/terminal/escape_decoder.h"

#include <stdio.h>
#include <string.h>

#include "core/array.h"

#define MOST_PARAMETERS 32
#define LARGEST_PARAMETER (1 << 24)

/* A CSI or SS3 sequence, such as "[?62;4c", taken apart. A missing parameter is 0. */
typedef struct {
    char marker; /* One of "<=>?", or 0. */
    int32_t parameters[MOST_PARAMETERS];
    int count;
    char final;
} control_sequence;

static bool take_apart(const char *at, control_sequence *c)
{
    *c = (control_sequence){0};
    if (*at >= '<' && *at <= '?')
        c->marker = *at++;
    for (; (*at >= '0' && *at <= '9') || *at == ';'; at++) {
        c->count = MAX(c->count, 1) + (*at == ';');
        if (c->count > MOST_PARAMETERS)
            return false;
        int32_t *const last = &c->parameters[c->count - 1];
        if (*at != ';')
            *last = MIN(*last * 10 + (*at - '0'), LARGEST_PARAMETER);
    }
    c->final = *at;
    return at[0] && !at[1];
}

static bool named_key(const char *name, event *e)
{
    *e = (event){.kind = EVENT_KEY};
    return name && snprintf(e->key, sizeof e->key, "%s", name) > 0;
}

/* Modifiers are ignored, so Shift-Right is Right. */
static bool cursor_key(const control_sequence *c, event *e)
{
    static const char *const by_letter[128] = {
        ['A'] = "↑", ['B'] = "↓", ['C'] = "→",    ['D'] = "←",   ['a'] = "↑",        ['b'] = "↓",
        ['c'] = "→", ['d'] = "←", ['H'] = "Home", ['F'] = "End", ['Z'] = "Shift-Tab"};
    static const char *const by_number[] = {[1] = "Home", [3] = "Delete", [4] = "End", [5] = "PgUp",
                                            [6] = "PgDn", [7] = "Home",   [8] = "End"};
    const size_t number = (size_t)c->parameters[0];
    if (strchr("~$^@", c->final))
        return number < COUNT_OF(by_number) && named_key(by_number[number], e);
    return c->count <= 2 && named_key(by_letter[c->final & 0x7F], e);
}

/* In its application mode, the keypad sends a letter for each of its keys. */
static bool keypad_key(char letter, event *e)
{
    static const char letters[] = "jklmnopqrstuvwxyX", characters[] = "*+,-./0123456789=";
    const char *const found = strchr(letters, letter);
    if (!found)
        return letter == 'M' && named_key("Enter", e);
    *e = (event){.kind = EVENT_CHARACTER, .key = {characters[found - letters]}};
    return true;
}

/* Only the left button and the wheel count. `column` and `row` start at 1. */
static bool mouse_action(int code, int column, int row, bool released, event *e)
{
    enum { MODIFIERS = 4 | 8 | 16, LEFT = 0, LEFT_DRAG = 32, WHEEL_UP = 64, WHEEL_DOWN = 65 };
    *e = (event){.x = MIN(column, INT16_MAX) - 1, .y = MIN(row, INT16_MAX) - 1};
    switch (code & ~MODIFIERS) {
    case LEFT:
        e->kind = released ? EVENT_RELEASE : EVENT_PRESS;
        return true;
    case LEFT_DRAG:
        e->kind = released ? EVENT_RELEASE : EVENT_DRAG;
        return true;
    case WHEEL_UP:
        e->kind = EVENT_WHEEL_UP;
        return !released;
    case WHEEL_DOWN:
        e->kind = EVENT_WHEEL_DOWN;
        return !released;
    default:
        return false;
    }
}

/* Decodes the old X10 form of mouse report, which has three bytes, each a number plus 32. Its
 * button 3 stands for any release. */
static bool old_mouse_action(const unsigned char bytes[3], event *e)
{
    enum { OFFSET = 32, BUTTON = 3, MOTION_OR_WHEEL = 32 | 64 };
    const int code = bytes[0] - OFFSET;
    const bool released = (code & (BUTTON | MOTION_OR_WHEEL)) == BUTTON;
    return mouse_action(released ? 0 : code, bytes[1] - OFFSET, bytes[2] - OFFSET, released, e);
}

static bool reply_event(terminal_reply reply, event *e)
{
    *e = (event){.kind = EVENT_REPLY, .reply = reply};
    return true;
}

/* The first attribute is the terminal's model, and the others are its features. */
static bool attributes_reply(const control_sequence *c, event *e)
{
    enum { SIXEL = 4 };
    bool has_sixel = false;
    for (int i = 1; i < c->count; i++)
        has_sixel |= c->parameters[i] == SIXEL;
    return reply_event((terminal_reply){REPLY_ATTRIBUTES, .value = has_sixel}, e);
}

static bool csi_to_event(const control_sequence *c, event *e)
{
    const int32_t *const p = c->parameters;
    if (c->marker == '<' && c->count == 3 && (c->final == 'M' || c->final == 'm'))
        return mouse_action(p[0], p[1], p[2], c->final == 'm', e);
    if (c->marker == '?' && c->final == 'c')
        return attributes_reply(c, e);
    if (c->marker == '?' && c->final == 'S' && p[0] == 1 && p[1] == 0)
        return reply_event((terminal_reply){REPLY_REGISTERS, .value = p[2]}, e);
    if (c->marker == '?' && c->final == 'S' && p[0] == 2 && p[1] == 0)
        return reply_event((terminal_reply){REPLY_LARGEST_SIXEL, .width = p[2], .height = p[3]}, e);
    if (c->marker)
        return false;
    if (c->final == 't' && p[0] == 6)
        return reply_event((terminal_reply){REPLY_CELL_SIZE, .width = p[2], .height = p[1]}, e);
    if (c->final == 'n')
        return reply_event((terminal_reply){.kind = REPLY_STATUS}, e);
    return cursor_key(c, e);
}

/* Reads "RRRR/GGGG/BBBB", where each part has from one to four hexadecimal digits. */
static bool background_reply(const char *at, event *e)
{
    int32_t colour = 0;
    for (int part = 0; part < 3; part++) {
        const size_t digits = strspn(at, "0123456789abcdefABCDEF");
        if (digits < 1 || digits > 4 || (at[digits] != '/' && (part < 2 || at[digits])))
            return false;
        const long full = (1L << 4 * digits) - 1;
        colour = colour << 8 | (int32_t)((strtol(at, NULL, 16) * 255 + full / 2) / full);
        at += digits + 1;
    }
    return reply_event((terminal_reply){REPLY_BACKGROUND, .value = colour}, e);
}

/* Returns what follows `prefix` in `string`, or NULL if `string` does not start with it. */
static const char *after(const char *prefix, const char *string)
{
    return strncmp(string, prefix, strlen(prefix)) == 0 ? string + strlen(prefix) : NULL;
}

bool escape_decode(const char *sequence, event *e)
{
    const char *rest;
    control_sequence c;
    if ((rest = after("[M", sequence)))
        return strlen(rest) == 3 && old_mouse_action((const unsigned char *)rest, e);
    if ((rest = after("[", sequence)))
        return take_apart(rest, &c) && csi_to_event(&c, e);
    if ((rest = after("O", sequence)))
        return take_apart(rest, &c) && (keypad_key(c.final, e) || cursor_key(&c, e));
    if ((rest = after("]11;rgb:", sequence)) || (rest = after("]11;rgba:", sequence)))
        return background_reply(rest, e);
    if ((rest = after("_G", sequence)) && (rest = strchr(rest, ';')))
        return reply_event((terminal_reply){REPLY_KITTY, .value = strcmp(rest, ";OK") == 0}, e);
    /* The Linux console sends Shift-Tab as ESC and a tab. */
    return strcmp(sequence, "\t") == 0 && named_key("Shift-Tab", e);
}
