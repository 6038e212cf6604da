/* Describes an image in memory. The struct does not own the pixels. */
#ifndef RENDER_PIXEL_IMAGE_H
#define RENDER_PIXEL_IMAGE_H

#include <stddef.h>
#include <stdint.h>

/* A pixel is 0xRRGGBB and its top byte is ignored, as in Cairo's RGB24 format. */
typedef struct {
    const uint32_t *pixels;
    int width, height;
    int stride; /* This is the distance from one row to the next, in pixels. */
} pixel_image;

static inline const uint32_t *pixel_image_row(const pixel_image *image, int y)
{
    return image->pixels + (size_t)y * (size_t)image->stride;
}

#endif
