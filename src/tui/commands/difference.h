/* Picks out one of the edges in which two runs side by side differ. */
#ifndef TUI_COMMANDS_DIFFERENCE_H
#define TUI_COMMANDS_DIFFERENCE_H

#include "tui/commands/dispatch.h"

void do_difference(session *s, const call *c);

/* If edge `e` is in only one of the two runs, brings it into view and describes it. */
void difference_show(session *s, hcst_edge_id e);

#endif
