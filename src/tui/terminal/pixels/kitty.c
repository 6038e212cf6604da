/* Sends images by Kovid Goyal's terminal graphics protocol. The data goes in the commands
 * themselves, so it works over ssh. It is a PNG file with a palette, because zlib then has a third
 * as many bytes to compress as it has with RGB. */
#include "tui/terminal/pixels/kitty.h"

#include <string.h>
#define ZLIB_CONST
#include <zlib.h>

#include "render/indexed_image.h"
#include "util/alloc.h"

#define CHUNK_BYTES 3072 /* In base 64 these make 4096, the most that one command may carry. */

static void add_big_endian(text *out, uint32_t number, int byte_count)
{
    while (byte_count-- > 0)
        text_add_bytes(out, &(char){(char)(number >> 8 * byte_count)}, 1);
}

/* Moves `data` into a PNG chunk, and leaves it empty. */
static void add_png_chunk(text *png, const char *type, text *data)
{
    add_big_endian(png, (uint32_t)data->length, 4);
    const size_t start = png->length;
    text_add(png, type);
    text_add_bytes(png, text_string(data), data->length);
    const uLong sum = crc32(0, (const Bytef *)png->bytes + start, (uInt)(png->length - start));
    add_big_endian(png, (uint32_t)sum, 4);
    text_clear(data);
}

static void add_deflated(text *out, z_stream *stream, const uint8_t *bytes, int count, int flush)
{
    stream->next_in = bytes;
    stream->avail_in = (uInt)count;
    do {
        Bytef buffer[1 << 14];
        stream->next_out = buffer;
        stream->avail_out = sizeof buffer;
        deflate(stream, flush);
        text_add_bytes(out, (const char *)buffer, sizeof buffer - stream->avail_out);
    } while (stream->avail_out == 0);
}

static void add_png_rows(text *out, const indexed_image *image)
{
    static const uint8_t no_filter = 0;
    z_stream stream = {0};
    check_alloc(deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, MAX_WBITS, 8, Z_RLE) == Z_OK);
    for (int y = 0; y < image->height; y++) {
        add_deflated(out, &stream, &no_filter, 1, Z_NO_FLUSH);
        add_deflated(out, &stream, image->indices + (size_t)y * (size_t)image->width, image->width,
                     y + 1 < image->height ? Z_NO_FLUSH : Z_FINISH);
    }
    deflateEnd(&stream);
}

static text png_from(const indexed_image *image)
{
    static const char eight_bit_palette[] = {8, 3, 0, 0, 0};
    text png = {0}, data = {0};
    text_add(&png, "\x89PNG\r\n\x1A\n");
    add_big_endian(&data, (uint32_t)image->width, 4);
    add_big_endian(&data, (uint32_t)image->height, 4);
    text_add_bytes(&data, eight_bit_palette, sizeof eight_bit_palette);
    add_png_chunk(&png, "IHDR", &data);
    for (int i = 0; i < image->colour_count; i++)
        add_big_endian(&data, image->palette[i], 3);
    add_png_chunk(&png, "PLTE", &data);
    add_png_rows(&data, image);
    add_png_chunk(&png, "IDAT", &data);
    add_png_chunk(&png, "IEND", &data);
    text_free(&data);
    return png;
}

/* `count` is at most CHUNK_BYTES. */
static void add_base64(text *out, const uint8_t *bytes, size_t count)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    char encoded[CHUNK_BYTES / 3 * 4], *at = encoded;
    for (size_t i = 0; i < count; i += 3) {
        const bool has_second = i + 1 < count, has_third = i + 2 < count;
        const int group =
            bytes[i] << 16 | (has_second ? bytes[i + 1] << 8 : 0) | (has_third ? bytes[i + 2] : 0);
        *at++ = digits[group >> 18];
        *at++ = digits[group >> 12 & 63];
        *at++ = (char)(has_second ? digits[group >> 6 & 63] : '=');
        *at++ = (char)(has_third ? digits[group & 63] : '=');
    }
    text_add_bytes(out, encoded, (size_t)(at - encoded));
}

void kitty_add_image(text *out, const placed_image *placed, uint32_t id, int z)
{
    const indexed_image indexed = indexed_image_from(&placed->image, LARGEST_PALETTE);
    text png = png_from(&indexed);
    for (size_t start = 0; start < png.length; start += CHUNK_BYTES) {
        const size_t count = MIN(png.length - start, CHUNK_BYTES);
        text_add(out, "\033_G");
        if (start == 0)
            text_addf(out, "a=T,f=100,i=%u,c=%d,r=%d,z=%d,C=1,", id, placed->area.width,
                      placed->area.height, z);
        text_add(out, start + count < png.length ? "q=2,m=1;" : "q=2,m=0;");
        add_base64(out, (const uint8_t *)png.bytes + start, count);
        text_add(out, "\033\\");
    }
    text_free(&png);
    free(indexed.indices);
}

void kitty_add_deletion(text *out, uint32_t id)
{
    text_addf(out, "\033_Ga=d,d=I,i=%u,q=2\033\\", id);
}
