/* The commands that choose between pixels and text, and turn motion on and off. */
#ifndef TUI_PIXELS_COMMANDS_H
#define TUI_PIXELS_COMMANDS_H

#include "tui/commands/dispatch.h"

void do_graphics(session *s, const call *c);
void do_motion(session *s, const call *c);

#endif
