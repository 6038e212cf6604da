/* What the rows of the command table call, by file. */
#ifndef TUI_COMMANDS_HANDLERS_H
#define TUI_COMMANDS_HANDLERS_H

#include "tui/commands/table.h"

typedef void handler(session *s, const call *c);

/* stepping.c */
handler do_next, do_previous, do_first, do_last, do_phase, do_goto, do_play, do_speed, do_algorithm,
    do_reading;

/* looking.c */
handler do_view, do_pan, do_zoom, do_follow, do_scroll, do_pane, do_fold;

/* asking.c */
handler do_select, do_cycle, do_why, do_break, do_unbreak, do_continue, do_reverse;

/* comparing.c */
handler do_versus, do_part, do_scores, do_shrink, do_replay;

/* changing.c */
handler do_hops, do_root, do_terminal, do_terminals, do_limit, do_edge, do_vertex, do_delete,
    do_move, do_layout, do_title, do_undo, do_redo;

/* filing.c */
handler do_new, do_open, do_example, do_reload, do_write, do_write_quit, do_save, do_export;

/* talking.c */
handler do_quiz, do_answer, do_tour, do_script, do_say, do_pause, do_enter, do_cancel, do_prompt,
    do_find, do_help, do_menu, do_quit;

/* Moves on one step if the session is playing and one is due. */
void play_tick(session *s);

/* Selects a vertex, and brings it into view. */
void select_vertex(session *s, hcst_vertex v);

/* Says why a run should stop at this step, if it should. */
bool say_breakpoint(session *s, int32_t step);

#endif
