/* Chooses a palette by Gonzalez's farthest-first traversal, with each colour weighted by the number
 * of its pixels. Areas of one colour therefore keep it exactly, and the rest of the palette goes to
 * the smoothed edges. A drawing is mostly long runs of one colour, so the work is done run by
 * run. */
#include "render/indexed_image.h"

#include <string.h>

#include "util/alloc.h"

#define RGB_BITS 0xFFFFFFU
#define BIN_COUNT (1 << 18)
#define STRIDE 8 /* A long run is scanned this many pixels at a time. */

/* A bin holds the colours that agree in the top six bits of red, green and blue. */
typedef struct {
    uint32_t colour; /* The colour of the bin's longest run stands for the whole bin. */
    int32_t longest_run;
    int32_t pixel_count;
    int32_t distance; /* This is the squared distance to the nearest colour in the palette, */
    uint8_t nearest;  /* and this is that colour's index. */
} colour_bin;

typedef struct {
    /* For each possible bin: its index in `bins` plus 1, or 0 if it has no pixels. */
    uint32_t *places;
    colour_bin *bins;
    size_t count, capacity;
} colour_histogram;

typedef struct {
    uint32_t bin; /* This is an index into the histogram's `bins`. */
    int32_t length;
} pixel_run;

static uint32_t bin_number(uint32_t colour)
{
    return (colour >> 6 & 0x3F000) | (colour >> 4 & 0xFC0) | (colour >> 2 & 0x3F);
}

static bool are_all(const uint32_t pixels[STRIDE], uint32_t colour)
{
    uint32_t differences = 0;
    for (int i = 0; i < STRIDE; i++)
        differences |= pixels[i] ^ colour;
    return differences == 0;
}

static int run_length(const uint32_t *row, int x, int width)
{
    int end = x + 1;
    while (end + STRIDE <= width && row[end] == row[x] && are_all(row + end, row[x]))
        end += STRIDE;
    while (end < width && row[end] == row[x])
        end++;
    return end - x;
}

/* Adds a run of pixels to the histogram, and returns the index of its bin. */
static uint32_t count_run(colour_histogram *h, uint32_t colour, int length)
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
    return *place - 1;
}

static int32_t squared_distance(uint32_t a, uint32_t b)
{
    const int32_t red = (int32_t)(a >> 16) - (int32_t)(b >> 16);
    const int32_t green = (int32_t)(a >> 8 & 0xFF) - (int32_t)(b >> 8 & 0xFF);
    const int32_t blue = (int32_t)(a & 0xFF) - (int32_t)(b & 0xFF);
    return red * red + green * green + blue * blue;
}

/* Adds a colour to the palette. Returns the bin that then has the largest error (its squared
 * distance from the palette times its pixels), or NULL if every bin's colour is in the palette. */
static const colour_bin *add_colour(colour_histogram *h, uint32_t colour, indexed_image *result)
{
    const colour_bin *worst = NULL;
    int64_t largest_error = 0;
    for (colour_bin *bin = h->bins; bin < h->bins + h->count; bin++) {
        const int32_t distance = squared_distance(bin->colour, colour);
        if (distance < bin->distance) {
            bin->distance = distance;
            bin->nearest = (uint8_t)result->colour_count;
        }
        const int64_t error = (int64_t)bin->distance * bin->pixel_count;
        if (error > largest_error) {
            largest_error = error;
            worst = bin;
        }
    }
    result->palette[result->colour_count++] = colour;
    return worst;
}

static void choose_palette(colour_histogram *h, int most_colours, indexed_image *result)
{
    const colour_bin *next = h->bins;
    for (const colour_bin *bin = h->bins; bin < h->bins + h->count; bin++)
        next = bin->pixel_count > next->pixel_count ? bin : next;
    while (next && result->colour_count < most_colours)
        next = add_colour(h, next->colour, result);
}

indexed_image indexed_image_from(const pixel_image *image, int most_colours)
{
    const int width = image->width, height = image->height;
    indexed_image result = {width, height, .indices = NEW(uint8_t, (size_t)width * (size_t)height)};
    colour_histogram h = {NEW(uint32_t, BIN_COUNT), NEW(colour_bin, LARGEST_PALETTE),
                          .capacity = LARGEST_PALETTE};
    pixel_run *runs = NULL;
    size_t run_count = 0, run_capacity = 0;
    for (int y = 0; y < height; y++) {
        const uint32_t *const row = pixel_image_row(image, y);
        RESERVE(runs, run_capacity, run_count + (size_t)width);
        for (int x = 0, length; x < width; x += length) {
            length = run_length(row, x, width);
            runs[run_count++] = (pixel_run){count_run(&h, row[x], length), length};
        }
    }
    choose_palette(&h, MIN(most_colours, LARGEST_PALETTE), &result);
    uint8_t *index = result.indices;
    for (size_t i = 0; i < run_count; index += runs[i++].length) {
        const uint8_t nearest = h.bins[runs[i].bin].nearest;
        if (runs[i].length == 1)
            *index = nearest;
        else if (nearest != 0) /* The indices start as zeros. */
            memset(index, nearest, (size_t)runs[i].length);
    }
    free(runs);
    free(h.places);
    free(h.bins);
    return result;
}
