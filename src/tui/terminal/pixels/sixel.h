/* Writes an image in DEC's sixel format. */
#ifndef TUI_TERMINAL_PIXELS_SIXEL_H
#define TUI_TERMINAL_PIXELS_SIXEL_H

#include "tui/terminal/graphics.h"

/* Adds the sequence that paints `image` at the cursor, and no pixel outside it. */
void sixel_add_image(text *out, const pixel_image *image, int most_colours);

#endif
