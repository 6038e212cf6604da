/* The PDF and PNG back ends. They use Cairo directly, because Graphviz cannot turn text. */
#include "render/backends/cairo_paint.h"

#include <cairo-pdf.h>
#include <pango/pangocairo.h>
#include <string.h>

#include "layout/quiet.h"
#include "render/backends/backend.h"

#define MOST_PIXELS_A_SIDE 16000
#define FONT_FAMILY "Helvetica,sans-serif"

static void set_colour(cairo_t *cr, colour c)
{
    cairo_set_source_rgba(cr, (c >> 24) / 255.0, (c >> 16 & 0xFF) / 255.0, (c >> 8 & 0xFF) / 255.0,
                          (c & 0xFF) / 255.0);
}

/* Draws the current path with a pen, and clears it. */
static void draw_path(cairo_t *cr, pen p)
{
    static const double dashes[][2] = {[DASH_DASHED] = {6, 4}, [DASH_DOTTED] = {2, 4.5}};
    if (p.ink) {
        set_colour(cr, p.ink);
        cairo_set_line_width(cr, p.width);
        cairo_set_dash(cr, dashes[p.dash], p.dash == DASH_SOLID ? 0 : 2, 0);
        cairo_stroke(cr);
    }
    cairo_new_path(cr);
}

static void paint_stroke(cairo_t *cr, const stroke *s)
{
    vec p[CURVE_MOST_POINTS];
    const int count = curve_spline(s->path, p);
    cairo_move_to(cr, p[0].x, p[0].y);
    for (int i = 1; i + 2 < count; i += 3)
        cairo_curve_to(cr, p[i].x, p[i].y, p[i + 1].x, p[i + 1].y, p[i + 2].x, p[i + 2].y);
    draw_path(cr, s->pen);
}

/* The origin is at the shape's centre, here and for its text. */
static void paint_outline(cairo_t *cr, const shape *s)
{
    cairo_save(cr);
    cairo_scale(cr, s->size.x / 2, s->size.y / 2);
    if (s->kind == SHAPE_BOX) {
        cairo_rectangle(cr, -1, -1, 2, 2);
    } else if (s->kind == SHAPE_OVAL) {
        cairo_arc(cr, 0, 0, 1, 0, 2 * M_PI);
    } else {
        cairo_move_to(cr, -1, 0);
        cairo_line_to(cr, 0, -1);
        cairo_line_to(cr, 1, 0);
        cairo_line_to(cr, 0, 1);
    }
    cairo_close_path(cr);
    cairo_restore(cr);
    if (s->fill) {
        set_colour(cr, s->fill);
        cairo_fill_preserve(cr);
    }
    draw_path(cr, s->outline);
}

static void paint_text(cairo_t *cr, PangoLayout *line, const shape *s, const char *string)
{
    PangoFontDescription *const face = pango_font_description_new();
    pango_font_description_set_family_static(face, FONT_FAMILY);
    pango_font_description_set_weight(face, s->font.bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_font_description_set_absolute_size(face, s->font.size * PANGO_SCALE);
    pango_layout_set_font_description(line, face);
    pango_font_description_free(face);
    pango_layout_set_text(line, string, -1);
    int scaled_width;
    pango_layout_get_size(line, &scaled_width, NULL);
    const double width = (double)scaled_width / PANGO_SCALE;
    const double left = s->align == ALIGN_LEFT    ? -s->size.x / 2
                        : s->align == ALIGN_RIGHT ? s->size.x / 2 - width
                                                  : -width / 2;
    set_colour(cr, s->font.ink);
    cairo_move_to(cr, left, BASELINE_DROP * s->font.size);
    pango_cairo_show_layout_line(cr, pango_layout_get_line_readonly(line, 0));
    cairo_new_path(cr);
}

/* Text is shaped without hinting, so that it has one width at any scale and angle. */
static PangoLayout *new_line(void)
{
    PangoContext *const context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *const options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    pango_context_set_round_glyph_positions(context, FALSE);
    cairo_font_options_destroy(options);
    PangoLayout *const line = pango_layout_new(context);
    g_object_unref(context);
    return line;
}

void cairo_paint_list(cairo_t *cr, const display_list *d)
{
    PangoLayout *const line = new_line();
    set_colour(cr, d->paper);
    cairo_paint(cr);
    for (size_t i = 0; i < d->stroke_count; i++)
        paint_stroke(cr, &d->strokes[i]);
    for (size_t i = 0; i < d->shape_count; i++) {
        const shape *const s = &d->shapes[i];
        cairo_save(cr);
        cairo_translate(cr, s->at.x, s->at.y);
        cairo_rotate(cr, s->turn);
        if (s->kind != SHAPE_NONE && s->size.x > 0 && s->size.y > 0)
            paint_outline(cr, s);
        if (s->string)
            paint_text(cr, line, s, display_list_string(d, s->string));
        cairo_restore(cr);
    }
    g_object_unref(line);
}

static cairo_status_t append_bytes(void *out, const unsigned char *bytes, unsigned int count)
{
    text_add_bytes(out, (const char *)bytes, count);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_status_t paint_surface(cairo_surface_t *surface, const display_list *d, double scale)
{
    const int old_stderr = quiet_begin();
    cairo_t *const cr = cairo_create(surface);
    cairo_scale(cr, scale, scale);
    cairo_paint_list(cr, d);
    const cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    quiet_end(old_stderr);
    return status;
}

static hcst_status outcome_of(cairo_status_t status, hcst_error *error)
{
    return status == CAIRO_STATUS_SUCCESS
               ? HCST_OK
               : hcst_fail(error, HCST_IO_ERROR, "Cairo cannot draw the picture: %s",
                           cairo_status_to_string(status));
}

/* Blanks out a PDF's creation date, so that the same input gives the same bytes. The date is not
 * cut out, because the file holds the offsets of its own parts. */
static void blank_date(text *pdf)
{
    static const char key[] = "/CreationDate (";
    for (size_t at = 0; at + sizeof key < pdf->length; at++) {
        char *const start = pdf->bytes + at;
        if (memcmp(start, key, sizeof key - 1) == 0 && strchr(start, ')'))
            memset(start, ' ', strcspn(start, ")") + 1);
    }
}

static hcst_status write_pdf(const display_list *d, backend_context *context, text *out,
                             hcst_error *error)
{
    (void)context;
    cairo_surface_t *const surface =
        cairo_pdf_surface_create_for_stream(append_bytes, out, d->size.x, d->size.y);
    /* A fixed date gives the same bytes even where Cairo compresses it. */
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "2000-01-01T00:00:00Z");
    cairo_status_t status = paint_surface(surface, d, 1);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    blank_date(out);
    return outcome_of(status, error);
}

static hcst_status write_png(const display_list *d, backend_context *context, text *out,
                             hcst_error *error)
{
    const double most_dpi =
        floor(MOST_PIXELS_A_SIDE * POINTS_IN_AN_INCH / MAX(d->size.x, d->size.y));
    if (context->dpi > most_dpi)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "the PNG would be over %d pixels long; give --dpi %d or less",
                         MOST_PIXELS_A_SIDE, (int)most_dpi);
    const double scale = context->dpi / POINTS_IN_AN_INCH;
    cairo_surface_t *const surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)MAX(lrint(d->size.x * scale), 1),
                                   (int)MAX(lrint(d->size.y * scale), 1));
    cairo_status_t status = paint_surface(surface, d, scale);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_write_to_png_stream(surface, append_bytes, out);
    cairo_surface_destroy(surface);
    return outcome_of(status, error);
}

const backend pdf_backend = {"pdf", {"pdf"}, .write = write_pdf};
const backend png_backend = {"png", {"png"}, .write = write_png};
