/* Paints the strokes and then the shapes of a display list on a Cairo context. */
#include "render/backends/cairo_paint.h"

#include <pango/pangocairo.h>

/* An outline lower than this many points gets shorter dashes, so that its shape stays clear. */
#define FULL_DASHES_HEIGHT 36.0
#define FONT_FAMILY "Helvetica,sans-serif"

static void set_colour(cairo_t *cr, colour c)
{
    cairo_set_source_rgba(cr, (c >> 24) / 255.0, (c >> 16 & 0xFF) / 255.0, (c >> 8 & 0xFF) / 255.0,
                          (c & 0xFF) / 255.0);
}

/* Draws Cairo's current path with a pen, and then clears the path. The pen's dashes are scaled by
 * `dash_scale`. */
static void draw_path(cairo_t *cr, pen p, double dash_scale)
{
    static const double patterns[][2] = {[DASH_DASHED] = {6, 4}, [DASH_DOTTED] = {2, 4.5}};
    const double dashes[] = {patterns[p.dash][0] * dash_scale, patterns[p.dash][1] * dash_scale};
    if (p.ink) {
        set_colour(cr, p.ink);
        cairo_set_line_width(cr, p.width);
        cairo_set_dash(cr, dashes, p.dash == DASH_SOLID ? 0 : 2, 0);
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
    draw_path(cr, s->pen, 1);
}

/* This function and paint_text expect the origin to be at the shape's centre. */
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
    draw_path(cr, s->outline, CLAMP(s->size.y / FULL_DASHES_HEIGHT, 0.3, 1));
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

/* Returns a Pango layout for one line of text. Hinting is off, so that the text has the same width
 * at any scale and angle. */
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

bool cairo_paint_list(cairo_t *cr, const display_list *d)
{
    bool has_glyphs = true;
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
        if (s->string) {
            paint_text(cr, line, s, display_list_string(d, s->string));
            has_glyphs &= pango_layout_get_unknown_glyphs_count(line) == 0;
        }
        cairo_restore(cr);
    }
    g_object_unref(line);
    return has_glyphs;
}
