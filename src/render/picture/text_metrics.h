/* The room that words take. The viewer picks the font, so each width is that of a wide one. */
#ifndef RENDER_PICTURE_TEXT_METRICS_H
#define RENDER_PICTURE_TEXT_METRICS_H

#include "render/picture/display_list.h"

vec words_size(const char *words, font f);

/* Appends as much of `words` as fits in `width`, with an ellipsis if that is not all. */
void words_shorten(text *out, const char *words, font f, double width);

/* Appends the first line of `words`, broken at a space if there is one, and returns the rest. */
const char *words_wrap(text *out, const char *words, font f, double width);

#endif
