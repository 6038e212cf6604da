/* Chooses a palette by Gonzalez's farthest-first traversal, with each colour weighted by the number
 * of its pixels. Flat areas so keep their exact colours, and the rest of the palette goes to the
 * smoothed edges. A drawing is mostly long runs of one colour, so the work is done run by run. */
#include "render/indexed_image.h"

#include <string.h>

#include "util/alloc.h"

#define RGB_BITS 0xFFFFFFU
#define BIN_COUNT (1 << 18)

/* A bin holds the colours that agree in the top six bits of red, green and blue. */
typedef struct {
    uint32_t colour; /* The colour of its longest run stands for them all. */
    int32_t longest_run;
    int32_t pixel_count;
    int32_t distance; /* This is the squared distance to the nearest colour in the palette, */
    uint8_t nearest;  /* and this is that colour's index. */
} colour_bin;

typedef struct {
    uint32_t *places; /* For each possible bin, this is its place in `bins` plus 1, or 0. */
    colour_bin *bins;
    size_t count, capacity;
} colour_histogram;

static uint32_t bin_number(uint32_t colour)
{
    return (colour >> 6 & 0x3F000) | (colour >> 4 & 0xFC0) | (colour >> 2 & 0x3F);
}

static int run_length(const uint32_t *row, int x, int width)
{
    int end = x + 1;
    while (end < width && row[end] == row[x])
        end++;
    return end - x;
}

static void count_run(colour_histogram *h, uint32_t colour, int length)
{
    uint32_t *const place = &h->places[bin_number(colour)];
    if (*place == 0) {
        RESERVE(h->bins, h->capacity, h->count + 1);
        h->bins[h->count++] = (colour_bin){.distance = INT32_MAX};
        *place = (uint32_t)h->count;
    }
    colour_bin *const bin = &h->bins[*place - 1];
    bin->pixel_count += length;
    if (length > bin->longest_run) {
        bin->longest_run = length;
        bin->colour = colour & RGB_BITS;
    }
}

static int32_t squared_distance(uint32_t a, uint32_t b)
{
    const int32_t red = (int32_t)(a >> 16) - (int32_t)(b >> 16);
    const int32_t green = (int32_t)(a >> 8 & 0xFF) - (int32_t)(b >> 8 & 0xFF);
    const int32_t blue = (int32_t)(a & 0xFF) - (int32_t)(b & 0xFF);
    return red * red + green * green + blue * blue;
}

/* Returns the bin whose pixels the palette so far serves worst, or NULL if it has them all. */
static const colour_bin *worst_served(const colour_histogram *h)
{
    const colour_bin *worst = NULL;
    int64_t largest_error = 0;
    for (size_t i = 0; i < h->count; i++) {
        const int64_t error = (int64_t)h->bins[i].distance * h->bins[i].pixel_count;
        if (error > largest_error) {
            largest_error = error;
            worst = &h->bins[i];
        }
    }
    return worst;
}

static void choose_palette(colour_histogram *h, int most_colours, indexed_image *result)
{
    const colour_bin *worst;
    while (result->colour_count < most_colours && (worst = worst_served(h))) {
        const uint32_t colour = worst->colour;
        for (colour_bin *bin = h->bins; bin < h->bins + h->count; bin++) {
            const int32_t distance = squared_distance(bin->colour, colour);
            if (distance < bin->distance) {
                bin->distance = distance;
                bin->nearest = (uint8_t)result->colour_count;
            }
        }
        result->palette[result->colour_count++] = colour;
    }
}

indexed_image indexed_image_from(const pixel_image *image, int most_colours)
{
    const int width = image->width, height = image->height;
    indexed_image result = {width, height, .indices = NEW(uint8_t, (size_t)width * (size_t)height)};
    colour_histogram h = {NEW(uint32_t, BIN_COUNT), NEW(colour_bin, LARGEST_PALETTE),
                          .capacity = LARGEST_PALETTE};
    for (int y = 0; y < height; y++) {
        const uint32_t *const row = pixel_image_row(image, y);
        for (int x = 0, length; x < width; x += length) {
            length = run_length(row, x, width);
            count_run(&h, row[x], length);
        }
    }
    choose_palette(&h, MIN(most_colours, LARGEST_PALETTE), &result);
    uint8_t *index = result.indices;
    for (int y = 0; y < height; y++) {
        const uint32_t *const row = pixel_image_row(image, y);
        for (int x = 0; x < width; x++, index++)
            if ((row[x] & RGB_BITS) != result.palette[0]) /* The indices start as zeros. */
                *index = h.bins[h.places[bin_number(row[x])] - 1].nearest;
    }
    free(h.places);
    free(h.bins);
    return result;
}
