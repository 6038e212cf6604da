/* The event loop. It sleeps until a key, a signal, a job, a file or the clock wakes it. */
#include "tui/event_loop.h"

#include <math.h>
#include <poll.h>
#include <signal.h>
#include <string.h>

#include "tui/commands/handlers.h"
#include "tui/frame/frame.h"
#include "tui/pixels/pixel_view.h"
#include "tui/recovery.h"
#include "tui/terminal/terminal.h"
#include "util/alloc.h"
#include "util/clock.h"
#include "util/wake_pipe.h"

/* Keys and script lines may delay the next frame by at most this long. */
#define FRAME_SECONDS 0.03
/* The file is checked this often if the system cannot report changes. */
#define WATCH_SECONDS 1.0

static const int caught_signals[] = {SIGWINCH, SIGTSTP, SIGINT, SIGTERM, SIGHUP, SIGQUIT};
static volatile sig_atomic_t pending[COUNT_OF(caught_signals)];
static int signal_pipe[2];

typedef struct {
    session *session;
    const hcst_notices *report;
    screen frame;
    pixel_view pixels;
    int fatal_signal;
} loop;

static const loop *running; /* This lets the out-of-memory hook save unsaved edits. */

static void note_signal(int number)
{
    for (size_t i = 0; i < COUNT_OF(caught_signals); i++)
        if (caught_signals[i] == number)
            pending[i] = 1;
    wake_up(signal_pipe[1]);
}

static void set_handlers(void (*on_signal)(int))
{
    const struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
    for (size_t i = 0; i < COUNT_OF(caught_signals); i++)
        sigaction(caught_signals[i], &action, NULL);
}

static void close_and_save_edits(void)
{
    terminal_close();
    char *const words = recovery_save(running->session);
    if (words)
        running->report->say(running->report->context, words);
    free(words);
}

/* Ctrl-C stops a slow job or closes the prompt, and otherwise quits. With unsaved edits it asks
 * first, and a second Ctrl-C quits and writes them to a recovery file. */
static void interrupt(loop *l)
{
    session *const s = l->session;
    const prompt_kind open = s->prompt.kind;
    status_clear(&s->status);
    prompt_open(&s->prompt, PROMPT_CLOSED, "");
    if (runs_stop(&s->runs, &s->status) || open == PROMPT_COMMAND || open == PROMPT_FIND)
        return;
    if (open == PROMPT_CONFIRM || !document_is_dirty(&s->document))
        l->fatal_signal = SIGINT;
    else
        command_run(s, "quit");
}

static void answer_signals(loop *l)
{
    wake_drain(signal_pipe[0]);
    for (size_t i = 0; i < COUNT_OF(caught_signals); i++) {
        if (!pending[i])
            continue;
        pending[i] = 0;
        if (caught_signals[i] == SIGWINCH)
            terminal_resize();
        else if (caught_signals[i] == SIGTSTP)
            terminal_suspend();
        else if (caught_signals[i] == SIGINT)
            interrupt(l);
        else
            l->fatal_signal = caught_signals[i];
    }
}

/* A script waits for Enter, for the clock, and for the runs that its next line may need. */
static bool script_is_ready(const session *s)
{
    return s->script.source && !s->quit && !s->script.paused && s->script.resume_at == 0 &&
           !session_is_working(s);
}

/* Runs the script's next line unless the script is waiting, and returns whether a line ran. A line
 * that fails ends the script, with an error that gives its number. */
static bool script_advance(session *s)
{
    script_state *const script = &s->script;
    if (script->resume_at <= clock_seconds())
        script->resume_at = 0;
    char *const line = script_is_ready(s) ? script_next_line(script) : NULL;
    if (!line)
        return false;
    script->busy = true;
    const char *const start = line + strspn(line, " \t:");
    /* During a pause, the message of the line before it stays on the screen. */
    if (s->status.failed || (*start && *start != '#' && strncmp(start, "pause", 5) != 0))
        status_clear(&s->status);
    if (*start != '#')
        command_run(s, start);
    script->busy = false;
    free(line);
    if (s->status.failed) {
        status_error(&s->status, "%s:%ld: %s", script->name, script->line,
                     text_string(&s->status.message));
        script_stop(&s->script);
    }
    session_update(s);
    return true;
}

static void draw(loop *l)
{
    graph_view *const graph = &l->session->graph;
    terminal_use_graphics(graph->switched_to_text ? GRAPHICS_TEXT : graph->graphics);
    const graphics_support support = terminal_graphics();
    graph->in_pixels = support.protocol != GRAPHICS_TEXT;
    session_update(l->session);
    terminal_prepare(&l->frame);
    frame_draw(&l->frame, l->session);
    pixel_view_draw(&l->pixels, l->session, &l->frame, &support);
}

static void show(loop *l)
{
    const graphics_support support = terminal_graphics();
    placed_image images[MOST_IMAGES];
    const bool with_motion = !l->session->graph.motionless;
    terminal_show(&l->frame, images, pixel_view_paint(&l->pixels, &support, with_motion, images));
}

/* Handles script lines and input for up to one frame's time. Returns whether more may be
 * waiting. */
static bool work(loop *l)
{
    session *const s = l->session;
    const double deadline = clock_seconds() + FRAME_SECONDS;
    session_update(s);
    play_tick(s);
    while (!s->quit && clock_seconds() < deadline) {
        event e;
        if (script_advance(s))
            continue;
        if (!terminal_read(&e))
            return false;
        if (e.kind == EVENT_CHARACTER || e.kind == EVENT_KEY || e.kind == EVENT_PASTE) {
            keyboard_handle(s, &e);
        } else if (e.kind != EVENT_REDRAW) {
            draw(l); /* The frame must be up to date, or a click could name a deleted vertex. */
            mouse_handle(s, &l->frame, &e);
        }
    }
    return true;
}

static double time_to_wake(const session *s)
{
    double wake = session_next_check(s);
    if (s->shown.playing)
        wake = MIN(wake, s->shown.next_tick);
    if (s->script.source && s->script.resume_at > 0)
        wake = MIN(wake, s->script.resume_at);
    if (s->document.watch.path && s->document.watch.fd < 0)
        wake = fmin(wake, clock_seconds() + WATCH_SECONDS);
    return wake;
}

static void sleep_until_event(loop *l, bool busy, bool dropped_frame)
{
    const session *const s = l->session;
    const int sources[] = {
        signal_pipe[0],
        s->runs.jobs.wake[0],
        s->layout.instance ? s->layout.fd : -1,
        s->document.watch.path ? s->document.watch.fd : -1,
    };
    /* After a dropped frame, the next frame waits for the terminal to be ready, and not for the
     * animation's clock. */
    const double wake =
        fmin(time_to_wake(s), dropped_frame ? INFINITY : pixel_view_next_frame(&l->pixels));
    if (!terminal_wait(sources, COUNT_OF(sources), busy ? 0 : wake, dropped_frame))
        l->fatal_signal = SIGHUP;
}

bool event_loop_run(session *s, FILE *input, const hcst_notices *report, int *signal_number)
{
    loop l = {.session = s, .report = report, .frame = {.ascii = s->ascii}};
    wake_open(signal_pipe);
    /* Setting these first keeps ncurses from installing its own handlers. */
    set_handlers(note_signal);
    const bool opened = terminal_open(input);
    running = &l;
    on_out_of_memory(close_and_save_edits);
    while (opened && !s->quit && !l.fatal_signal) {
        const bool busy = work(&l);
        /* On a slow link, frames are dropped and keys still take effect. */
        const bool ready = terminal_is_ready();
        draw(&l);
        if (ready)
            show(&l);
        sleep_until_event(&l, busy || s->quit || script_is_ready(s), !ready);
        answer_signals(&l);
    }
    on_out_of_memory(NULL);
    if (l.fatal_signal && !s->quit)
        close_and_save_edits();
    terminal_close();
    running = NULL;
    set_handlers(SIG_DFL);
    wake_close(signal_pipe);
    screen_free(&l.frame);
    pixel_view_free(&l.pixels);
    *signal_number = l.fatal_signal;
    return opened;
}

bool event_loop_run_unattended(session *s, const hcst_notices *report)
{
    while (s->script.source && !s->quit) {
        struct pollfd news = {.fd = s->runs.jobs.wake[0], .events = POLLIN};
        s->script.paused = false;
        s->script.resume_at = 0;
        status_clear(&s->status);
        session_update(s);
        if (!script_is_ready(s))
            poll(&news, 1, 100);
        script_advance(s);
        if (s->status.message.length > 0)
            report->say(report->context, text_string(&s->status.message));
    }
    return !s->status.failed;
}
