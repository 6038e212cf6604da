/* Paints a display list with Cairo, and its text with Pango. */
#ifndef RENDER_BACKENDS_CAIRO_PAINT_H
#define RENDER_BACKENDS_CAIRO_PAINT_H

#include <cairo.h>

#include "render/display_list.h"

/* Paints the background and then all the items. One unit of `cr` is one point. Fontconfig may write
 * to stderr meanwhile; see util/mute_stderr.h. Returns false if some character is in no font, and
 * so is drawn as a box. */
bool cairo_paint_list(cairo_t *cr, const display_list *d);

#endif
