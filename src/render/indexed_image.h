/* Reduces an image to a palette of at most 256 colours. */
#ifndef RENDER_INDEXED_IMAGE_H
#define RENDER_INDEXED_IMAGE_H

#include "render/pixel_image.h"

#define LARGEST_PALETTE 256

typedef struct {
    int width, height;
    uint8_t *indices;                  /* These go row by row, with no gaps. */
    uint32_t palette[LARGEST_PALETTE]; /* The first is the commonest colour. */
    int colour_count;
} indexed_image;

/* `image` must not be empty. The caller frees `indices`. */
indexed_image indexed_image_from(const pixel_image *image, int most_colours);

#endif
