/* Sends only the rectangle of cells in which an image has changed, as a piece that lies over the
 * earlier ones. When there are too many pieces, it sends the images whole again. New pixels always
 * arrive before the old are removed, so nothing flickers. */
#include "tui/terminal/pixels/images.h"

#include <string.h>

#include "tui/terminal/pixels/kitty.h"
#include "tui/terminal/pixels/sixel.h"
#include "util/alloc.h"

/* xterm remembers its last 16 images, and needs them when it repaints its window. */
#define MOST_PIECES 12

static bool has_same_places(const shown_images *shown, const placed_image *images, size_t count)
{
    bool same = count == shown->count;
    for (size_t i = 0; same && i < count; i++) {
        const image_copy *const copy = &shown->copies[i];
        same = memcmp(&copy->area, &images[i].area, sizeof(rect)) == 0 &&
               copy->width == images[i].image.width && copy->height == images[i].image.height;
    }
    return same;
}

static void forget_copies(shown_images *shown)
{
    while (shown->count > 0)
        free(shown->copies[--shown->count].pixels);
}

static void make_blank_copies(shown_images *shown, const placed_image *images, size_t count)
{
    forget_copies(shown);
    for (const placed_image *i = images; i < images + count; i++) {
        const size_t size = (size_t)i->image.width * (size_t)i->image.height;
        shown->copies[shown->count++] =
            (image_copy){i->area, i->image.width, i->image.height, NEW(uint32_t, size)};
    }
}

/* Brings the copy up to date, and returns the cells that changed, counted from the image's corner.
 * The rectangle has no width if none did. */
static rect update_copy(image_copy *copy, const pixel_image *image)
{
    const int cell_width = copy->width / copy->area.width;
    const int cell_height = copy->height / copy->area.height;
    const size_t row_bytes = (size_t)copy->width * sizeof *copy->pixels;
    int left = copy->width, right = -1, top = -1, bottom = -1;
    for (int y = 0; y < copy->height; y++) {
        uint32_t *const before = copy->pixels + (size_t)y * (size_t)copy->width;
        const uint32_t *const now = pixel_image_row(image, y);
        if (memcmp(before, now, row_bytes) == 0)
            continue;
        int first = 0, last = copy->width - 1;
        while (first < left && before[first] == now[first])
            first++;
        while (last > right && before[last] == now[last])
            last--;
        left = first;
        right = last;
        top = top < 0 ? y : top;
        bottom = y;
        memcpy(before, now, row_bytes);
    }
    if (top < 0)
        return (rect){0};
    return (rect){left / cell_width, top / cell_height, right / cell_width - left / cell_width + 1,
                  bottom / cell_height - top / cell_height + 1};
}

static void add_piece(shown_images *shown, const placed_image *whole, rect cells,
                      const graphics_support *support, text *out)
{
    const placed_image piece = {
        {whole->area.x + cells.x, whole->area.y + cells.y, cells.width, cells.height},
        {pixel_image_row(&whole->image, cells.y * support->cell_height) +
             (ptrdiff_t)cells.x * support->cell_width,
         cells.width * support->cell_width, cells.height * support->cell_height,
         whole->image.stride}};
    const uint32_t id = ++shown->last_id;
    text_addf(out, "\033[%d;%dH", piece.area.y + 1, piece.area.x + 1);
    if (support->protocol == GRAPHICS_KITTY)
        kitty_add_image(out, &piece, id, (int)(id - shown->last_removed_id));
    else
        sixel_add_image(out, &piece.image, support->sixel_colours);
}

/* Sends some cells of an image, in several pieces if they are too large for one. */
static void add_cells(shown_images *shown, const placed_image *whole, rect cells,
                      const graphics_support *support, text *out)
{
    const bool limited = support->protocol == GRAPHICS_SIXEL;
    const int columns = limited ? support->sixel_width / support->cell_width : cells.width;
    const int rows = limited ? support->sixel_height / support->cell_height : cells.height;
    for (int y = 0; y < cells.height; y += rows) {
        for (int x = 0; x < cells.width; x += columns) {
            const rect part = {cells.x + x, cells.y + y, MIN(columns, cells.width - x),
                               MIN(rows, cells.height - y)};
            add_piece(shown, whole, part, support, out);
        }
    }
}

static void add_whole_images(shown_images *shown, const placed_image *images, size_t count,
                             const graphics_support *support, text *out)
{
    const uint32_t first_old = shown->last_removed_id + 1, last_old = shown->last_id;
    shown->last_removed_id = last_old;
    for (const placed_image *i = images; i < images + count; i++)
        add_cells(shown, i, (rect){0, 0, i->area.width, i->area.height}, support, out);
    for (uint32_t id = first_old; id <= last_old && shown->protocol == GRAPHICS_KITTY; id++)
        kitty_add_deletion(out, id);
}

bool images_update(shown_images *shown, const placed_image *images, size_t count,
                   const graphics_support *support, text *out)
{
    const size_t length_before = out->length;
    const bool moved = !has_same_places(shown, images, count);
    if (moved)
        make_blank_copies(shown, images, count);
    rect changed[MOST_IMAGES];
    int changed_cells = 0, all_cells = 0;
    for (size_t i = 0; i < count; i++) {
        changed[i] = update_copy(&shown->copies[i], &images[i].image);
        changed_cells += changed[i].width * changed[i].height;
        all_cells += images[i].area.width * images[i].area.height;
    }
    const bool crowded = shown->last_id - shown->last_removed_id >= MOST_PIECES;
    if (moved || shown->erased || shown->protocol != support->protocol ||
        (changed_cells > 0 && (crowded || changed_cells > all_cells / 4 * 3)))
        add_whole_images(shown, images, count, support, out);
    else
        for (size_t i = 0; i < count; i++)
            add_cells(shown, &images[i], changed[i], support, out);
    shown->protocol = support->protocol;
    shown->erased = false;
    shown->has_used_kitty |= count > 0 && support->protocol == GRAPHICS_KITTY;
    return out->length > length_before;
}

void images_end_transmission(const shown_images *shown, text *out)
{
    text_add(out, shown->protocol == GRAPHICS_KITTY ? "\033\\" KITTY_LAST_CHUNK : "\033\\");
}

void images_remove(shown_images *shown, text *out)
{
    if (shown->has_used_kitty)
        text_add(out, KITTY_DELETE_ALL);
    if (shown->count > 0)
        text_add(out, "\033[2J");
    forget_copies(shown);
    shown->last_removed_id = shown->last_id;
}
