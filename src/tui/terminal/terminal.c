/* Shows frames and reads keys and mouse reports through ncurses. No other file calls ncurses. */
#include "tui/terminal/terminal.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <wchar.h>

#include <curses.h>

#include "core/array.h"

#define ESCAPE 27
#define ESCAPE_DELAY_MS 30
#define MOST_CELLS_ACROSS 2000

/* These turn reports of clicks and drags on and off, in the SGR encoding. Many terminfo entries
 * know only the older encoding, so read_mouse parses the reports itself. */
#define MOUSE_ON "\033[?1002h\033[?1006h"
#define MOUSE_OFF "\033[?1006l\033[?1002l"
#define KEY_SGR_MOUSE (KEY_MAX + 1000)

static SCREEN *curses;
static bool coloured;

static void set_mouse(const char *sequence)
{
    fputs(sequence, stdout);
    fflush(stdout);
}

/* Chooses mid-tones from Okabe and Ito's palette, which read well on light and dark backgrounds. */
static void choose_colours(void)
{
    static const short rich[COLOUR_COUNT] = {-1, 244, 33, 172, 36, 203, 170};
    static const short basic[COLOUR_COUNT] = {-1,         -1,        COLOR_BLUE,   COLOR_YELLOW,
                                              COLOR_CYAN, COLOR_RED, COLOR_MAGENTA};
    const char *const no_colour = getenv("NO_COLOR");
    coloured = !(no_colour && *no_colour) && has_colors() && start_color() == OK &&
               use_default_colors() == OK;
    for (short colour = 1; coloured && colour < COLOUR_COUNT; colour++)
        init_pair(colour, (COLORS >= 256 ? rich : basic)[colour], -1);
}

/* Defines the sequences that terminals send even when their terminfo entries omit them. */
static void define_keys(void)
{
    static const struct {
        const char *sequence;
        int code;
    } keys[] = {
        {"\033[H", KEY_HOME}, {"\033OH", KEY_HOME}, {"\033[1~", KEY_HOME},
        {"\033[F", KEY_END},  {"\033OF", KEY_END},  {"\033[4~", KEY_END},
        {"\033[A", KEY_UP},   {"\033[B", KEY_DOWN}, {"\033[C", KEY_RIGHT},
        {"\033[D", KEY_LEFT}, {"\033[Z", KEY_BTAB}, {"\033[<", KEY_SGR_MOUSE},
    };
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        define_key(keys[i].sequence, 0);
        define_key(keys[i].sequence, keys[i].code);
    }
}

bool terminal_open(FILE *input)
{
    /* A terminal that terminfo does not know is very likely to understand xterm's sequences. */
    curses = newterm(NULL, stdout, input);
    if (!curses)
        curses = newterm("xterm", stdout, input);
    if (!curses)
        return false;
    cbreak();
    noecho();
    nonl();
    keypad(stdscr, TRUE);
    nodelay(stdscr, TRUE);
    typeahead(-1);
    set_escdelay(ESCAPE_DELAY_MS);
    choose_colours();
    define_keys();
    set_mouse(MOUSE_ON);
    return true;
}

void terminal_close(void)
{
    if (!curses)
        return;
    set_mouse(MOUSE_OFF);
    endwin();
    delscreen(curses);
    curses = NULL;
}

void terminal_suspend(void)
{
    set_mouse(MOUSE_OFF);
    endwin();
    struct sigaction ours, usual = {.sa_handler = SIG_DFL};
    sigaction(SIGTSTP, &usual, &ours);
    raise(SIGTSTP);
    sigaction(SIGTSTP, &ours, NULL);
    refresh();
    set_mouse(MOUSE_ON);
    terminal_resize();
}

void terminal_resize(void)
{
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(MIN(size.ws_row, MOST_CELLS_ACROSS), MIN(size.ws_col, MOST_CELLS_ACROSS));
    clearok(curscr, TRUE);
}

void terminal_prepare(screen *frame)
{
    screen_reset(frame, COLS, LINES);
}

static attr_t attributes_of(style look)
{
    const bool dim = (look & COLOUR_MASK) == FAINT && (!coloured || COLORS < 256);
    return (look & BOLD ? A_BOLD : 0) | (look & REVERSE ? A_REVERSE : 0) |
           (look & UNDERLINE ? A_UNDERLINE : 0) | (dim ? A_DIM : 0);
}

void terminal_show(const screen *frame)
{
    erase();
    for (int y = 0; y < frame->height; y++) {
        for (int x = 0; x < frame->width; x++) {
            const screen_cell *const at = screen_cell_at(frame, x, y);
            if (at->glyph == 0 || (at->glyph == ' ' && !(at->style & REVERSE)))
                continue;
            const wchar_t glyphs[] = {(wchar_t)at->glyph, (wchar_t)at->accent, 0};
            cchar_t character;
            setcchar(&character, glyphs, attributes_of(at->style),
                     (short)(coloured ? at->style & COLOUR_MASK : 0), NULL);
            mvadd_wch(y, x, &character);
        }
    }
    curs_set(frame->cursor_x >= 0);
    move(frame->cursor_x >= 0 ? frame->cursor_y : frame->height - 1, MAX(frame->cursor_x, 0));
    refresh();
}

/* Reads the rest of "ESC [ < button ; x ; y M", which ends in m for a release. */
static bool read_mouse(event *e)
{
    enum { BUTTON = 3, MOTION = 32, WHEEL = 64 };
    int numbers[3] = {0}, count = 0, c;
    timeout(ESCAPE_DELAY_MS);
    while (((c = getch()) >= '0' && c <= '9') || (c == ';' && count < 2)) {
        if (c == ';')
            count++;
        else
            numbers[count] = MIN(numbers[count] * 10 + (c - '0'), INT16_MAX);
    }
    timeout(0);
    const int button = numbers[0] & BUTTON;
    *e = (event){.x = numbers[1] - 1, .y = numbers[2] - 1};
    if (numbers[0] & WHEEL)
        e->kind = button == 0 ? EVENT_WHEEL_UP : EVENT_WHEEL_DOWN;
    else
        e->kind = c == 'm' ? EVENT_RELEASE : numbers[0] & MOTION ? EVENT_DRAG : EVENT_PRESS;
    return count == 2 && (c == 'M' || c == 'm') && button <= (numbers[0] & WHEEL ? 1 : 0);
}

static const char *key_name_of(wint_t code, bool is_function_key)
{
    static const struct {
        wint_t code;
        bool is_function_key;
        const char *name;
    } names[] = {
        {KEY_LEFT, true, "←"},         {KEY_RIGHT, true, "→"},
        {KEY_UP, true, "↑"},           {KEY_DOWN, true, "↓"},
        {KEY_HOME, true, "Home"},      {KEY_END, true, "End"},
        {KEY_PPAGE, true, "PgUp"},     {KEY_NPAGE, true, "PgDn"},
        {KEY_DC, true, "Delete"},      {KEY_ENTER, true, "Enter"},
        {KEY_BTAB, true, "Shift-Tab"}, {KEY_BACKSPACE, true, "Backspace"},
        {'\r', false, "Enter"},        {'\n', false, "Enter"},
        {'\t', false, "Tab"},          {'\b', false, "Backspace"},
        {0x7F, false, "Backspace"},    {ESCAPE, false, "Esc"},
    };
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (names[i].code == code && names[i].is_function_key == is_function_key)
            return names[i].name;
    return NULL;
}

static bool translate(wint_t code, bool is_function_key, event *e)
{
    const char *const name = key_name_of(code, is_function_key);
    *e = (event){.kind = EVENT_KEY};
    if (name)
        return snprintf(e->key, sizeof e->key, "%s", name) > 0;
    if (is_function_key)
        return code == KEY_SGR_MOUSE && read_mouse(e);
    if (code == '\f') {
        clearok(curscr, TRUE);
        return false;
    }
    if (code < ' ')
        return snprintf(e->key, sizeof e->key, "Ctrl-%c", (char)('@' + code)) > 0;
    e->kind = EVENT_CHARACTER;
    return snprintf(e->key, sizeof e->key, "%lc", code) > 0;
}

bool terminal_read(event *e)
{
    wint_t code;
    for (int kind; (kind = get_wch(&code)) != ERR;)
        if (translate(code, kind == KEY_CODE_YES, e))
            return true;
    return false;
}
