/* usage: show_images auto|kitty|sixel
 * Shows a test pattern through tui/terminal, beside a list in text, and writes each key to stderr.
 * The pattern is blue, with one orange cell in its second row. The keys are:
 *   n  move the orange cell     m  move the image     h  hide or show it     2  add a second image
 *   r  fill it with new noise   s  scroll the list    t  switch to text      q  quit */
#include <locale.h>
#include <math.h>
#include <signal.h>
#include <string.h>

#include "tui/terminal/terminal.h"
#include "util/alloc.h"
#include "util/wake_pipe.h"

#define PATTERN_BLUE 0x336699
#define PATTERN_ORANGE 0xFF9900

static int presses[128];
static volatile sig_atomic_t last_signal;
static int signal_pipe[2];

static void note_signal(int number)
{
    last_signal = number;
    wake_up(signal_pipe[1]);
}

static uint32_t *paint(int width, int height, const graphics_support *support)
{
    uint32_t *const pixels = NEW(uint32_t, width * height), noise = (uint32_t)presses['r'];
    for (int i = 0; i < width * height; i++) {
        const int column = i % width / support->cell_width, row = i / width / support->cell_height;
        const uint32_t hash = ((uint32_t)i + noise) * ((uint32_t)i ^ 0x9E3779B9U) * 0x85EBCA6BU;
        pixels[i] = row == 1 && column == presses['n'] ? PATTERN_ORANGE
                    : noise                            ? hash >> 8 & 0xC0C0C0
                                                       : PATTERN_BLUE;
    }
    return pixels;
}

static void show(screen *frame)
{
    static const char *const protocols[] = {"text", "kitty", "sixel"};
    const graphics_support support = terminal_graphics();
    terminal_prepare(frame);
    const rect all = {0, 0, frame->width, frame->height};
    screen_pen pen = pen_at(frame, all, 0, 0);
    pen_printf(&pen, PLAIN, "%s,%dx%d,%x.", protocols[support.protocol], support.cell_width,
               support.cell_height, (unsigned)support.background);
    for (int row = 1, item = presses['s']; row < frame->height; row++, item++) {
        pen = pen_at(frame, all, 0, row);
        pen_printf(&pen, PLAIN, "%d-%x", item, (unsigned)item * 0x9E3779B9U);
    }
    const int shift = 2 * presses['m'], count = presses['h'] % 2 ? 0 : presses['2'] ? 2 : 1;
    const rect area = {20 + shift, 2 + shift, MAX(frame->width - 20 - shift, 2) / MAX(count, 1),
                       MAX(frame->height - 4 - shift, 1)};
    const int width = area.width * support.cell_width, height = area.height * support.cell_height;
    uint32_t *const pixels = paint(width, height, &support);
    placed_image images[] = {{area, {pixels, width, height, width}},
                             {area, {pixels, width, height, width}}};
    images[1].area.x += area.width;
    terminal_show(frame, images, (size_t)count);
    free(pixels);
}

static void read_keys(void)
{
    for (event e; !presses['q'] && terminal_read(&e);) {
        if (e.kind != EVENT_CHARACTER && e.kind != EVENT_KEY)
            continue;
        fputs(e.key, stderr);
        presses[e.key[0] & 0x7F]++;
        if (e.key[0] == 't')
            terminal_use_graphics(GRAPHICS_TEXT);
    }
}

int main(int argc, char **argv)
{
    const struct sigaction action = {.sa_handler = note_signal};
    setlocale(LC_CTYPE, "");
    wake_open(signal_pipe);
    sigaction(SIGWINCH, &action, NULL);
    sigaction(SIGTSTP, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    if (argc != 2 || !terminal_open(stdin))
        return 2;
    terminal_use_graphics(strcmp(argv[1], "kitty") == 0   ? GRAPHICS_KITTY
                          : strcmp(argv[1], "sixel") == 0 ? GRAPHICS_SIXEL
                                                          : GRAPHICS_AUTO);
    screen frame = {0};
    for (int number = 0; !presses['q'] && number != SIGTERM; read_keys()) {
        const bool ready = terminal_is_ready();
        if (ready)
            show(&frame);
        if (!terminal_wait(signal_pipe, 1, INFINITY, !ready))
            break;
        wake_drain(signal_pipe[0]);
        if ((number = last_signal))
            last_signal = 0;
        if (number == SIGWINCH)
            terminal_resize();
        else if (number == SIGTSTP)
            terminal_suspend();
    }
    terminal_close();
    screen_free(&frame);
    return 0;
}
