/* Runs commands from a file, one a line, for a prepared lecture or the tour. */
#ifndef TUI_STATE_SCRIPT_H
#define TUI_STATE_SCRIPT_H

#include "tui/session.h"

/* Copies both strings, and replaces any script that is running. */
void script_start(session *s, const char *name, const char *source);
hcst_status script_load(session *s, const char *path, hcst_error *error);
void script_stop(session *s);

bool script_is_ready(const session *s);

/* Runs the next line, unless the script is waiting for Enter, the clock or a run. A line that
 * fails ends the script, with a complaint that names it. Returns whether a line ran. */
bool script_advance(session *s);

/* The guided tour, as a script. */
void script_start_tour(session *s);

#endif
