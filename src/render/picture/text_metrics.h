/* Measures, shortens and wraps text. The program that displays the picture picks the font, so the
 * widths are those of a wide font, to be safe. */
#ifndef RENDER_PICTURE_TEXT_METRICS_H
#define RENDER_PICTURE_TEXT_METRICS_H

#include "render/display_list.h"

vec text_metrics_size(const char *string, font f);

/* Appends as much of `string` as fits in `width`, with an ellipsis if that is not all. Control
 * characters are made visible. */
void text_metrics_shorten(text *out, const char *string, font f, double width);

/* Appends the first line of `string`, broken at a space if there is one, and returns the rest. */
const char *text_metrics_wrap(text *out, const char *string, font f, double width);

#endif
