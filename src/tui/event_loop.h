/* Runs a session, either on a terminal or from a script alone. */
#ifndef TUI_EVENT_LOOP_H
#define TUI_EVENT_LOOP_H

#include <stdio.h>

#include "tui/session.h"
#include "tui/terminal/event.h"

/* Runs a session on the terminal until the user leaves. Returns false if the terminal cannot be
 * used. `report` gets the messages that must outlast the screen. `*signal_number` is set to 0, or
 * to the signal that ended the session, which the caller should raise again. */
bool event_loop_run(session *s, FILE *input, const hcst_notices *report, int *signal_number);

/* Runs the session's script with no terminal and no pauses, and passes each message to `report`.
 * Returns false if a line failed. */
bool event_loop_run_unattended(session *s, const hcst_notices *report);

/* The loop passes each event to one of these. `frame` is the frame that the user was looking at. */
void keyboard_handle(session *s, const event *e);
void mouse_handle(session *s, const screen *frame, const event *e);

#endif
