/* Paints a display list with Cairo, and its text with Pango. */
#ifndef RENDER_BACKENDS_CAIRO_PAINT_H
#define RENDER_BACKENDS_CAIRO_PAINT_H

#include <cairo.h>

#include "render/display_list.h"

/* Paints the paper and then all the items, with one of the context's units to a point. Fontconfig
 * may write to stderr meanwhile; see util/mute_stderr.h. */
void cairo_paint_list(cairo_t *cr, const display_list *d);

#endif
