/* Remembers which images the terminal is showing, and writes what it takes to change them. */
#ifndef TUI_TERMINAL_PIXELS_IMAGES_H
#define TUI_TERMINAL_PIXELS_IMAGES_H

#include "tui/terminal/graphics.h"

typedef struct {
    rect area;
    int width, height;
    uint32_t *pixels;
} image_copy;

/* Start with zeros. */
typedef struct {
    bool erased; /* Set this if the screen is cleared, so that everything is sent again. */
    graphics_mode protocol;
    bool has_used_kitty;
    image_copy copies[MOST_IMAGES];
    size_t count;
    /* Each piece that is sent gets the next id. Those after `last_removed_id` are on the screen. */
    uint32_t last_id, last_removed_id;
} shown_images;

/* Adds to `out` what makes the terminal show exactly these images, and returns whether it added
 * anything, in which case the cursor may be anywhere. The caller must already have written over the
 * cells that an image has left, since nothing else removes sixel. */
bool images_update(shown_images *shown, const placed_image *images, size_t count,
                   const graphics_support *support, text *out);

/* Adds what ends an image of which only a part was sent. */
void images_end_transmission(const shown_images *shown, text *out);

/* Adds what removes all images, which may clear the screen, and frees the copies. */
void images_remove(shown_images *shown, text *out);

#endif
