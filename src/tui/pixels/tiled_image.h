/* A tiled image holds the pixels of a display list. Given the next list, it paints only what
 * differs. */
#ifndef TUI_PIXELS_TILED_IMAGE_H
#define TUI_PIXELS_TILED_IMAGE_H

#include "render/display_list.h"
#include "render/pixel_image.h"

/* A struct of zeros is empty. */
typedef struct {
    uint32_t *pixels, *scratch;
    int width, height;
    double scale;       /* the pixels in a point */
    display_list shown; /* what the pixels show */
} tiled_image;

/* Makes the image show `d` at this size and scale. The result lasts until the next call. */
pixel_image tiled_image_paint(tiled_image *r, const display_list *d, int width, int height,
                              double scale);
void tiled_image_free(tiled_image *r);

#endif
