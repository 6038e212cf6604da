/* Keeps the runs of the user's own programs up to date with their files. */
#ifndef TUI_PROGRAMS_H
#define TUI_PROGRAMS_H

#include "tui/session.h"

/* Returns whether a program is on show: alone, in a comparison, or on the scoreboard. */
bool programs_are_shown(const session *s);

/* Drops the run of each program whose file has changed, so that it is run again. */
void programs_update(session *s);

#endif
