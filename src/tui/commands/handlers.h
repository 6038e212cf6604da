/* The functions that the rows of the command table call, listed by file. */
#ifndef TUI_COMMANDS_HANDLERS_H
#define TUI_COMMANDS_HANDLERS_H

#include "tui/commands/dispatch.h"

typedef void handler(session *s, const call *c);
typedef void plain_handler(session *s);

/* step.c */
handler do_step, do_jump, do_phase, do_goto, do_play, do_speed, do_algorithm, do_reading;

/* view.c */
handler do_view, do_pan, do_zoom, do_follow, do_scroll, do_pane, do_fold;

/* debug.c */
handler do_select, do_find, do_cycle, do_why, do_break, do_continue;
plain_handler do_unbreak;

/* compare.c */
handler do_versus, do_replay;
plain_handler do_part, do_shrink;

/* edit.c */
handler do_hops, do_root, do_terminal, do_limit, do_terminals, do_edge, do_vertex, do_delete,
    do_move, do_title;
plain_handler do_layout, do_undo, do_redo;

/* file.c */
handler do_open, do_example, do_write, do_write_quit, do_export;
plain_handler do_new, do_save;

/* teach.c */
handler do_quiz, do_exercise, do_answer, do_tour, do_script, do_say, do_pause;

/* program.c */
handler do_prompt, do_page;
plain_handler do_enter, do_cancel, do_quit;

/* ../decisions/ */
handler do_blame, do_loss, do_take, do_decide;

/* ../programs.c */
handler do_stderr;
plain_handler do_rerun;

/* ../command_line.c */
plain_handler do_command;

/* Moves on one step if the session is playing and a step is due. */
void play_tick(session *s);

/* Says how the two runs that are side by side compare. */
void say_verdict(session *s);

/* Returns whether running should stop at this step, and if so tells the user why. */
bool say_breakpoint(session *s, int32_t step);

#endif
