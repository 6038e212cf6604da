/* Uses Cairo to turn display lists into the pages of a PDF, or into pixels. */
#ifndef RENDER_BACKENDS_CAIRO_OUTPUT_H
#define RENDER_BACKENDS_CAIRO_OUTPUT_H

#include "render/backends/backend.h"
#include "render/backends/cairo_paint.h"

typedef struct {
    cairo_surface_t *surface;
    cairo_status_t status; /* the status of the first page that failed */
    text *out;
    const char *notice; /* what to tell the user about the pages, or NULL */
} pdf_document;

/* Starts a PDF that is appended to `out`. It is complete only after pdf_end. */
pdf_document pdf_begin(text *out);
void pdf_add_page(pdf_document *pdf, const display_list *page);

/* Ends the document, even after a failure. Returns `status` if that is a failure, and otherwise the
 * result of Cairo's work. */
hcst_status pdf_end(pdf_document *pdf, hcst_status status, hcst_error *error);

/* Paints a picture on a new RGB24 surface, which the caller destroys whatever the status. It
 * refuses a picture whose longer side would be over `most_pixels`. */
hcst_status raster_paint(const display_list *d, backend_context *context, int most_pixels,
                         cairo_surface_t **surface, hcst_error *error);

#endif
