/* The PDF and PNG back ends. They use Cairo directly, because Graphviz cannot rotate text. */
#include "render/backends/cairo_output.h"

#include <cairo-pdf.h>
#include <string.h>

#include "render/lesson/slide.h"
#include "util/alloc.h"
#include "util/mute_stderr.h"

#define MOST_PIXELS_A_SIDE 16000

static cairo_status_t append_bytes(void *out, const unsigned char *bytes, unsigned int count)
{
    text_add_bytes(out, (const char *)bytes, count);
    return CAIRO_STATUS_SUCCESS;
}

/* Sets `notice` if there is something to tell the user. */
static cairo_status_t paint_surface(cairo_surface_t *surface, const display_list *d, double scale,
                                    const char **notice)
{
    const int old_stderr = mute_stderr_begin();
    cairo_t *const cr = cairo_create(surface);
    cairo_scale(cr, scale, scale);
    if (!cairo_paint_list(cr, d))
        *notice = "some characters are in no installed font, so they are drawn as boxes; install a "
                  "font that has them, such as one of the Noto fonts, or export .svg or .html";
    const cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    mute_stderr_end(old_stderr);
    return status;
}

static hcst_status outcome_of(cairo_status_t status, hcst_error *error)
{
    return status == CAIRO_STATUS_SUCCESS
               ? HCST_OK
               : hcst_fail(error, HCST_IO_ERROR, "Cairo cannot draw the picture: %s",
                           cairo_status_to_string(status));
}

/* Overwrites a PDF's creation date with spaces, so that the same input gives the same bytes.
 * Removing the date would break the byte offsets that the file holds. */
static void blank_date(text *pdf)
{
    static const char key[] = "/CreationDate (";
    for (size_t at = 0; at + sizeof key < pdf->length; at++) {
        char *const start = pdf->bytes + at;
        if (memcmp(start, key, sizeof key - 1) == 0 && strchr(start, ')'))
            memset(start, ' ', strcspn(start, ")") + 1);
    }
}

pdf_document pdf_begin(text *out)
{
    cairo_surface_t *const surface = cairo_pdf_surface_create_for_stream(append_bytes, out, 1, 1);
    /* If Cairo compresses the date, blank_date cannot find it, so the date is fixed as well. */
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "2000-01-01T00:00:00Z");
    return (pdf_document){surface, CAIRO_STATUS_SUCCESS, out, NULL};
}

void pdf_add_page(pdf_document *pdf, const display_list *page)
{
    if (pdf->status != CAIRO_STATUS_SUCCESS)
        return;
    cairo_pdf_surface_set_size(pdf->surface, page->size.x, page->size.y);
    pdf->status = paint_surface(pdf->surface, page, 1, &pdf->notice);
    cairo_surface_show_page(pdf->surface);
}

hcst_status pdf_end(pdf_document *pdf, hcst_status status, hcst_error *error)
{
    cairo_surface_finish(pdf->surface);
    if (pdf->status == CAIRO_STATUS_SUCCESS)
        pdf->status = cairo_surface_status(pdf->surface);
    cairo_surface_destroy(pdf->surface);
    blank_date(pdf->out);
    return status == HCST_OK ? outcome_of(pdf->status, error) : status;
}

static hcst_status write_pdf(const display_list *d, backend_context *context, text *out,
                             hcst_error *error)
{
    pdf_document pdf = pdf_begin(out);
    pdf_add_page(&pdf, d);
    context->notice = pdf.notice ? pdf.notice : context->notice;
    return pdf_end(&pdf, HCST_OK, error);
}

static hcst_status write_slides(figure *f, step_range steps, int32_t opening,
                                backend_context *context, text *out, hcst_error *error)
{
    (void)opening;
    pdf_document pdf = pdf_begin(out);
    display_list body = {0}, page = {0};
    hcst_state state;
    check_alloc(hcst_state_init(&state, steps.traces[0]));
    hcst_status status = HCST_OK;
    for (int32_t step = steps.first; step <= steps.last; step++) {
        status = backend_begin_step(context, steps, step, error);
        if (status != HCST_OK)
            break;
        hcst_state_seek(&state, step);
        figure_draw(f, &state, NULL, &body);
        page_texts texts = page_texts_of(f, &state);
        slide_compose(f, &state, &body, &texts, &page);
        page_texts_free(&texts);
        pdf_add_page(&pdf, &page);
    }
    hcst_state_free(&state);
    display_list_free(&body);
    display_list_free(&page);
    context->notice = pdf.notice;
    return pdf_end(&pdf, status, error);
}

hcst_status raster_paint(const display_list *d, backend_context *context, int most_pixels,
                         cairo_surface_t **surface, hcst_error *error)
{
    *surface = NULL;
    const double most_dpi = floor(most_pixels * POINTS_IN_AN_INCH / MAX(d->size.x, d->size.y));
    if (context->dpi > most_dpi)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "the picture would be over %d pixels long; give --dpi %d or less",
                         most_pixels, (int)most_dpi);
    const double scale = context->dpi / POINTS_IN_AN_INCH;
    *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)MAX(lrint(d->size.x * scale), 1),
                                          (int)MAX(lrint(d->size.y * scale), 1));
    return outcome_of(paint_surface(*surface, d, scale, &context->notice), error);
}

static hcst_status write_png(const display_list *d, backend_context *context, text *out,
                             hcst_error *error)
{
    cairo_surface_t *surface;
    hcst_status status = raster_paint(d, context, MOST_PIXELS_A_SIDE, &surface, error);
    if (status == HCST_OK)
        status = outcome_of(cairo_surface_write_to_png_stream(surface, append_bytes, out), error);
    cairo_surface_destroy(surface);
    return status;
}

const backend pdf_backend = {"pdf", {"pdf"}, .write = write_pdf, .write_run = write_slides};
const backend png_backend = {"png", {"png"}, .dpi = 144, .write = write_png};
