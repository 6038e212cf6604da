/* The GIF back end, which plays the slides of a run in a loop, with the view's motion between them.
 * A frame holds only the pixels that have changed, with a palette of its own. */
#include <gif_lib.h>

#include "render/backends/backend.h"
#include "render/backends/cairo_output.h"
#include "render/indexed_image.h"
#include "render/lesson/slide.h"
#include "render/motion/motion.h"
#include "util/alloc.h"

#define MOST_STEPS 500
#define MOST_PIXELS_A_SIDE 4000
#define PALETTE_SIZE 64 /* The last colour is transparent. */
#define MOTION_FRAMES 5 /* for each step, counting the still frame at its end */

/* These pauses are in seconds. TO_READ_WORD suits a reader of 200 words a minute. */
#define TO_SEE_PICTURE 1.2
#define TO_READ_WORD 0.3
#define BEFORE_LOOPING 2.0

typedef struct {
    GifFileType *file;
    backend_context *context;
    cairo_surface_t *last; /* the frame before, or NULL */
    display_list page;
} gif_writer;

typedef struct {
    int left, top, right, bottom; /* `right` and `bottom` are just outside the box. */
} pixel_box;

static int append_bytes(GifFileType *file, const GifByteType *bytes, int count)
{
    text_add_bytes(file->UserData, (const char *)bytes, (size_t)count);
    return count;
}

static pixel_image pixels_of(cairo_surface_t *surface)
{
    cairo_surface_flush(surface);
    return (pixel_image){(const void *)cairo_image_surface_get_data(surface),
                         cairo_image_surface_get_width(surface),
                         cairo_image_surface_get_height(surface),
                         cairo_image_surface_get_stride(surface) / (int)sizeof(uint32_t)};
}

/* Returns the box round the pixels that differ. A GIF frame cannot be empty, so the box has at
 * least one pixel. */
static pixel_box changed_box(const pixel_image *now, const pixel_image *before)
{
    pixel_box box = {now->width, now->height, 0, 0};
    for (int y = 0; y < now->height; y++) {
        const uint32_t *const a = pixel_image_row(now, y), *const b = pixel_image_row(before, y);
        for (int x = 0; x < now->width; x++)
            if (a[x] != b[x])
                box = (pixel_box){MIN(box.left, x), MIN(box.top, y), MAX(box.right, x + 1), y + 1};
    }
    return box.right > 0 ? box : (pixel_box){0, 0, 1, 1};
}

static pixel_image part_of(const pixel_image *image, pixel_box box)
{
    return (pixel_image){pixel_image_row(image, box.top) + box.left, box.right - box.left,
                         box.bottom - box.top, image->stride};
}

static void make_unchanged_transparent(indexed_image *frame, pixel_image now, pixel_image before)
{
    uint8_t *index = frame->indices;
    for (int y = 0; y < now.height; y++)
        for (int x = 0; x < now.width; x++, index++)
            if (pixel_image_row(&now, y)[x] == pixel_image_row(&before, y)[x])
                *index = PALETTE_SIZE - 1;
}

/* Writes the file's header, with Netscape's extension that makes an animation repeat for ever. */
static bool put_header(GifFileType *file, const pixel_image *first)
{
    static const char application[] = "NETSCAPE2.0", for_ever[] = {1, 0, 0};
    EGifSetGifVersion(file, true);
    return EGifPutScreenDesc(file, first->width, first->height, 8, 0, NULL) &&
           EGifPutExtensionLeader(file, APPLICATION_EXT_FUNC_CODE) &&
           EGifPutExtensionBlock(file, sizeof application - 1, application) &&
           EGifPutExtensionBlock(file, sizeof for_ever, for_ever) && EGifPutExtensionTrailer(file);
}

static bool put_frame(GifFileType *file, const indexed_image *frame, pixel_box box, double seconds)
{
    GifColorType colours[PALETTE_SIZE] = {{0}};
    for (int i = 0; i < frame->colour_count; i++) {
        const uint32_t rgb = frame->palette[i];
        colours[i] = (GifColorType){rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF};
    }
    const ColorMapObject palette = {PALETTE_SIZE, GifBitSize(PALETTE_SIZE), false, colours};
    const GraphicsControlBlock control = {.DisposalMode = DISPOSE_DO_NOT,
                                          .DelayTime = (int)lrint(100 * seconds),
                                          .TransparentColor = PALETTE_SIZE - 1};
    GifByteType extension[4];
    const size_t length = EGifGCBToExtension(&control, extension);
    return EGifPutExtension(file, GRAPHICS_EXT_FUNC_CODE, (int)length, extension) &&
           EGifPutImageDesc(file, box.left, box.top, frame->width, frame->height, false,
                            &palette) &&
           EGifPutLine(file, frame->indices, frame->width * frame->height);
}

static bool put_changes(gif_writer *w, cairo_surface_t *surface, double seconds)
{
    const pixel_image now = pixels_of(surface), before = w->last ? pixels_of(w->last) : now;
    const pixel_box box =
        w->last ? changed_box(&now, &before) : (pixel_box){0, 0, now.width, now.height};
    const pixel_image part = part_of(&now, box);
    indexed_image frame = indexed_image_from(&part, PALETTE_SIZE - 1);
    if (w->last)
        make_unchanged_transparent(&frame, part, part_of(&before, box));
    const bool written =
        (w->last || put_header(w->file, &now)) && put_frame(w->file, &frame, box, seconds);
    free(frame.indices);
    return written;
}

/* Adds `w->page` as a frame that is shown for `seconds`. */
static hcst_status add_frame(gif_writer *w, double seconds, hcst_error *error)
{
    cairo_surface_t *surface;
    hcst_status status = raster_paint(&w->page, w->context, MOST_PIXELS_A_SIDE, &surface, error);
    if (status == HCST_OK && !put_changes(w, surface, seconds))
        status = hcst_fail(error, HCST_IO_ERROR, "giflib cannot write a frame: %s",
                           GifErrorString(w->file->Error));
    cairo_surface_destroy(w->last);
    w->last = surface;
    return status;
}

static double time_to_read(const figure *f, const page_texts *texts)
{
    int words = 1;
    for (const char *at = text_string(&texts->caption); *at; at++)
        words += *at == ' ';
    return TO_SEE_PICTURE + (f->style.bare ? 0 : words * TO_READ_WORD);
}

/* Adds the frames that move from the picture in `body` to this step's picture, which then replaces
 * it in `body`. For the first step, `body` is empty and there is only one frame. The slide's text
 * changes in the first frame. */
static hcst_status add_step(gif_writer *w, figure *f, const hcst_state *state, display_list *body,
                            double pause, hcst_error *error)
{
    display_list before = *body, between = {0};
    *body = (display_list){0};
    figure_draw(f, state, NULL, body);
    page_texts texts = page_texts_of(f, state);
    hcst_status status = HCST_OK;
    for (int i = w->last ? 1 : MOTION_FRAMES; i <= MOTION_FRAMES && status == HCST_OK; i++) {
        motion_between(&before, body, (double)i / MOTION_FRAMES, &between);
        slide_compose(f, state, &between, &texts, &w->page);
        status = add_frame(
            w, i < MOTION_FRAMES ? MOTION_SECONDS / MOTION_FRAMES : time_to_read(f, &texts) + pause,
            error);
    }
    page_texts_free(&texts);
    display_list_free(&between);
    display_list_free(&before);
    return status;
}

static hcst_status write_gif(figure *f, step_range steps, int32_t opening, backend_context *context,
                             text *out, hcst_error *error)
{
    (void)opening;
    if (steps.last - steps.first >= MOST_STEPS)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "%d steps are too many to watch; give --step a range of up to %d",
                         steps.last - steps.first + 1, MOST_STEPS);
    gif_writer w = {must(EGifOpen(out, append_bytes, NULL)), .context = context};
    display_list body = {0};
    hcst_state state;
    check_alloc(hcst_state_init(&state, steps.traces[0]));
    hcst_status status = HCST_OK;
    for (int32_t step = steps.first; step <= steps.last && status == HCST_OK; step++) {
        hcst_state_seek(&state, step);
        status = backend_begin_step(context, steps, step, error);
        if (status == HCST_OK)
            status = add_step(&w, f, &state, &body, step == steps.last ? BEFORE_LOOPING : 0, error);
    }
    EGifCloseFile(w.file, NULL);
    hcst_state_free(&state);
    cairo_surface_destroy(w.last);
    display_list_free(&w.page);
    display_list_free(&body);
    return status;
}

const backend gif_backend = {"gif", {"gif"}, .dpi = 96, .write_run = write_gif};
