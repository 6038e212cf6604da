/* A screen is one frame in memory. Panes draw into it, and only terminal.c knows how it reaches
 * the user. */
#ifndef TUI_DRAW_SCREEN_H
#define TUI_DRAW_SCREEN_H

#include "util/text.h"

/* A style is one colour, combined with any of the attributes. */
typedef uint8_t style;
enum {
    PLAIN,
    FAINT,
    BLUE,
    ORANGE,
    GREEN,
    RED,
    PURPLE,
    COLOUR_COUNT,
    COLOUR_MASK = 0x0F,
    BOLD = 0x10,
    REVERSE = 0x20,
    UNDERLINE = 0x40,
};

typedef struct {
    int x, y, width, height;
} rect;

static inline bool rect_holds(rect r, int x, int y)
{
    return x >= r.x && x < r.x + r.width && y >= r.y && y < r.y + r.height;
}

/* What a click on a cell means. */
typedef struct {
    enum {
        TARGET_NONE,
        TARGET_VERTEX,
        TARGET_EDGE,
        TARGET_DIFFERENCE,
        TARGET_STEP,
        TARGET_MENU,
        TARGET_MOVE
    } kind;
    int32_t index;
} target;

typedef struct {
    uint32_t glyph;  /* 0 in the right half of a wide character */
    uint32_t accent; /* a combining mark, or 0 */
    style style;
    target target;
} screen_cell;

typedef struct {
    int width, height;
    screen_cell *cells;
    bool ascii;
    int cursor_x, cursor_y; /* `cursor_x` is negative to hide the cursor */
} screen;

/* Makes the screen blank, at this size. */
void screen_reset(screen *s, int width, int height);
void screen_free(screen *s);

static inline screen_cell *screen_cell_at(const screen *s, int x, int y)
{
    return &s->cells[y * s->width + x];
}

/* Returns the columns that `string` takes when a pen writes it. */
int screen_measure(const screen *s, const char *string);

/* A pen writes along a row, and never outside `clip`, which lies within the screen. It escapes
 * control characters. On an ASCII screen it also escapes every character that has no ASCII
 * stand-in. */
typedef struct {
    screen *screen;
    rect clip;
    int x, y;
    target target; /* what a click means on the cells that it writes */
} screen_pen;

/* Returns a pen at a place that is counted from the corner of `clip`. */
screen_pen pen_at(screen *s, rect clip, int column, int row);

void pen_glyph(screen_pen *p, style look, uint32_t glyph);
void pen_put(screen_pen *p, style look, const char *string);
HCST_PRINTF(3) void pen_printf(screen_pen *p, style look, const char *format, ...);

/* Writes at most `width` columns, ending in an ellipsis if the string was cut. */
void pen_put_within(screen_pen *p, style look, const char *string, int width);

/* Works like pen_put_within, but cuts out the middle, because names that start alike differ at the
 * end. */
void pen_name(screen_pen *p, style look, const char *name, int width);

/* Works like pen_put_within, and pads to exactly that width: on the right, or on the left if
 * `width` is negative. */
void pen_field(screen_pen *p, style look, const char *string, int width);

/* Repeats a character to the end of the row. */
void pen_fill(screen_pen *p, style look, const char *character);

/* Writes a paragraph over as many rows as it needs, from the pen's column. Returns how many. */
int pen_wrap(screen_pen *p, style look, const char *string);

static inline int pen_room(const screen_pen *p)
{
    return p->clip.x + p->clip.width - p->x;
}

#endif
