/* Remembers which images the terminal is showing, and writes the escape sequences that change
 * them. */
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

/* Appends to `out` the escape sequences that make the terminal show exactly these images. Returns
 * whether it appended any, in which case the cursor may be anywhere. The caller must already have
 * written over the cells that an image has left, since nothing else removes a sixel image. */
bool images_update(shown_images *shown, const placed_image *images, size_t count,
                   const graphics_support *support, text *out);

/* Appends to `out` the escape sequence that ends a partly sent image. */
void images_end_transmission(const shown_images *shown, text *out);

/* Appends to `out` the escape sequences that remove all images. They may clear the whole screen.
 * Also frees the saved copies of the images' pixels. */
void images_remove(shown_images *shown, text *out);

#endif
