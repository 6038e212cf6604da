/* Shows frames and reads events. ncurses writes the text. Images and queries go out through a
 * queue that never blocks, and ncurses writes only while that queue is empty. */
#include "tui/terminal/terminal.h"

#include <signal.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <curses.h>

#include "core/array.h"
#include "tui/terminal/colours.h"
#include "tui/terminal/input_parser.h"
#include "tui/terminal/pixels/images.h"
#include "tui/terminal/queries.h"
#include "tui/terminal/tty.h"
#include "util/clock.h"

#define USUAL_ESCAPE_DELAY_MS 30
/* A terminal that never replies cannot be told from a terminal whose replies are still on their
 * way, and late replies would reach the shell. So quitting waits for them, but only until this long
 * after the first query. The local wait is over before anyone can read the screen and press a
 * key. */
#define LOCAL_REPLY_WAIT_MS 400
#define REMOTE_REPLY_WAIT_MS 1500
#define MOST_CELLS_ACROSS 2000
/* Reading returns to the caller after this many bytes that make no event. */
#define MOST_BYTES_AT_ONCE 4096

/* These turn three modes on and off: reports of clicks and drags, the SGR form of those reports,
 * and bracketed paste. */
#define REPORTS_ON "\033[?1002h\033[?1006h\033[?2004h"
#define REPORTS_OFF "\033[?2004l\033[?1006l\033[?1002l"

static SCREEN *curses;
static tty device;
static input_parser parser;
static event next_event;
static bool has_next_event;
static terminal_queries queries;
static bool has_asked;
static graphics_mode chosen_mode;
static shown_images shown;

static bool is_set(const char *variable)
{
    const char *const setting = getenv(variable);
    return setting && *setting;
}

/* Reads a number of milliseconds from an environment variable, or uses `usual` if it has none.
 * Returns that time in seconds. */
static double seconds_from(const char *variable, long usual)
{
    const char *const setting = getenv(variable);
    char *end = NULL;
    const long milliseconds = setting && *setting ? strtol(setting, &end, 10) : -1;
    return (double)(milliseconds >= 0 && !*end ? milliseconds : usual) / 1000;
}

static void send_now(const char *sequence)
{
    text_add(&device.queue, sequence);
    tty_send_all(&device);
}

/* Ctrl-C and Ctrl-Z would otherwise discard part of an image or of a reply. */
static void keep_bytes_on_signals(void)
{
    struct termios settings;
    if (tcgetattr(device.output, &settings) != 0)
        return;
    settings.c_lflag |= NOFLSH;
    tcsetattr(device.output, TCSANOW, &settings);
    def_prog_mode();
}

bool terminal_open(FILE *input)
{
    /* A terminal that terminfo does not know is very likely to understand xterm's sequences. */
    curses = newterm(NULL, stdout, input);
    if (!curses)
        curses = newterm("xterm", stdout, input);
    if (!curses)
        return false;
    device = (tty){.input = fileno(input), .output = STDOUT_FILENO};
    parser = (input_parser){.escape_delay = seconds_from("ESCDELAY", USUAL_ESCAPE_DELAY_MS)};
    const bool remote = is_set("SSH_CONNECTION") || is_set("SSH_TTY");
    queries = (terminal_queries){
        .patience =
            seconds_from("HOPVIZ_REPLY_WAIT", remote ? REMOTE_REPLY_WAIT_MS : LOCAL_REPLY_WAIT_MS)};
    has_asked = false;
    chosen_mode = GRAPHICS_TEXT;
    cbreak();
    noecho();
    nonl();
    typeahead(-1);
    keep_bytes_on_signals();
    colours_choose(-1);
    send_now(REPORTS_ON);
    return true;
}

/* Sends as much of the queue as it can without blocking. Queries are added only when the queue is
 * empty, so cutting an image short never drops a query. */
static void send_some(void)
{
    tty_send(&device);
    if (device.queue.length == 0) {
        queries_advance(&queries, clock_seconds(), &device.queue);
        tty_send(&device);
    }
    parser.expects_reply = queries_expect_reply(&queries);
}

static double next_deadline(void)
{
    const double input = input_parser_deadline(&parser);
    return device.queue.length > 0 ? input : MIN(input, queries_deadline(&queries));
}

static void repaint(void)
{
    clearok(curscr, TRUE);
    shown.erased = true;
}

/* Handles Ctrl-L and the terminal's replies. Returns whether `e` should be passed on to the caller.
 * A reply is passed on only if it changes what terminal_graphics returns. */
static bool note_event(event *e)
{
    if (e->kind == EVENT_KEY && strcmp(e->key, "Ctrl-L") == 0) {
        repaint();
        e->kind = EVENT_REDRAW;
        return true;
    }
    if (e->kind != EVENT_REPLY)
        return true;
    const graphics_support before = terminal_graphics();
    queries.has_begun = true;
    queries_note_reply(&queries, &e->reply);
    const graphics_support after = terminal_graphics();
    if (after.background != before.background)
        colours_choose(after.background);
    e->kind = EVENT_REDRAW;
    return memcmp(&before, &after, sizeof before) != 0;
}

/* Reads until there is an event for the caller, and returns whether there is. */
static bool read_ahead(void)
{
    for (int count = 0; !has_next_event && count < MOST_BYTES_AT_ONCE; count++) {
        unsigned char byte;
        if (input_parser_take(&parser, &next_event)) {
            has_next_event = note_event(&next_event);
        } else if (tty_read(&device, &byte)) {
            input_parser_feed(&parser, byte, clock_seconds());
        } else {
            input_parser_idle(&parser, clock_seconds());
            if (parser.ready_count == 0)
                break;
        }
    }
    return has_next_event;
}

bool terminal_read(event *e)
{
    if (!read_ahead())
        return false;
    *e = next_event;
    has_next_event = false;
    return true;
}

bool terminal_is_ready(void)
{
    return device.queue.length == 0 && !queries_await_receipt(&queries);
}

bool terminal_wait(const int *others, size_t count, double deadline, bool frame_is_waiting)
{
    for (bool woken = false; !woken && !device.hung_up;) {
        const bool has_event = read_ahead();
        send_some();
        if (has_event || device.hung_up || (frame_is_waiting && terminal_is_ready()))
            break;
        woken = tty_sleep(&device, others, count, MIN(deadline, next_deadline())) ||
                clock_seconds() >= deadline;
    }
    return !device.hung_up;
}

/* Reads the replies that the terminal still owes. Keys that come before the last reply are dropped,
 * and later keys are left for the shell. */
static void read_owed_replies(void)
{
    queries.wanted = 0;
    queries.leaving = true;
    for (send_some(); queries_expect_reply(&queries) && !device.hung_up; send_some()) {
        unsigned char byte;
        event e;
        if (input_parser_take(&parser, &e))
            note_event(&e);
        else if (tty_read(&device, &byte))
            input_parser_feed(&parser, byte, clock_seconds());
        else
            tty_sleep(&device, NULL, 0, queries_deadline(&queries));
    }
    queries.leaving = false;
}

static void give_back(void)
{
    if (tty_cut_queue(&device))
        images_end_transmission(&shown, &device.queue);
    images_remove(&shown, &device.queue);
    send_now(REPORTS_OFF);
    read_owed_replies();
    tty_send_all(&device);
    endwin();
}

void terminal_close(void)
{
    if (!curses)
        return;
    give_back();
    delscreen(curses);
    curses = NULL;
    has_next_event = false;
    text_free(&device.queue);
}

void terminal_suspend(void)
{
    give_back();
    struct sigaction ours, usual = {.sa_handler = SIG_DFL};
    sigaction(SIGTSTP, &usual, &ours);
    raise(SIGTSTP);
    sigaction(SIGTSTP, &ours, NULL);
    refresh();
    send_now(REPORTS_ON);
    terminal_resize();
}

/* Returns the window's size in cells, and notes the size of a cell if the system knows it. */
static struct winsize measure_window(void)
{
    struct winsize size = {0};
    if (ioctl(device.output, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        queries_note_reply(&queries,
                           &(terminal_reply){REPLY_CELL_SIZE, .width = size.ws_xpixel / size.ws_col,
                                             .height = size.ws_ypixel / size.ws_row});
    return size;
}

void terminal_resize(void)
{
    const struct winsize size = measure_window();
    if (size.ws_row > 0 && size.ws_col > 0)
        resize_term(MIN(size.ws_row, MOST_CELLS_ACROSS), MIN(size.ws_col, MOST_CELLS_ACROSS));
    if (queries.responsive) /* The font may have changed. */
        queries.wanted |= QUERY_SIZES;
    repaint();
}

static bool is_in_multiplexer(void)
{
    const char *const name = getenv("TERM");
    return is_set("TMUX") || is_set("STY") ||
           (name && (strncmp(name, "tmux", 4) == 0 || strncmp(name, "screen", 6) == 0));
}

void terminal_use_graphics(graphics_mode mode)
{
    chosen_mode = mode == GRAPHICS_AUTO && is_in_multiplexer() ? GRAPHICS_TEXT : mode;
    if (chosen_mode == GRAPHICS_TEXT || has_asked)
        return;
    has_asked = true;
    measure_window();
    /* Some terminals print a query that they do not know. So the queries go to the view's own
     * screen, and the next frame paints over them. */
    refresh();
    queries.wanted |= QUERY_FEATURES | QUERY_SIZES;
    send_some();
    repaint();
}

graphics_support terminal_graphics(void)
{
    return queries_support(&queries, chosen_mode);
}

void terminal_prepare(screen *frame)
{
    screen_reset(frame, COLS, LINES);
}

/* Writes the frame's cells to ncurses. ncurses may clear or shift blank cells, and would take a
 * sixel image with them. It leaves a blank alone if it has an attribute, so the cells under an
 * image get A_PROTECT, which is invisible. */
static void put_cells(const screen *frame, const placed_image *images, size_t count)
{
    erase();
    for (int y = 0; y < frame->height; y++) {
        for (int x = 0; x < frame->width; x++) {
            const screen_cell *const at = screen_cell_at(frame, x, y);
            if (at->glyph != 0 && (at->glyph != ' ' || at->style & REVERSE))
                colours_put_cell(at, x, y);
        }
    }
    for (const placed_image *i = images; i < images + count; i++)
        for (int y = i->area.y; y < i->area.y + i->area.height; y++)
            for (int x = i->area.x; x < i->area.x + i->area.width; x++)
                mvaddch(y, x, ' ' | A_PROTECT);
}

/* When ncurses sees that rows have moved, it scrolls them, and any images on them too. Refreshing
 * one row at a time prevents that. */
static void refresh_without_scrolling(void)
{
    for (int y = 0; y < LINES; y++) {
        untouchwin(stdscr);
        touchline(stdscr, y, 1);
        refresh();
    }
}

static bool can_show(const placed_image *i, const graphics_support *support)
{
    const rect a = i->area;
    return support->protocol != GRAPHICS_TEXT && a.width > 0 && a.height > 0 && a.x >= 0 &&
           a.y >= 0 && a.x + a.width <= COLS && a.y + a.height < LINES &&
           i->image.width == a.width * support->cell_width &&
           i->image.height == a.height * support->cell_height;
}

void terminal_show(const screen *frame, const placed_image *images, size_t count)
{
    const graphics_support support = terminal_graphics();
    placed_image fitting[MOST_IMAGES];
    size_t fitting_count = 0;
    for (size_t i = 0; i < count && fitting_count < MOST_IMAGES; i++)
        if (can_show(&images[i], &support))
            fitting[fitting_count++] = images[i];
    /* A sixel image goes away only when its cells are written over, even if a kitty image takes its
     * place. */
    if (shown.count > 0 && shown.protocol != support.protocol)
        repaint();

    const int x = MAX(frame->cursor_x, 0);
    const int y = frame->cursor_x >= 0 ? frame->cursor_y : frame->height - 1;
    tty_send_all(&device);
    put_cells(frame, fitting, fitting_count);
    curs_set(frame->cursor_x >= 0);
    move(y, x);
    idcok(stdscr, fitting_count == 0);
    if (fitting_count > 0 && !shown.erased)
        refresh_without_scrolling();
    else
        refresh();

    if (images_update(&shown, fitting, fitting_count, &support, &device.queue)) {
        text_addf(&device.queue, "\033[%d;%dH", getcury(curscr) + 1, getcurx(curscr) + 1);
        queries.wanted |= QUERY_RECEIPT;
    }
    send_some();
}
