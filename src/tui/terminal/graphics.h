/* What a terminal can show in pixels, and the images that it is given. */
#ifndef TUI_TERMINAL_GRAPHICS_H
#define TUI_TERMINAL_GRAPHICS_H

#include "render/pixel_image.h"
#include "tui/draw/screen.h"

#define MOST_IMAGES 4

typedef enum { GRAPHICS_TEXT, GRAPHICS_KITTY, GRAPHICS_SIXEL, GRAPHICS_AUTO } graphics_mode;

typedef struct {
    graphics_mode protocol;        /* It is never GRAPHICS_AUTO. */
    int cell_width, cell_height;   /* They are a guess if the terminal has not said. */
    int32_t background;            /* It is 0xRRGGBB, or negative if it is not known. */
    int sixel_colours;             /* One sixel image may have this many colours, */
    int sixel_width, sixel_height; /* and be this large. */
} graphics_support;

/* An image that fills a rectangle of cells. Its size in pixels must equal that of the rectangle. */
typedef struct {
    rect area;
    pixel_image image;
} placed_image;

#endif
