/* Writes sixel images, as chapter 14 of DEC's VT330/VT340 Programmer Reference Manual defines them.
 * An image is a series of bands, six pixels high, and a sixel is one column of a band. Each band is
 * filled with the commonest colour and then painted once for each other colour that it has, so the
 * work and the output grow with the ink and not with the area. */
#include "tui/terminal/pixels/sixel.h"

#include <string.h>

#include "render/indexed_image.h"
#include "util/alloc.h"

#define BAND_HEIGHT 6
/* A sixel and the gap before it never take more bytes than this, nor does a change of colour. */
#define MOST_BYTES_A_SIXEL 16

typedef struct {
    int32_t x;
    uint8_t bits; /* The lowest bit is the top pixel. */
} sixel;

/* For each colour, a band lists the sixels that have some of it, from left to right. */
typedef struct {
    sixel *sixels[LARGEST_PALETTE];
    int counts[LARGEST_PALETTE];
} sixel_band;

static void gather_band(const indexed_image *image, int top, int height, sixel_band *band)
{
    const size_t width = (size_t)image->width;
    const uint8_t *const first_row = image->indices + (size_t)top * width;
    memset(band->counts, 0, sizeof band->counts);
    for (int x = 0; x < image->width; x++) {
        for (int row = 0; row < height; row++) {
            const uint8_t colour = first_row[(size_t)row * width + (size_t)x];
            if (colour == 0)
                continue;
            sixel *const list = band->sixels[colour];
            int *const count = &band->counts[colour];
            if (*count == 0 || list[*count - 1].x != x)
                list[(*count)++] = (sixel){x, 0};
            list[*count - 1].bits |= (uint8_t)(1 << row);
        }
    }
}

/* Each put_ function returns the end of what it wrote. */
static char *put_number(char *at, int number)
{
    char digits[10];
    int count = 0;
    do
        digits[count++] = (char)('0' + number % 10);
    while ((number /= 10) > 0);
    while (count > 0)
        *at++ = digits[--count];
    return at;
}

static char *put_run(char *at, int bits, int length)
{
    if (length > 3) {
        *at++ = '!';
        at = put_number(at, length);
        length = 1;
    }
    while (length-- > 0)
        *at++ = (char)('?' + bits);
    return at;
}

static char *put_colour(char *at, int colour, const sixel *list, int count)
{
    *at++ = '$';
    *at++ = '#';
    at = put_number(at, colour);
    for (int i = 0, x = 0, length; i < count; i += length) {
        length = 1;
        while (i + length < count && list[i + length].x == list[i].x + length &&
               list[i + length].bits == list[i].bits)
            length++;
        at = put_run(put_run(at, 0, list[i].x - x), list[i].bits, length);
        x = list[i].x + length;
    }
    return at;
}

static void add_bands(text *out, const indexed_image *image)
{
    const size_t width = (size_t)image->width;
    sixel *const sixels = must(malloc((size_t)image->colour_count * width * sizeof *sixels));
    char *const bytes = must(malloc((BAND_HEIGHT * width + LARGEST_PALETTE) * MOST_BYTES_A_SIXEL));
    sixel_band band = {0};
    for (int colour = 0; colour < image->colour_count; colour++)
        band.sixels[colour] = sixels + (size_t)colour * width;
    for (int top = 0; top < image->height; top += BAND_HEIGHT) {
        const int height = MIN(BAND_HEIGHT, image->height - top);
        gather_band(image, top, height, &band);
        char *at = put_run(bytes, (1 << height) - 1, image->width);
        for (int colour = 1; colour < image->colour_count; colour++)
            if (band.counts[colour] > 0)
                at = put_colour(at, colour, band.sixels[colour], band.counts[colour]);
        text_add(out, top == 0 ? "#0" : "-#0");
        text_add_bytes(out, bytes, (size_t)(at - bytes));
    }
    free(bytes);
    free(sixels);
}

static uint32_t percent(uint32_t level)
{
    return ((level & 0xFF) * 100 + 127) / 255;
}

void sixel_add_image(text *out, const pixel_image *image, int most_colours)
{
    const indexed_image indexed = indexed_image_from(image, most_colours);
    /* The second parameter keeps the terminal from clearing the area first, which would flicker. */
    text_addf(out, "\033P0;1q\"1;1;%d;%d", image->width, image->height);
    for (int i = 0; i < indexed.colour_count; i++) {
        const uint32_t colour = indexed.palette[i];
        text_addf(out, "#%d;2;%u;%u;%u", i, percent(colour >> 16), percent(colour >> 8),
                  percent(colour));
    }
    add_bands(out, &indexed);
    text_add(out, "\033\\");
    free(indexed.indices);
}
