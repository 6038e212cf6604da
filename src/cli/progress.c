/* Catches Ctrl-C during a long run, and draws the line of progress on standard error. */
#include "cli/progress.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <wchar.h>

#include "util/clock.h"
#include "util/output.h"
#include "util/text.h"

#define REDRAW_SECONDS 0.1
#define FORCE_QUIT_SECONDS 1.0
#define WIPE_LINE "\r\033[K"

static atomic_bool interrupted;
static _Atomic int64_t interrupted_at; /* in milliseconds */
static struct sigaction former_action;

static bool line_is_drawn;
static double line_drawn_at;

static void on_interrupt(int number)
{
    const int64_t now = (int64_t)(clock_seconds() * 1000);
    if (!atomic_exchange(&interrupted, true)) {
        interrupted_at = now;
    } else if (now - interrupted_at >= (int64_t)(FORCE_QUIT_SECONDS * 1000)) {
        output_end_by_signal(number);
    }
}

const atomic_bool *interrupt_catch(void)
{
    struct sigaction action = {.sa_handler = on_interrupt, .sa_flags = SA_RESTART}, current;
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, NULL, &current);
    if (current.sa_handler != on_interrupt)
        former_action = current;
    if (current.sa_handler != SIG_IGN) /* A background job must go on ignoring SIGINT. */
        sigaction(SIGINT, &action, NULL);
    return &interrupted;
}

bool interrupt_release(void)
{
    sigaction(SIGINT, &former_action, NULL);
    return interrupted;
}

static bool can_redraw(void)
{
    const char *const terminal = getenv("TERM");
    return isatty(STDERR_FILENO) && !(terminal && strcmp(terminal, "dumb") == 0);
}

/* Returns how many bytes of `line` fit on one row of the terminal. A line that wrapped could not be
 * wiped again. */
static int bytes_that_fit(const char *line)
{
    struct winsize size;
    int room = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col : 80;
    const char *end = line;
    for (const char *next = line; *next; end = next) {
        const int width = wcwidth((wchar_t)utf8_next(&next));
        room -= width < 0 ? 2 : width;
        if (room < 1)
            break;
    }
    return (int)(end - line);
}

static void draw_line(void *unused, const char *message)
{
    (void)unused;
    const double now = clock_seconds();
    if (now - line_drawn_at < REDRAW_SECONDS)
        return;
    line_drawn_at = now;
    if (!can_redraw())
        return;
    text visible = {0};
    text_add_visible(&visible, message);
    fprintf(stderr, WIPE_LINE "%.*s", bytes_that_fit(text_string(&visible)), text_string(&visible));
    line_is_drawn = true;
    text_free(&visible);
}

void progress_clear(void)
{
    if (line_is_drawn)
        fputs(WIPE_LINE, stderr);
    line_is_drawn = false;
}

const hcst_notices progress_line = {draw_line, NULL};
