/* Says what a whole control sequence from the terminal means. */
#ifndef TUI_TERMINAL_ESCAPE_DECODER_H
#define TUI_TERMINAL_ESCAPE_DECODER_H

#include <stdbool.h>

#include "tui/terminal/event.h"

/* `sequence` is what followed ESC, such as "[1;2C", without the terminator if it is a control
 * string. Returns false if it is not one that the view knows. */
bool escape_decode(const char *sequence, event *e);

#endif
