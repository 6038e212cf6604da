/* The interactive view. */
#ifndef TUI_EVENT_LOOP_H
#define TUI_EVENT_LOOP_H

#include <stdio.h>

#include "tui/session.h"
#include "tui/terminal/event.h"

/* Runs a session on the terminal until the user leaves. False, with nothing done, if the terminal
 * cannot show it. `report` is told what must be read after the screen is gone. `*signal_number` is
 * the signal that ended it, which the caller should raise again, or 0. */
bool event_loop_run(session *s, FILE *input, const hcst_notices *report, int *signal_number);

/* Runs the session's script with no terminal and no pauses, and tells `report` each message.
 * False if a line failed. */
bool event_loop_run_unattended(session *s, const hcst_notices *report);

/* The loop passes each event to one of these. `frame` is the one that the user was looking at. */
void keyboard_handle(session *s, const event *e);
void mouse_handle(session *s, const screen *frame, const event *e);

#endif
