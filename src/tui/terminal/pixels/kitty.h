/* Writes the commands of kitty's graphics protocol. The terminal replies to none of them. */
#ifndef TUI_TERMINAL_PIXELS_KITTY_H
#define TUI_TERMINAL_PIXELS_KITTY_H

#include "tui/terminal/graphics.h"

#define KITTY_DELETE_ALL "\033_Ga=d,d=A,q=2\033\\"
#define KITTY_LAST_CHUNK "\033_Gm=0,q=2;\033\\"

/* Appends the commands that show an image at the cursor. It covers the images of lower `z`. Keep
 * `z` positive. A negative `z` puts the image under the text, and kitty 0.26 with software
 * rendering then tints the window and leaves old text behind. */
void kitty_add_image(text *out, const placed_image *placed, uint32_t id, int z);

void kitty_add_deletion(text *out, uint32_t id);

#endif
