/* Chooses colours near Okabe and Ito's palette, which is safe for colour-blind eyes, to suit the
 * terminal's background and the number of colours that it has. */
#include "tui/terminal/colours.h"

#include <stdlib.h>
#include <string.h>

#include <curses.h>

#define DEFAULT_COLOUR (-1)
#define DIRECT_COLOURS (1 << 24)

typedef enum { BACKGROUND_UNKNOWN, BACKGROUND_DARK, BACKGROUND_LIGHT } background_kind;

/* These are numbers in xterm's table of 256 colours. The mid-tones read on either background. */
static const short of_256[][COLOUR_COUNT] = {
    [BACKGROUND_UNKNOWN] = {DEFAULT_COLOUR, 244, 33, 172, 36, 203, 170},
    [BACKGROUND_DARK] = {DEFAULT_COLOUR, 244, 33, 172, 36, 203, 170},
    [BACKGROUND_LIGHT] = {DEFAULT_COLOUR, 243, 26, 166, 29, 160, 127},
};

/* Of the eight colours, blue is hard to read on black, and yellow and cyan on white. Where
 * the background is unknown, blue is always bold, which makes it bright enough for either. */
static const short of_8[][COLOUR_COUNT] = {
    [BACKGROUND_UNKNOWN] = {DEFAULT_COLOUR, DEFAULT_COLOUR, COLOR_BLUE, DEFAULT_COLOUR, COLOR_GREEN,
                            COLOR_RED, COLOR_MAGENTA},
    [BACKGROUND_DARK] = {DEFAULT_COLOUR, DEFAULT_COLOUR, COLOR_CYAN, COLOR_YELLOW, COLOR_GREEN,
                         COLOR_RED, COLOR_MAGENTA},
    [BACKGROUND_LIGHT] = {DEFAULT_COLOUR, DEFAULT_COLOUR, COLOR_BLUE, DEFAULT_COLOUR, COLOR_GREEN,
                          COLOR_RED, COLOR_MAGENTA},
};

static bool has_pair[COLOUR_COUNT];
static bool blue_is_bold;

/* Some terminals set COLORFGBG to their two colours' numbers, as in "0;15". */
static background_kind classify(int32_t background)
{
    if (background >= 0)
        return theme_is_light((colour)background << 8) ? BACKGROUND_LIGHT : BACKGROUND_DARK;
    const char *const pair = getenv("COLORFGBG"), *const last = pair ? strrchr(pair, ';') : NULL;
    if (last && last[1] >= '0' && last[1] <= '9') {
        const long number = strtol(last + 1, NULL, 10);
        return number == 7 || number > 8 ? BACKGROUND_LIGHT : BACKGROUND_DARK;
    }
    return BACKGROUND_UNKNOWN;
}

/* From 16 on, xterm's table is a cube of six levels a side, and from 232 on it is greys. */
static int direct_colour(int number)
{
    static const int levels[] = {0, 95, 135, 175, 215, 255};
    if (number >= 232)
        return (8 + 10 * (number - 232)) * 0x010101;
    const int cube = number - 16;
    return levels[cube / 36] << 16 | levels[cube / 6 % 6] << 8 | levels[cube % 6];
}

static bool are_refused(void)
{
    const char *const no_colour = getenv("NO_COLOR");
    return no_colour && *no_colour;
}

theme colours_theme(int32_t background)
{
    const int32_t guess = classify(background) == BACKGROUND_LIGHT ? 0xFFFFFF : 0;
    return theme_on_paper((colour)(background >= 0 ? background : guess) << 8 | 0xFF,
                          are_refused());
}

void colours_choose(int32_t background)
{
    const bool coloured =
        !are_refused() && has_colors() && start_color() == OK && use_default_colors() == OK;
    const background_kind kind = classify(background);
    const short *const numbers = (COLORS >= 256 ? of_256 : of_8)[kind];
    blue_is_bold = coloured && numbers == of_8[BACKGROUND_UNKNOWN];
    for (int hue = 0; hue < COLOUR_COUNT; hue++) {
        const int number = numbers[hue];
        has_pair[hue] =
            coloured && number != DEFAULT_COLOUR &&
            init_extended_pair(hue, COLORS >= DIRECT_COLOURS ? direct_colour(number) : number,
                               DEFAULT_COLOUR) == OK;
    }
}

/* A style with no colour gets pair 0, because the Linux console cannot dim any other. */
void colours_put_cell(const screen_cell *cell, int x, int y)
{
    const int hue = cell->style & COLOUR_MASK;
    const int look = cell->style | (hue == BLUE && blue_is_bold ? BOLD : 0);
    const attr_t attributes = (look & BOLD ? A_BOLD : 0) | (look & REVERSE ? A_REVERSE : 0) |
                              (look & UNDERLINE ? A_UNDERLINE : 0) |
                              (hue == FAINT && !has_pair[FAINT] ? A_DIM : 0);
    const wchar_t glyphs[] = {(wchar_t)cell->glyph, (wchar_t)cell->accent, 0};
    cchar_t character;
    setcchar(&character, glyphs, attributes, (short)(has_pair[hue] ? hue : 0), NULL);
    mvadd_wch(y, x, &character);
}
